/** Where a help disagrees with itself. */
import { groupBy } from '../../text/group-by.js';
import { nearlyAllAgree } from '../evidence.js';
import { ANY_OPTION } from '../from-help/mentions.js';
import { openNames, spelledOut } from '../from-help/shorthand.js';
import { type Accepted, type Option, type Synopsis, withSubcommands, optionsByName } from '../model.js';
import type { Difference, Sides } from './difference.js';
import { listedTwice } from './listed-twice.js';
import { isHelpOption, isInSynopsis, isUsageHeading, readingsOf, repeatsLetter } from './names.js';

const VERSION = /^(?:-V|--?version)$/;

const NEEDS_NO_PLACE =
  /^\W*(?:(?:print|show|display|output)s? (?:\w+ ){0,2}version\b|deprecated|obsolete)|\bignored\b|^$/i;

const SAMPLE_PATH = /\s[~.]?\/\w/;
const MANY = 5;
const MAX_USAGES = 20;

const isVersion = ({ names }: Option): boolean => names.some((name) => VERSION.test(name));
const needsListing = (code: Option): boolean => !isHelpOption(code) && !isVersion(code) && !code.hidden;
const isOnlyLong = ({ names }: Option): boolean => names.every((name) => name.startsWith('--'));

/** The rows that a synopsis with these options would also show. */
function rowsLeftOut(
  rows: readonly Option[],
  inSynopses: readonly Option[],
  { documented, accepted }: Sides,
): { missing: Option[]; shown: number } {
  const inCode = optionsByName(accepted);
  const byName = new Map(
    [...optionsByName(documented), ...inCode].filter(
      ([name]) => name.length === 2 || name.startsWith('--') || inCode.has(name),
    ),
  );
  const names = new Set(
    inSynopses.flatMap(({ names: own, label }) => [
      ...own,
      ...spelledOut(label),
      ...own.flatMap((name) => readingsOf(name, byName)),
    ]),
  );
  const isShown = (row: Option): boolean =>
    row.names.some((name) => names.has(name) || inCode.get(name)?.names.some((alias) => names.has(alias)));
  const showsOnlyLetters = ![...names].some((name) => name.startsWith('--'));
  const needsNoPlace = (row: Option): boolean =>
    isVersion(row) ||
    row.names.every(repeatsLetter) ||
    NEEDS_NO_PLACE.test(row.description) ||
    documented.synopses
      .slice(0, MAX_USAGES)
      .some(({ text }) => openNames(text).some((start) => row.names.some((name) => name.startsWith(start)))) ||
    (showsOnlyLetters && isOnlyLong(row));
  return { missing: rows.filter((row) => !isShown(row) && !needsNoPlace(row)), shown: rows.filter(isShown).length };
}

/** A synopsis that leaves out many does not mean to show them all. */
const showsMost = (shown: number, missing: number): boolean =>
  missing <= Math.min(shown, MANY) && (missing < 2 || missing * 2 <= shown || shown >= MANY);

function spellsOutOptions([first, ...others]: readonly Synopsis[]): boolean {
  if (!first || !(isUsageHeading(first.group) || (first.group.title === '' && (first.isOwn || first.isHeaded))))
    return false;
  return [first, ...others].every(({ isOpenEnded, isOwn }) => !isOpenEnded && (isOwn || others.length === 0));
}

function missingFromSynopses(sides: Sides, isStale: (option: Option) => boolean): Difference[] {
  const { documented } = sides;
  const rows = documented.options.filter(
    (option) => !option.isUnsure && !isInSynopsis(option) && !isHelpOption(option) && !isStale(option),
  );
  if (rows.length === 0) return [];
  const shownIn = groupBy(documented.options.filter(isInSynopsis), (option) => option.group);
  const ofCommands = withSubcommands(documented)
    .slice(1)
    .flatMap(({ options }) => options.filter(isInSynopsis));
  const reported = new Set<string>();
  return [...groupBy(documented.synopses, ({ group }) => group)].slice(0, MAX_USAGES).flatMap(([group, synopses]) => {
    const [synopsis, second] = synopses;
    if (!synopsis || !spellsOutOptions(synopses)) return [];
    const inSynopses = [...(shownIn.get(group) ?? []), ...ofCommands];
    // One that names a command, in another text than the table, may be for that command alone.
    const isOfCommand = /^\S+ [a-z][\w-]* [a-z]/.test(synopsis.text);
    const near = isOfCommand ? rows.filter((row) => row.group.text === group.text) : rows;
    // A synopsis may leave out a whole section, such as the advanced options.
    const sections = [...groupBy(near, (row) => row.group).values()].map((own) => rowsLeftOut(own, inSynopses, sides));
    const drawnOn = sections.filter(({ shown }) => shown > 0);
    const missing = (sections.flatMap((each) => each.missing).length > 1 ? drawnOn : sections).flatMap(
      (each) => each.missing,
    );
    const shown = drawnOn.reduce((sum, each) => sum + each.shown, 0);
    // One that shows only the options that must be given is an example.
    const isExample =
      inSynopses.every(({ isOptional }) => !isOptional) &&
      (missing.length > 1 || !second || synopses.some(({ text }) => SAMPLE_PATH.test(text)));
    // A short help leaves to the full one what that shows.
    const isShortForm =
      missing.length > 1 && rowsLeftOut(missing, documented.options.filter(isInSynopsis), sides).missing.length === 0;
    // The lines for several commands often leave out what all of them take.
    const areGeneral =
      missing.length > 1 && documented.commands.filter(({ synopses: own }) => own.length > 0).length > 1;
    if (isExample || isShortForm || areGeneral || !showsMost(shown, missing.length)) return [];
    return missing
      .filter((row) => !reported.has(row.names.join()) && reported.add(row.names.join()))
      .map(({ names }): Difference => ({ kind: 'missing-from-synopsis', sides, synopsis, names }));
  });
}

/** Finds the options of the code that a listed one stands for. */
function codeFinder(accepted: Accepted): (listed: Option) => Option[] {
  const inCode = optionsByName(accepted);
  return ({ names }) => names.flatMap((name) => readingsOf(name, inCode)).flatMap((name) => inCode.get(name) ?? []);
}

/** The options of a synopsis that nothing explains, where nearly all its others have a row. */
function missingFromTable({ documented, accepted }: Sides): Pick<Option, 'origin' | 'names'>[] {
  const rows = documented.options.filter((option) => !isInSynopsis(option));
  if (rows.length === 0 || rows.length === documented.options.length) return [];
  const codeOf = codeFinder(accepted);
  const withRow = new Set(rows.flatMap(codeOf));
  const shown = documented.options
    .filter((option) => isInSynopsis(option) && !option.isUnsure && option.description === '')
    .flatMap((option) => codeOf(option).map((code) => [code, option] as const));
  const places = [...new Map(shown.toReversed())];
  // The placeholder of an option that must be given may be all that it needs.
  const requiredHaveRows = places.some(([code, { isOptional }]) => !isOptional && withRow.has(code));
  const lacking = places.filter(([code]) => !withRow.has(code) && needsListing(code));
  if (!nearlyAllAgree(places.length - lacking.length, lacking.length)) return [];
  // A row may have the name of the value in place of the option's.
  const operands = new Set<string | undefined>(documented.operands.map(({ name }) => name));
  return lacking
    .filter(([, { value }]) => !operands.has(value?.name))
    .filter(
      ([code, { isOptional }]) =>
        (isOptional === true || requiredHaveRows) && !code.names.some((name) => documented.explains(name)),
    )
    .map(([{ names }, { origin }]) => ({ origin, names }));
}

/** Each of two short tables that are printed may be a subcommand's. */
const ROWS_OF_TRANSLATION = 6;

/** What one of two texts with the same table lacks, such as a translation, or the help beside a header. */
function missingFromText({ documented, accepted }: Sides): Pick<Option, 'origin' | 'names'>[] {
  const texts = [...groupBy(documented.options, ({ group }) => group.text)];
  if (texts.length < 2 || texts.length > MAX_USAGES || documented.unknown('options').length > 0) return [];
  const codeOf = codeFinder(accepted);
  const tables = texts.map(([lines = [], options]) => {
    const rows = options.filter(
      (option) => !isInSynopsis(option) && !option.isUnsure && /^[^[<-]/.test(option.description),
    );
    const named = new Set([
      ...options.flatMap(codeOf).flatMap(({ names }) => names),
      ...lines.flatMap(({ text }) => text.match(ANY_OPTION) ?? []),
    ]);
    return {
      origin: rows.at(-1)?.origin,
      codes: new Set(rows.flatMap(codeOf)),
      named,
      isPrinted: lines[0]?.marker === '',
    };
  });
  return tables.flatMap(({ origin, codes, named, isPrinted }) => {
    const missing = tables.flatMap((other) => {
      const shared = [...codes].filter((code) => other.codes.has(code)).length;
      if (isPrinted && other.isPrinted && shared < ROWS_OF_TRANSLATION) return [];
      const lacking = [...other.codes].filter(
        (code) => !code.names.some((name) => named.has(name)) && needsListing(code),
      );
      return nearlyAllAgree(shared, Math.max(lacking.length, codes.size - shared)) ? lacking : [];
    });
    return origin ? [...new Set(missing)].map(({ names }) => ({ origin, names })) : [];
  });
}

/** `found` are the other differences: one fault gives one finding. */
export function compareWithItself(sides: Sides, found: readonly Difference[]): Difference[] {
  const stale = new Set(found.flatMap((difference) => (difference.kind === 'stale-option' ? difference.names : [])));
  const isStale = ({ names }: Option): boolean => names.some((name) => stale.has(name));
  return [
    ...missingFromSynopses(sides, isStale),
    ...missingFromTable(sides).map((missing): Difference => ({ kind: 'missing-from-table', sides, ...missing })),
    ...missingFromText(sides).map((missing): Difference => ({ kind: 'missing-from-text', sides, ...missing })),
    ...listedTwice(sides),
  ];
}

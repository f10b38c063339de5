/** Where a help text disagrees with itself. */
import { groupBy } from '../../text/group-by.js';
import type { Option } from '../model.js';
import type { Difference, Sides } from './difference.js';
import { isHelpOption, optionsByName, readingsOf } from './names.js';

const NOT_SHOWN_IN_SYNOPSES = /^(?:-V|--?version)$/;

const NEEDS_NO_PLACE = /^\W*(?:(?:print|show|display|output)s? (?:\w+ ){0,2}version\b|deprecated|obsolete)/i;

const MANY = 5;

const isOnlyLong = ({ names }: Option): boolean => names.every((name) => name.startsWith('--'));

function missingFromSynopses(sides: Sides, isStale: (option: Option) => boolean): Difference[] {
  const { documented, accepted } = sides;
  const sure = documented.options.filter((option) => !option.isUnsure);
  const rows = sure.filter(
    (option) => option.origin.source !== 'synopsis' && !isHelpOption(option) && !isStale(option),
  );
  if (rows.length === 0) return [];
  const byName = new Map(
    [...optionsByName(documented), ...optionsByName(accepted)].filter(
      ([name]) => name.length === 2 || name.startsWith('--') || optionsByName(accepted).has(name),
    ),
  );
  const shownIn = groupBy(
    documented.options.filter(({ origin }) => origin.source === 'synopsis'),
    (option) => option.group,
  );
  const reported = new Set<Option>();
  return [...groupBy(documented.synopses, (synopsis) => synopsis.group)].slice(0, 20).flatMap(([group, synopses]) => {
    const [synopsis] = synopses;
    if (
      !synopsis ||
      !(group.title === 'Usage' || (group.title === '' && synopsis.isOwn)) ||
      synopses.some(({ isOpenEnded, isOwn }) => isOpenEnded || (!isOwn && synopses.length > 1))
    )
      return [];
    const inSynopses = [
      ...(shownIn.get(group) ?? []),
      ...documented.commands.flatMap(({ options }) => options.filter((option) => option.origin.source === 'synopsis')),
    ];
    const shown = new Set(inSynopses.flatMap(({ names }) => names.flatMap((name) => readingsOf(name, byName))));
    const isShown = ({ names }: Option): boolean =>
      names.some(
        (name) =>
          shown.has(name) ||
          optionsByName(accepted)
            .get(name)
            ?.names.some((alias) => shown.has(alias)),
      );
    const showsOnlyLetters = ![...shown].some((name) => name.startsWith('--'));
    const wanted = rows.filter(
      (row) =>
        isShown(row) ||
        !(
          row.names.some((name) => NOT_SHOWN_IN_SYNOPSES.test(name)) ||
          NEEDS_NO_PLACE.test(row.description) ||
          (showsOnlyLetters && isOnlyLong(row))
        ),
    );
    const missing = wanted.filter((row) => !isShown(row));
    // A synopsis that shows only the options that must be given, or only a few, does not mean to show them all.
    const isExample = inSynopses.every(({ isOptional }) => !isOptional) && missing.length > 1;
    const isLoneForm = inSynopses.every(({ isOptional }) => !isOptional) && synopses.length === 1;
    if (
      missing.length * 2 > wanted.length ||
      missing.length > MANY ||
      (missing.length > 1 && missing.length * 3 > wanted.length && wanted.length - missing.length < MANY) ||
      isExample ||
      isLoneForm
    )
      return [];
    return missing
      .filter((row) => !reported.has(row) && reported.add(row))
      .map(({ names: [name = ''] }): Difference => ({ kind: 'missing-from-synopsis', sides, synopsis, name }));
  });
}

function listedTwice(sides: Sides): Difference[] {
  const rows = sides.documented.options.filter(
    ({ isUnsure, origin, names }) => !isUnsure && origin.source !== 'synopsis' && names.length > 0,
  );
  // One parser has the same letter twice, so the rows are rivals wherever they stand.
  const hasRival = ({ names }: Option): boolean =>
    names.some((name) => name.length === 2 && optionsByName(sides.accepted).get(name)?.hasRivalBranches);
  return [...groupBy(rows, (row) => (hasRival(row) ? sides : (row.table ?? row.group))).values()].flatMap((table) => {
    const byName = new Map<string, Option>();
    return table.flatMap((second) =>
      [...new Set(second.names)].flatMap((name): Difference | [] => {
        const first = byName.get(name);
        byName.set(name, first ?? second);
        const isAnother =
          first &&
          first !== second &&
          ((first.names.length > 1 && second.names.length > 1) ||
            (hasRival(second) && first.group === second.group && !first.value === !second.value)) &&
          second.names.every((other) => other === name || !first.names.includes(other)) &&
          first.description !== second.description;
        const isRepeated =
          first &&
          first !== second &&
          first.label === second.label &&
          !!second.table &&
          first.table === second.table &&
          name === second.names.at(-1);
        return (isAnother && name.length === 2) || isRepeated
          ? { kind: 'listed-twice', sides, origin: second.origin, name, first, second }
          : [];
      }),
    );
  });
}

/** `found` are the other differences: one fault gives one finding. */
export function compareWithItself(sides: Sides, found: readonly Difference[]): Difference[] {
  const stale = new Set(found.flatMap((difference) => (difference.kind === 'stale-option' ? difference.names : [])));
  const isStale = ({ names }: Option): boolean => names.some((name) => stale.has(name));
  return [...missingFromSynopses(sides, isStale), ...listedTwice(sides)];
}

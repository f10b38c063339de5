/** The options that the code accepts and the docs leave out. */
import { groupBy } from '../../text/group-by.js';
import { once } from '../../text/once.js';
import { nearlyAllAgree } from '../evidence.js';
import { type Accepted, type Documented, type Option, commandNamed, optionsByName } from '../model.js';
import type { Sides } from './difference.js';
import { allListed } from './listed.js';
import { isHelpOption, isUsageHeading } from './names.js';
import type { Surroundings } from './surroundings.js';

/** A help shows a range of numeric options by its end, or by a placeholder. */
const NUMBERS = ['-9', '-#', '-N', '-NUM'];
const OPTIONS_OF_ANOTHER =
  /(?<![\w-])(?!(?:global|common|general|other|more|extra|long|short)[-_])[\w-]{2,30}[-_](?:options|opts|flags)\b|[[<]\w{2,30}[-_]args?\b|\b(?:CC|CFLAGS|LDFLAGS|[A-Z]+_ARGUMENTS)\b|[[<](?:additional )?(?!global|common|general|other|more|extra|command|optional|additional)\w+ (?:arguments|options)[\]>]/i;
/** No help lists `-vv` beside `-v`. */
const REPEATED_LETTER = /^-([vqd])\1+$/;
const MAX_SEARCHED = 1000;
const MANY_OPTIONS = 8;
/** So many listed options show that a parser is the one that the help describes. */
const OPTIONS_THAT_SHOW_PARSER = 3;

const withoutSigns = (name: string): string => name.replace(/[-_]/g, '');

/** A test for the accepted options that the docs list, in any spelling. */
function listing(sides: Sides): (option: Option) => boolean {
  const { documented, accepted } = sides;
  const listed = allListed(sides);
  const isBundleOfListed = (name: string): boolean =>
    /^-[a-zA-Z]{2,3}$/.test(name) &&
    name
      .slice(1)
      .split('')
      .every((letter) => listed.has(`-${letter}`));
  // `--out*` is the branch of `--output`.
  const isStartOfListed = (name: string): boolean =>
    accepted.mentions(`${name}…`) && listed.size < MAX_SEARCHED && [...listed].some((other) => other.startsWith(name));
  const inLowerCase = once(() => new Set([...listed].map((name) => name.toLowerCase())));
  // `-dry_run` is an alias of a listed `--dry-run` that is accepted too.
  const spellings = once(
    () => new Set([...optionsByName(accepted).keys()].filter((name) => listed.has(name)).map(withoutSigns)),
  );
  const isRespelling = (name: string): boolean => name.length > 3 && spellings().has(withoutSigns(name));
  return ({ names, words, isCaseless }: Option): boolean =>
    (isCaseless === true && names.some((name) => inLowerCase().has(name))) ||
    [...names, ...words].some(
      (name) =>
        listed.has(name) ||
        isRespelling(name) ||
        names.every((other) => REPEATED_LETTER.test(other)) ||
        (isBundleOfListed(name) && !names.some((other) => other.startsWith('--'))) ||
        (/^-(?:\w-?\d|D[A-Z_]{3,})$/.test(name) && listed.has(name.slice(0, 2))) ||
        (/^-\d$/.test(name) && NUMBERS.some((any) => listed.has(any) || documented.mentions(any))) ||
        (name.length > 3 && listed.has(name.slice(1))) ||
        (name.startsWith('--') && (listed.has(name.slice(2)) || isStartOfListed(name))),
    );
}

/**
 * A wrapper peeks at the options that it hands on, and a compiler's flags are data to whoever sorts them.
 * A usage without any option need not show `--version`.
 */
function othersAmong({ synopses, options }: Documented): (option: Option) => boolean {
  const handsOn = synopses.some(({ text }) => OPTIONS_OF_ANOTHER.test(text));
  return ({ names, origin, value, isCollected }) =>
    (handsOn &&
      (origin.source === 'test' || isCollected === true || value?.optional === true || options.length === 0)) ||
    (options.length === 0 &&
      names.every(
        (name) =>
          /^-\w./.test(name) || (name === '--version' && !value) || (name.length === 2 && value?.form === 'joined'),
      ));
}

/** What one parser accepts and the docs lack, where the docs are about that parser. */
function missingOf(parser: readonly Option[], isListed: (option: Option) => boolean, hasOwnParser: boolean): Option[] {
  const options = parser.filter((option) => !isHelpOption(option));
  const unlisted = options.filter((option) => !isListed(option));
  const known = options.length - unlisted.length;
  const [first] = unlisted;
  // A library's parser serves many scripts, and a second one sorts what is meant for another program.
  if (first?.origin.via ? known < unlisted.length * 2 || hasOwnParser : first?.group.followsParser && known === 0)
    return [];
  // So does a filter, which hands on what it knows.
  if (known === 0 && options.every(({ isCollected }) => isCollected)) return [];
  const isDescribed = known >= Math.max(OPTIONS_THAT_SHOW_PARSER, unlisted.length * 2);
  const branches = once(() => groupBy(options, ({ origin }) => origin.span.start));
  const isOneOfListed = ({ origin }: Option): boolean => {
    const gathered = branches().get(origin.span.start) ?? [];
    return gathered.length <= MAX_SEARCHED && gathered.filter(isListed).length * 3 >= gathered.length * 2;
  };
  return unlisted.filter((option) => {
    const reason = option.hidden?.reason;
    return !reason || (reason === 'of-helper' && isDescribed) || (reason === 'passed-on' && isOneOfListed(option));
  });
}

/** A text that leaves out most of many options is a reminder, and the manual is elsewhere. It may still mean to list each letter. */
function unlessAbridged(missing: Option[], known: readonly Option[]): Option[] {
  if (missing.length < MANY_OPTIONS || missing.length <= known.length * 2) return missing;
  const hasLetter = ({ names }: Option): boolean => names.some((name) => name.length === 2);
  const letters = missing.filter(hasLetter);
  return letters.length < known.filter(hasLetter).length ? letters : [];
}

/** The options of subcommands, where one table has those of them all. */
export function undocumentedInSharedTable(sides: Sides, surroundings: Surroundings): Option[] {
  const { documented, accepted, outer } = sides;
  if (outer || documented.options.length === 0 || documented.unknown('options').length > 0) return [];
  const own = optionsByName(accepted);
  const usesSharedTable = (command: Accepted): boolean =>
    !command.hidden &&
    command.unknown('options').length + command.unknown('rest').length === 0 &&
    command.names.some((name) => commandNamed(documented.commands, name)?.options.length === 0);
  const below = accepted.commands
    .filter(usesSharedTable)
    .flatMap(({ options }) => options)
    .filter((option) => !option.hidden && !isHelpOption(option) && !option.names.some((name) => own.has(name)));
  const distinct = [...new Map(below.map((option) => [option.names.join(), option])).values()];
  const isListed = listing(sides);
  const missing = distinct.filter((option) => !isListed(option));
  if (!nearlyAllAgree(distinct.length - missing.length, missing.length)) return [];
  return missing
    .slice(0, MAX_SEARCHED)
    .filter((option) => !option.names.some((name) => documented.mentions(name)) && !surroundings.seemsListed(option));
}

export function undocumentedOptions(sides: Sides, surroundings: Surroundings): Option[] {
  const { documented, accepted } = sides;
  const listsOptions =
    documented.options.some(({ isUnsure }) => !isUnsure) ||
    documented.synopses.some(({ group }) => isUsageHeading(group));
  const doubts = documented.unknown('options');
  if (doubts.some(({ reason }) => reason !== 'open-ended') || (surroundings.isFunction && !listsOptions)) return [];
  const [isListed, mayBeOthers] = [listing(sides), othersAmong(documented)];
  const hasOwnParser = accepted.options.some((option) => !option.origin.via && !isHelpOption(option));
  const missing = [...groupBy(accepted.options, ({ group }) => group).values()]
    .flatMap((parser) => missingOf(parser, isListed, hasOwnParser))
    .filter(
      (option) => !mayBeOthers(option) && ![...option.names, ...option.words].some((name) => documented.mentions(name)),
    );
  const known = accepted.options.filter(isListed);
  // A text that may be partial, and lists nearly all, has forgotten the rest.
  if (doubts.length > 0 && !nearlyAllAgree(known.length, missing.length)) return [];
  return unlessAbridged(missing, known).filter((option) => !surroundings.seemsListed(option));
}

/** Which options one side has and the other lacks. */
import { groupBy } from '../../text/group-by.js';
import { once } from '../../text/once.js';
import { type Accepted, type Documented, type Option, withSubcommands } from '../model.js';
import { type Difference, type Sides, lineage } from './difference.js';
import { isHelpOption, isUsageHeading, nearMiss, optionsByName, readingsOf, treeOf } from './names.js';

export interface Surroundings {
  isFunction: boolean;
  /** Whether the help is one that the file prints for this very function. */
  isPrintedForParser: boolean;
  /** Whether a parser of the file that no followed call reaches accepts this option. */
  isAcceptedElsewhere(name: string): boolean;
  /** What a search of the text finds, where the readers found nothing. */
  seemsAccepted(name: string): boolean;
  seemsListed(option: Option): boolean;
  /** Whether the script is run by itself, so that a help which names it is about its own code. */
  isCommand(): boolean;
  /** Whether the script gives `set` this flag, which a comment may then explain. */
  isShellFlag(name: string): boolean;
}

const HELP_DESCRIPTION = /help|usage|this (?:text|message|screen|page|info)/i;

const OWN_HEADING =
  /^(?:(?:general|global|common|available|optional|required|other|command[ -]line) )?(?:usage|options?|flags|arguments|parameters)$/i;

/** A help shows a range of numeric options by its end, or by a placeholder. */
const NUMBERS = ['-9', '-#', '-N', '-NUM'];
const SAYS_IGNORED = /ignor|compat|no-?op|no effect|unused|nothing|default|deprecat|obsolete|not (?:yet )?implemented/i;
const SAYS_UNFINISHED = /\b(?:not (?:yet )?implemented|not yet|unimplemented)\b/i;
const OPTIONS_OF_ANOTHER =
  /(?<![\w-])(?!(?:global|common|general|other|more|extra|long|short)[-_])[\w-]{2,30}[-_](?:options|opts|flags)\b|\b(?:C|LD)FLAGS\b|\[(?!global|common|general|other|more|extra|command|optional)\w+ (?:arguments|options)\]/i;
/** `-DNAME_OF_IT` defines something for a compiler. */
const DEFINITION = /^--?[A-Z]{3,}_[A-Z]/;
const PLACEHOLDER = /^--?\w+-[A-Z]$|^-(?:signal|sig|signum|number|num)$/;
const MAX_SEARCHED = 1000;
const MANY_OPTIONS = 8;
/** Each takes a pass over the text. */
const MAX_LOOKED_FOR = 100;
const OPTIONS_THAT_SHOW_PARSER = 6;

const withoutSigns = (name: string): string => name.replace(/[-_]/g, '');

const rootOf = (sides: Sides): Sides => lineage(sides).at(-1) ?? sides;

const listedNames = new WeakMap<Documented, Set<string>>();

/** Every option and command that the docs list, at whatever level. */
export function allListed(sides: Sides): ReadonlySet<string> {
  const { documented, accepted } = rootOf(sides);
  let names = listedNames.get(documented);
  if (!names) {
    const { options } = treeOf(accepted);
    const listed = withSubcommands(documented).flatMap((command) => [
      ...command.names,
      ...command.options.flatMap((option) => [
        ...option.words,
        ...option.names.flatMap((name) => readingsOf(name, options)),
      ]),
    ]);
    listedNames.set(documented, (names = new Set(listed)));
  }
  return names;
}

function undocumentedOptions(sides: Sides, surroundings: Surroundings): Option[] {
  const { isFunction } = surroundings;
  const { documented, accepted } = sides;
  if (documented.unknown('options').length > 0) return [];
  if (
    isFunction &&
    documented.options.every((option) => option.isUnsure) &&
    !documented.synopses.some(({ group }) => isUsageHeading(group))
  )
    return [];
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
  const isListed = ({ names, words, isCaseless }: Option): boolean =>
    (isCaseless === true && names.some((name) => inLowerCase().has(name))) ||
    [...names, ...words].some(
      (name) =>
        listed.has(name) ||
        isRespelling(name) ||
        (isBundleOfListed(name) && !names.some((other) => other.startsWith('--'))) ||
        (/^-\w-?\d$/.test(name) && listed.has(name.slice(0, 2))) ||
        (/^-\d$/.test(name) && NUMBERS.some((any) => listed.has(any) || documented.mentions(any))) ||
        (name.length > 3 && listed.has(name.slice(1))) ||
        (name.startsWith('--') && (listed.has(name.slice(2)) || isStartOfListed(name))),
    );
  // A wrapper peeks at the options that it hands on, and a compiler's flags are data to whoever sorts them.
  const handsOn = documented.synopses.some(({ text }) => OPTIONS_OF_ANOTHER.test(text));
  const mayBeOthers = ({ names, origin, value }: Option): boolean =>
    (handsOn && (origin.source === 'test' || value?.optional === true || documented.options.length === 0)) ||
    (documented.options.length === 0 &&
      names.every((name) => /^-\w./.test(name) || (name.length === 2 && value?.form === 'joined')));
  const hasOwnParser = accepted.options.some((option) => !option.origin.via && !isHelpOption(option));
  const missing = [...groupBy(accepted.options, (option) => option.group)].flatMap(([{ followsParser }, group]) => {
    const unlisted = group.filter((option) => !isListed(option) && !isHelpOption(option));
    const known = group.filter((option) => isListed(option) && !isHelpOption(option)).length;
    // A library's parser serves many scripts, and a second one sorts what is meant for another program, unless this help is plainly about it.
    if (unlisted[0]?.origin.via ? known < unlisted.length * 2 || hasOwnParser : followsParser && known === 0) return [];
    return unlisted.filter(
      (option) =>
        !option.hidden &&
        !mayBeOthers(option) &&
        ![...option.names, ...option.words].some((name) => documented.mentions(name)),
    );
  });
  // A text that leaves out most of many options is a reminder, and the manual is elsewhere. It may still mean to list each letter.
  const known = accepted.options.filter(isListed);
  const isAbridged = (without: readonly Option[], shown: readonly Option[]): boolean =>
    without.length >= MANY_OPTIONS && without.length > shown.length * 2;
  const isNowhere = (option: Option): boolean => missing.length > MAX_LOOKED_FOR || !surroundings.seemsListed(option);
  if (!isAbridged(missing, known)) return missing.filter(isNowhere);
  const hasLetter = ({ names }: Option): boolean => names.some((name) => name.length === 2);
  const letters = missing.filter(hasLetter);
  return letters.length < known.filter(hasLetter).length ? letters.filter(isNowhere) : [];
}

/** Judges the listed options of one table or synopsis, by what the code makes of their neighbours. */
class Listing {
  private readonly own: ReadonlyMap<string, Option>;
  private readonly tree: ReturnType<typeof treeOf>;
  private lookedFor = 0;
  private readonly counts = { own: 0, below: 0 };
  /** How many it lists, help aside. */
  readonly size: number;

  constructor(
    private readonly sides: Sides,
    options: readonly Option[],
    private readonly surroundings: Surroundings,
  ) {
    this.own = optionsByName(sides.accepted);
    this.tree = treeOf(sides.accepted);
    const listed = options.filter((option) => !isHelpOption(option));
    this.size = listed.length;
    for (const { names } of listed) {
      const readings = names.flatMap((name) => readingsOf(name, this.tree.options));
      if (readings.some((name) => this.own.has(name))) this.counts.own++;
      else if (readings.some((name) => this.tree.options.has(name))) this.counts.below++;
    }
  }

  /** Whether a name that the code does not spell out is surely not accepted. */
  readonly isClosed = once((): boolean => {
    const { documented, accepted, outer } = this.sides;
    const around = lineage(this.sides).map((each) => each.accepted);
    if (around.some((each) => each.unknown('options').length > 0)) return false;
    const handsOn =
      around.some(
        (each) =>
          each.unknown('rest').length > 0 &&
          (each === accepted || each.unknown('rest').some(({ reason }) => reason === 'forwarded')),
      ) || this.tree.all.slice(1).some((each) => each.unknown('options').length + each.unknown('rest').length > 0);
    const isOfThisParser = this.counts.own >= Math.max(OPTIONS_THAT_SHOW_PARSER, this.size * 0.8);
    const mayFollowCommand =
      this.counts.below > 0 ||
      this.counts.own === 0 ||
      (!isOfThisParser && documented.synopses.some(({ hasLateOptions }) => hasLateOptions));
    if (handsOn && mayFollowCommand) return false;
    if (this.counts.own + this.counts.below > 0 || outer) return true;
    // With no neighbour accepted, the list may be about another program, or about the whole of which this is a part.
    const isOwnHelp =
      documented.synopses.some(({ isOwn }) => isOwn) ||
      documented.options.some(({ origin }) => origin.source === 'tag');
    if (this.surroundings.isPrintedForParser && accepted.options.length > 0) return true;
    return isOwnHelp && (this.surroundings.isFunction || this.surroundings.isCommand());
  });

  /** How many of them the code accepts. */
  get known(): number {
    return this.counts.own + this.counts.below;
  }

  /** Whether the spec lets it in, and then nothing is done for it. */
  isUnhandled(name: string): boolean {
    const isIdle = (side: Accepted): boolean => optionsByName(side).get(name)?.hidden?.reason === 'no-branch';
    if (!isIdle(this.sides.accepted) || this.tree.mentions(name) || this.surroundings.isAcceptedElsewhere(name))
      return false;
    return this.tree.all.every((side) => isIdle(side) || !optionsByName(side).has(name));
  }

  /** `aliases` are the other names in its row. */
  isStale(name: string, aliases: readonly string[] = []): boolean {
    const around = lineage(this.sides).map((each) => each.accepted);
    if (
      /^-[\d?#]/.test(name) ||
      DEFINITION.test(name) ||
      PLACEHOLDER.test(name) ||
      this.isRepeated(name) ||
      this.isGlued(name, aliases) ||
      this.tree.options.has(name) ||
      around.some((each) => optionsByName(each).has(name))
    )
      return false;
    if (this.sides.accepted.refusal(name)) return !this.isAbbreviation(name) && !this.sides.accepted.mentions(name);
    // Where others may be accepted too, a near miss of an unlisted one is still a slip.
    if (
      !(this.isClosed() || this.isSlip(name) || this.letterInCode(name, aliases) !== undefined) ||
      this.isAbbreviation(name) ||
      this.tree.mentions(name) ||
      this.isMentionedBundle(name) ||
      around.some((each) => each.mentions(name))
    )
      return false;
    const { isFunction, isPrintedForParser } = this.surroundings;
    const isOfOtherCommand = this.sides.outer !== undefined && treeOf(rootOf(this.sides).accepted).options.has(name);
    if ((isFunction && !isPrintedForParser) || isOfOtherCommand) return true;
    if (this.surroundings.isAcceptedElsewhere(name)) return false;
    return this.lookedFor++ > MAX_LOOKED_FOR || !this.surroundings.seemsAccepted(name);
  }

  private isSlip(name: string): boolean {
    return (
      (this.known > 0 || this.size === 1) &&
      this.own.size <= MAX_SEARCHED &&
      nearMiss(name, this.unlisted()) !== undefined
    );
  }

  /** `-vv`. */
  private isRepeated(name: string): boolean {
    return /^-(\w)\1+$/.test(name) && this.tree.options.has(name.slice(0, 2));
  }

  /** `-oFILE` beside `--out=FILE`. */
  private isGlued(name: string, aliases: readonly string[]): boolean {
    const code = this.own.get(name.slice(0, 2));
    return (
      /^-\w./.test(name) &&
      !this.own.has(`-${name}`) &&
      !!code?.value &&
      (aliases.some((alias) => code.names.includes(alias)) || (code.origin.source === 'getopts' && /\d/.test(name)))
    );
  }

  /** For the `-b` of `-b, --base`: the other letter that the code gives to `--base`, if the docs have it nowhere. */
  private letterInCode(name: string, aliases: readonly string[]): string | undefined {
    const letters = aliases.flatMap((alias) => this.own.get(alias)?.names ?? []).filter((own) => own.length === 2);
    return name.length === 2 ? letters.find((letter) => !allListed(this.sides).has(letter)) : undefined;
  }

  private readonly unlisted = once(() => [...this.own.keys()].filter((name) => !allListed(this.sides).has(name)));

  /** A parser may take a word such as `-rv` apart by hand. */
  private isMentionedBundle(name: string): boolean {
    const letters = /^-[a-zA-Z]{2,}$/.test(name) ? name.slice(1).split('') : [];
    return letters.filter((letter) => this.tree.mentions(`-${letter}`)).length * 2 > letters.length;
  }

  /** `getopt` takes any start of a long name. */
  private isAbbreviation(name: string): boolean {
    return name.startsWith('--') && this.sortedNames().some((other) => other.startsWith(name) && !other.includes(':'));
  }

  private readonly sortedNames = once(() =>
    this.sides.accepted.options
      .filter(({ group }) => group.title === 'getopt')
      .flatMap(({ names }) => names)
      .slice(0, 1000),
  );
}

function isPlainHelp(option: Option): boolean {
  return (
    isHelpOption(option) &&
    (option.description === '' || HELP_DESCRIPTION.test(option.description) || option.names.length > 1)
  );
}

function staleOptions(sides: Sides, surroundings: Surroundings): { option: Option; names: string[] }[] {
  const { documented, accepted } = sides;
  const reported = new Set<string>();
  const sure = documented.options.filter((option) => !option.isUnsure);
  // A table says more of an option than a synopsis does, but a finding goes to the first place that lists it.
  return [...groupBy(sure, (option) => option.group)].flatMap(([{ title, isComment }, options]) => {
    const listing = new Listing(sides, options, surroundings);
    const isUnderOwnHeading =
      (title === '' && accepted.options.length === 0) ||
      surroundings.isPrintedForParser ||
      /^(?:\w+ )?(?:usage|options?|flags|arguments|parameters)$/i.test(title);
    // Prose above a function that parses no options is about something else, such as a command that it runs.
    const isOthers =
      listing.known === 0
        ? !isUnderOwnHeading || (surroundings.isFunction && accepted.options.length === 0)
        : listing.known * 2 <= listing.size &&
          (surroundings.isPrintedForParser ? listing.size > 3 : !OWN_HEADING.test(title) && title !== '' && isComment);
    return options.flatMap((option) => {
      const isRefused = option.names.some((name) => accepted.refusal(name));
      if ((isOthers && option.origin.source === 'table' && !isRefused) || isPlainHelp(option)) return [];
      if (
        SAYS_UNFINISHED.test(option.description) ||
        (isComment && option.names.some((name) => surroundings.isShellFlag(name)))
      )
        return [];
      const [first = ''] = option.names;
      const readings =
        option.names.length === 1 ? readingsOf(first, treeOf(accepted).options).map((name) => [name]) : [option.names];
      return readings.flatMap((spellings) => {
        // The `h` in a bundle such as `[-hv]` asks for help.
        const isExcused = (name: string): boolean => reported.has(name) || (name === '-h' && first !== name);
        const names = spellings.filter(
          (name) =>
            !isExcused(name) &&
            (listing.isStale(name, spellings) || (!SAYS_IGNORED.test(option.description) && listing.isUnhandled(name))),
        );
        for (const name of names) reported.add(name);
        return names.length === 0 ? [] : { option, names };
      });
    });
  });
}

/** An example is held to the code only where all of the parser can be read, and no list has the same fault. */
function staleInExamples(sides: Sides, surroundings: Surroundings): { option: Option; names: string[] }[] {
  const { documented, accepted } = sides;
  if (documented.inExamples.length === 0 || accepted.options.length === 0) return [];
  const isAllRead = treeOf(accepted).all.every(
    (each) => each.unknown('options').length + each.unknown('rest').length === 0,
  );
  const listing = new Listing(sides, [...documented.options, ...documented.inExamples], surroundings);
  const seen = new Set(
    withSubcommands(documented).flatMap(({ options }) =>
      options.flatMap(({ names, isUnsure }) => (isUnsure ? [] : names)),
    ),
  );
  return documented.inExamples.flatMap((option) => {
    const [name = ''] = option.names;
    const isNew = !seen.has(name) && !isHelpOption(option);
    seen.add(name);
    return isNew && isAllRead && listing.isStale(name) ? { option, names: [name] } : [];
  });
}

export function compareOptions(sides: Sides, surroundings: Surroundings): Difference[] {
  const { documented, accepted } = sides;
  const isListedAtAll = documented.options.length > 0 || documented.synopses.length > 0;
  if (!isListedAtAll) return [];
  const missing = new Set(undocumentedOptions(sides, surroundings));
  const listed = allListed(sides);
  const unlisted = once(() => accepted.options.flatMap(({ names }) => names).filter((name) => !listed.has(name)));
  const stale = [...staleOptions(sides, surroundings), ...staleInExamples(sides, surroundings)].map(
    ({ option, names }): Difference => {
      const candidates = option.origin.source === 'example' ? [...optionsByName(accepted).keys()] : unlisted();
      const near = names.map((name) => nearMiss(name, candidates)).find(Boolean);
      const meant = near === undefined ? undefined : optionsByName(accepted).get(near);
      if (meant) missing.delete(meant);
      return {
        kind: 'stale-option',
        sides,
        option,
        names,
        near,
        refusal: accepted.refusal(names[0] ?? '') ?? optionsByName(accepted).get(names[0] ?? '')?.hidden,
      };
    },
  );
  return [...stale, ...[...missing].map((option): Difference => ({ kind: 'undocumented-option', sides, option }))];
}

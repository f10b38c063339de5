import { once } from '../../text/once.js';
import { nearlyAllAgree } from '../evidence.js';
import { type Accepted, type Option, optionsByName } from '../model.js';
import { type Sides, lineage, rootOf } from './difference.js';
import { allListed } from './listed.js';
import { isHelpOption, nearMiss, readingsOf, repeatsLetter, treeOf } from './names.js';
import type { Surroundings } from './surroundings.js';

/** `-DNAME_OF_IT` defines something for a compiler. */
const DEFINITION = /^--?[A-Z]{3,}_[A-Z]/;
const PLACEHOLDER =
  /^--?\w+-[A-Z]$|^(?:--[A-Z]{6,}|-[A-Z]{3,})$|^-(?:signal|sig|signum|number|num|attributes?|param(?:eter)?s?)$/;
const MAX_SEARCHED = 1000;
const OPTIONS_THAT_SHOW_PARSER = 6;

/** Judges the listed options of one table or synopsis, by what the code makes of their neighbours. */
export class Listing {
  private readonly own: ReadonlyMap<string, Option>;
  private readonly tree: ReturnType<typeof treeOf>;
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
    // A wrapper's help may list a useful option of the program that it wraps, so it takes twice the evidence.
    const isWrapper = around.some((each) => each.unknown('options').some(({ reason }) => reason === 'forwarded'));
    if (nearlyAllAgree(isWrapper ? this.known / 2 : this.known, this.size - this.known)) return true;
    if ([...around, ...this.namesakes()].some((each) => each.unknown('options').length > 0)) return false;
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
    if (this.known > 0) return true;
    // A subcommand that only looks for a call for help leaves its options to whatever gets its words.
    if (outer) return accepted.options.length === 0 || !accepted.options.every(isHelpOption);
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
    // `getopts` leaves its letters in the arguments, for any program that gets them next.
    const { accepted } = this.sides;
    const isHandedOn =
      optionsByName(accepted).get(name)?.origin.source === 'getopts' &&
      [...accepted.unknown('rest'), ...accepted.unknown('options')].some(({ reason }) => reason === 'forwarded');
    if (isHandedOn || !isIdle(accepted) || this.tree.mentions(name) || this.surroundings.isAcceptedElsewhere(name))
      return false;
    return this.tree.all.every((side) => isIdle(side) || !optionsByName(side).has(name));
  }

  /** `aliases` are the other names in its row. */
  isStale(name: string, aliases: readonly string[] = []): boolean {
    const around = lineage(this.sides).map((each) => each.accepted);
    if (
      /^-[^a-zA-Z-]/.test(name) ||
      DEFINITION.test(name) ||
      PLACEHOLDER.test(name) ||
      this.isRepeated(name) ||
      this.isGlued(name, aliases) ||
      this.standsForNumber(name) ||
      this.tree.options.has(name) ||
      [...around, ...this.namesakes()].some((each) => optionsByName(each).has(name))
    )
      return false;
    if (this.sides.accepted.refusal(name)) return !this.isAbbreviation(name) && !this.sides.accepted.mentions(name);
    // Where others may be accepted too, a near miss of an unlisted one is still a slip.
    if (
      !(this.isClosed() || this.isSlip(name) || this.hasOtherShortName(name, aliases)) ||
      this.isAbbreviation(name) ||
      this.tree.mentions(name) ||
      this.isMentionedBundle(name) ||
      around.some((each) => each.mentions(name))
    )
      return false;
    const { isFunction, isPrintedForParser } = this.surroundings;
    const isOfOtherCommand = this.sides.outer !== undefined && treeOf(rootOf(this.sides).accepted).options.has(name);
    if ((isFunction && !isPrintedForParser) || isOfOtherCommand) return true;
    return !this.surroundings.isAcceptedElsewhere(name) && !this.surroundings.seemsAccepted(name);
  }

  /** Whether it is a near miss of an accepted name that the docs lack. */
  isSlip(name: string): boolean {
    return (
      (this.known > 0 || this.size === 1) &&
      this.own.size <= MAX_SEARCHED &&
      nearMiss(name, this.unlisted()) !== undefined
    );
  }

  /** The other branches that run for this subcommand, where one gathers several and the next tells them apart. */
  private readonly namesakes = once((): Accepted[] => {
    const { accepted, outer, path } = this.sides;
    const others = outer?.accepted.commands.slice(0, MAX_SEARCHED) ?? [];
    return others.filter((other) => other !== accepted && other.names.includes(path.at(-1) ?? ''));
  });

  /** `-lines`, where the parser takes any `-12`. */
  private standsForNumber(name: string): boolean {
    return /^-[a-z]{3,}$/.test(name) && this.sides.accepted.mentions('-12');
  }

  /** `-vv`. */
  private isRepeated(name: string): boolean {
    return repeatsLetter(name) && this.tree.options.has(name.slice(0, 2));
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

  /** For the `-b` of `-b, --base`: whether the code gives `--base` another short name, which the docs have nowhere. */
  private hasOtherShortName(name: string, aliases: readonly string[]): boolean {
    const isShort = (each: string): boolean => /^-\w{1,4}$/.test(each);
    const others = aliases.flatMap((alias) => this.own.get(alias)?.names ?? []).filter(isShort);
    return isShort(name) && others.some((other) => !allListed(this.sides).has(other));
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

/** Gathers what the readers find about one command, or one subcommand. */
import { cached } from '../../text/once.js';
import type { Doubt, Group, Option, Origin, Reason } from '../model.js';
import type { Slot, Spec } from './held.js';

const NAME_IN_PATTERN = /[a-zA-Z\d][\w-]*/g;
const LETTERS_IN_BRACKETS = /\[(?<letters>[a-zA-Z\d?]{1,62})\]/g;

/** `-v` and `-V` are two options, but a word is often matched in any case. */
const keyOf = (word: string): string => (word.length === 1 ? word : word.toLowerCase());

/** What the `case` after a `getopts` or `getopt` does with a name that it has no branch for. */
type Fate = 'no-case' | 'ignores' | 'refuses';

export class Draft {
  readonly options: Option[] = [];
  readonly commands: Draft[] = [];
  /** The branches of its options and operands, which may parse more. */
  readonly branches: Draft[] = [];
  readonly doubts: Doubt[] = [];
  readonly weakDoubts: Doubt[] = [];
  /** Pairs of names of which the code rewrites the first as the second. */
  readonly rewrites: [string, string][] = [];
  /** For each branch that names this subcommand, why the docs need not list it. */
  readonly hiddenBy: (() => Reason | undefined)[] = [];
  /** Whether an argument is used outside the branch of an option, other than to match it. */
  takesOperands = false;
  /** Whether a parser has refused the options that it does not know. */
  refusesOptions = false;
  /** Whether that parser has seen every option, so that a later pattern can only be about other words. */
  isSealed = false;
  /** Whether its branch gathers several commands, and tells them apart later. */
  keepsName = false;
  /** Whether `--name=value` is split for every option alike. */
  splitsJoined = false;
  /** Whether an option may be compared with a value that is not spelt out. */
  comparesWithVariable = false;
  // There is a draft for each branch, and few of them need any of these.
  private refused: Map<string, Reason> | undefined;
  private fates: Map<Spec, Fate> | undefined;
  private byName: Map<string, Draft> | undefined;
  private groups: Map<object, Group[]> | undefined;
  /** Each with whether it may also be an option's name. */
  private words: Map<string, boolean> | undefined;
  private prefixes: Set<string> | undefined;

  constructor(
    readonly origin: Origin,
    readonly names: string[] = [],
    readonly group: Group = { title: '' },
  ) {}

  get refusals(): Map<string, Reason> {
    return (this.refused ??= new Map());
  }

  /** The specs of its `getopts` and `getopt` calls. */
  get specs(): Map<Spec, Fate> {
    return (this.fates ??= new Map());
  }

  get hasSpecs(): boolean {
    return this.fates !== undefined;
  }

  /** All the subcommands that are matched against one argument form a group. */
  groupOf({ base, offset }: Slot): Group {
    const groups = cached((this.groups ??= new Map<object, Group[]>()), base, (): Group[] => []);
    return (groups[offset] ??= { title: '' });
  }

  /** The subcommand with any of these names. */
  command(names: readonly string[], slot: Slot, origin: Origin): Draft {
    const byName = (this.byName ??= new Map<string, Draft>());
    const isSame = (known: Draft | undefined): boolean =>
      known?.names.length === names.length &&
      known.names.every((name, index) => name === names[index] || names.includes(name));
    let command = names.map((name) => byName.get(name)).find(isSame);
    if (!command) this.commands.push((command = new Draft(origin, [...names], this.groupOf(slot))));
    for (const name of names) byName.set(name, command);
    return command;
  }

  branch(origin: Origin): Draft {
    const branch = new Draft(origin);
    branch.isSealed = this.isSealed;
    this.branches.push(branch);
    return branch;
  }

  doubt(reason: Reason['reason'], origin: Origin, about: Doubt['about'] = 'options'): void {
    this.doubts.push({ reason, origin, about: about === 'options' && this.refusesOptions ? 'rest' : about });
  }

  /** A doubt about both its options and its commands. */
  doubtAll(reason: Reason['reason'], origin: Origin): void {
    this.doubt(reason, origin);
    this.doubt(reason, origin, 'commands');
  }

  /** A doubt that counts only if it has no parser of its own. */
  doubtWeakly(reason: Reason['reason'], origin: Origin): void {
    this.weakDoubts.push({ reason, origin, about: 'options' });
    this.comparesWithVariable ||= reason === 'computed-pattern' && !this.isSealed;
  }

  /** A comparison that is not understood may still be about the words that it spells. */
  mention(pattern: string): void {
    const add = (word: string): void => {
      const words = (this.words ??= new Map<string, boolean>());
      words.set(keyOf(word), words.get(keyOf(word)) ?? !this.isSealed);
    };
    for (const [word] of pattern.matchAll(NAME_IN_PATTERN)) add(word);
    for (const match of pattern.matchAll(LETTERS_IN_BRACKETS))
      for (const letter of match.groups?.letters ?? '') add(letter);
  }

  /** From its first wildcard on, a pattern is taken to match. */
  mentionPrefix(prefix: string): void {
    (this.prefixes ??= new Set()).add(prefix);
  }

  get mentionsAny(): boolean {
    return (this.words ?? this.prefixes) !== undefined;
  }

  mentions(name: string): boolean {
    const mayBeOption = this.words?.get(keyOf(name.replace(/^-+/, '')));
    if (mayBeOption !== undefined && (mayBeOption || !name.startsWith('-'))) return true;
    for (let length = 1; length <= name.length && this.prefixes; length++)
      if (this.prefixes.has(name.slice(0, length))) return true;
    return false;
  }
}

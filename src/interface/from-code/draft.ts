/** Gathers what the readers find about one command, or one subcommand. */
import type { Doubt, Group, Option, Origin, Reason } from '../model.js';
import type { Slot, Spec } from './held.js';

const NAME_IN_PATTERN = /[a-zA-Z\d][\w-]*/g;
const LETTERS_IN_BRACKETS = /\[(?<letters>[a-zA-Z\d?]{1,62})\]/g;

export class Draft {
  readonly options: Option[] = [];
  readonly commands: Draft[] = [];
  /** The branches of its options and operands, which may parse more. */
  readonly branches: Draft[] = [];
  readonly doubts: Doubt[] = [];
  readonly weakDoubts: Doubt[] = [];
  readonly refusals = new Map<string, Reason>();
  /** Pairs of names of which the code rewrites the first as the second. */
  readonly rewrites: [string, string][] = [];
  /** For each branch that names this subcommand, why the docs need not list it. */
  readonly hiddenBy: (() => Reason | undefined)[] = [];
  /** The specs of its `getopts` and `getopt` calls, each with what the `case` after it does with a name that it has no branch for. */
  readonly specs = new Map<Spec, 'no-case' | 'ignores' | 'refuses'>();
  /** Whether an argument is used outside the branch of an option, other than to match it. */
  takesOperands = false;
  /** Whether a parser has refused the options that it does not know. */
  refusesOptions = false;
  /** Whether `--name=value` is split for every option alike. */
  splitsJoined = false;
  private readonly byName = new Map<string, Draft>();
  private readonly groups = new Map<object, Group[]>();
  private readonly words = new Set<string>();
  private readonly prefixes = new Set<string>();

  constructor(
    readonly origin: Origin,
    readonly names: string[] = [],
    readonly group: Group = { title: '' },
  ) {}

  /** All the subcommands that are matched against one argument form a group. */
  groupOf({ base, offset }: Slot): Group {
    const groups = this.groups.get(base) ?? [];
    this.groups.set(base, groups);
    return (groups[offset] ??= { title: '' });
  }

  /** The subcommand with any of these names. */
  command(names: readonly string[], slot: Slot, origin: Origin): Draft {
    let command = names.map((name) => this.byName.get(name)).find((known) => known?.names.length === names.length);
    if (!command) this.commands.push((command = new Draft(origin, [...names], this.groupOf(slot))));
    for (const name of names) this.byName.set(name, command);
    return command;
  }

  branch(origin: Origin): Draft {
    const branch = new Draft(origin);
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
  }

  /** A comparison that is not understood may still be about the words that it spells. */
  mention(pattern: string): void {
    for (const [word] of pattern.matchAll(NAME_IN_PATTERN)) this.words.add(word.toLowerCase());
    for (const match of pattern.matchAll(LETTERS_IN_BRACKETS))
      for (const letter of match.groups?.letters ?? '') this.words.add(letter.toLowerCase());
  }

  /** From its first wildcard on, a pattern is taken to match. */
  mentionPrefix(prefix: string): void {
    this.prefixes.add(prefix);
  }

  get mentionsAny(): boolean {
    return this.words.size + this.prefixes.size > 0;
  }

  mentions(name: string): boolean {
    if (this.words.has(name.replace(/^-+/, '').toLowerCase())) return true;
    for (let length = 1; length <= name.length && this.prefixes.size > 0; length++)
      if (this.prefixes.has(name.slice(0, length))) return true;
    return false;
  }
}

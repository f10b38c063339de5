/** What a word or variable holds of the caller's arguments. */
import type { Group, Option } from '../model.js';

/** Which argument it is. A run of shifts by unknown amounts starts a new `base`. */
export interface Slot {
  base: object;
  offset: number;
}

/** What a `getopts` or `getopt` lets through to the `case` that follows it. */
export interface Spec {
  group: Group;
  options: ReadonlyMap<string, Option>;
  /** False where a part of it is computed. */
  isComplete: boolean;
  /** The `-:` by which `getopts` lets long options through. */
  hasLongOptions: boolean;
}

/** How an option's dashes were taken off. */
export type Dashes = 'kept' | 'one-left' | 'one-off' | 'two-off' | 'all-off';

export interface Argument {
  kind: 'argument' | 'list';
  slot: Slot;
  dashes: Dashes;
  /** Whether all from a `=` on was cut off. */
  isCut?: boolean;
  /** Whether its letters were made lower case. */
  isLowered?: boolean;
  /** Whether it stands among words of the script's own, in the command line of another program. */
  isMixed?: boolean;
  sortedBy?: Spec | undefined;
}

export type Held =
  | Argument
  /** What follows the `=` of an argument. */
  | { kind: 'joined'; slot: Slot }
  | { kind: 'letter'; spec: Spec }
  | { kind: 'letter-value'; spec: Spec }
  /** Made from an argument in some other way. `cmd_$1` is `named` after one. */
  | { kind: 'derived'; named?: { prefix: string; argument: Argument } };

export const DERIVED: Held = { kind: 'derived' };

/** Stands for whichever array a parser that cannot be read leaves its result in. */
export const PARSER_RESULT = '[@]';

export const isArgument = (held: Held | undefined): held is Argument & { kind: 'argument' } =>
  held?.kind === 'argument';
export const isList = (held: Held | undefined): held is Argument & { kind: 'list' } => held?.kind === 'list';

export const anySlot = (): Slot => ({ base: {}, offset: 0 });

export function listOf({ dashes, sortedBy }: Partial<Argument> = {}): Argument {
  return { kind: 'list', slot: anySlot(), dashes: dashes ?? 'kept', sortedBy };
}

export function moved(list: Argument, count: number, kind: Argument['kind']): Argument {
  return { ...list, kind, slot: { base: list.slot.base, offset: list.slot.offset + count } };
}

/** How many words `slot` lies after `from`, if that is known. */
export function distance(from: Slot, slot: Slot): number | undefined {
  return from.base === slot.base ? slot.offset - from.offset : undefined;
}

/** `$1`, `$2` and so on: some single words, then perhaps a list. */
export class Positionals {
  constructor(
    private readonly words: readonly (Held | undefined)[] = [],
    private readonly list?: Argument,
  ) {}

  /** What a call with these words gives its function. */
  static of(words: readonly (Held | undefined)[]): Positionals {
    const first = words.findIndex(isList);
    return first === -1 ? new Positionals(words) : new Positionals(words.slice(0, first), words.find(isList));
  }

  get holdsAny(): boolean {
    return this.list !== undefined || this.words.some(Boolean);
  }

  /** Whether `getopt` has had them. */
  get isSorted(): boolean {
    return this.list?.sortedBy !== undefined;
  }

  at(position: number): Held | undefined {
    const beyond = position - 1 - this.words.length;
    return beyond < 0 ? this.words[position - 1] : this.list && moved(this.list, beyond, 'argument');
  }

  /** `"$@"`, word by word. */
  get all(): readonly (Held | undefined)[] {
    return this.list ? [...this.words, this.list] : this.words;
  }

  shifted(count: number): Positionals {
    const beyond = Math.max(0, count - this.words.length);
    return new Positionals(this.words.slice(count), this.list && moved(this.list, beyond, 'list'));
  }

  /** After a shift by an unknown amount. */
  blurred(): Positionals {
    const sample = this.list ?? this.words.find(isArgument);
    return sample ? new Positionals([], listOf(sample)) : new Positionals();
  }
}

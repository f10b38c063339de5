/** What the walk over a script gives its readers. */
import type { ShellFile } from '../../comments/shell-file.js';
import type { Case, Command, FunctionDefinition, Span, Word } from '../../shell/syntax.js';
import type { Origin, Reason, Source } from '../model.js';
import type { Draft } from './draft.js';
import type { HeldVariables } from './held-variables.js';
import type { Held, Positionals, Slot } from './held.js';

/** One running function, or the top level of a file. */
export interface Frame {
  file: ShellFile;
  definition: FunctionDefinition | undefined;
  positionals: Positionals;
  via: Span | undefined;
  /** Why the options that it tests need not be the script's. */
  hidden: (() => Reason | undefined) | undefined;
}

/** What an option's branch does with the arguments. */
export interface ValueUse {
  /** The variable that receives the value whole. */
  variable: string | undefined;
  /** A `case` on the value. */
  check: Case | undefined;
  /** Whether it takes the next word on every path. */
  needsNext: boolean;
  /** Whether it gives the next word to a command. */
  handsOnNext: boolean;
  readsJoined: boolean;
  /** Whether it reads `OPTARG`. */
  readsLetterValue: boolean;
  /** Whether it looks at any later word. */
  readsLater: boolean;
  /** What it does with the option's own name. */
  ownName: 'unused' | 'kept' | 'collected';
  /** The variables that it assigns. */
  assigned: string[];
  /** The options that it spells out in a list of words. */
  emits: string[];
  shifts: number;
}

/** The branch that an argument was matched for. */
export interface Arm {
  slot: Slot;
  /** The command whose word was matched. */
  owner: Draft;
  /** Present for an option. */
  use: ValueUse | undefined;
  outer: Arm | undefined;
  /** How many branches were open when it started. */
  depth: number;
}

/** What a test found an argument to be, for the branch that it guards. */
export interface Match {
  held: Held;
  patterns: string[];
  span: Span;
}

export interface Walk {
  /** The file whose interface is being read. */
  readonly file: ShellFile;
  readonly frame: Frame;
  readonly text: string;
  readonly variables: HeldVariables;
  /** The command or subcommand that is being read. */
  readonly draft: Draft;
  readonly arm: Arm | undefined;
  /** How many branches are open. */
  readonly depth: number;
  /** What the last command may have printed of the arguments. */
  readonly printed: Held | undefined;
  /** Notes that words are used as code. Once the options are parsed, a single word can only be an operand or a value. */
  doubtWords(reason: Reason['reason'], at: Span, areMany: boolean): void;
  origin(span: Span, source?: Source): Origin;
  /** What a word holds of the arguments. This runs its substitutions. */
  evaluate(word: Word): Held | undefined;
  run(commands: readonly Command[]): void;
  /** Runs each piece of work from the present state, of which only one will run when the script does. */
  either(paths: readonly (() => void)[]): void;
  within(draft: Draft, arm: Omit<Arm, 'outer' | 'depth'> | undefined, work: () => void): void;
  /** Runs a function with these words as its arguments. False if the script and what it sources define none of that name. */
  call(name: string, words: readonly (Held | undefined)[], at: Span): boolean;
  /** Runs a sourced file. False if it cannot be read. */
  source(at: Span, args: readonly Word[], words: readonly (Held | undefined)[]): boolean;
  /** Notes a variable that gathers words which no parser has looked at. */
  collect(name: string, at: Span): void;
  /** Marks the present path as one that does not go on. */
  end(): void;
}

/** Reads one way to accept input. It returns false for a command that is not its business. */
export type CommandReader = (name: string, args: readonly Word[], walk: Walk, at: Span) => Held | boolean;

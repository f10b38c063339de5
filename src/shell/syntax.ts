/** The syntax tree. It keeps offsets, not text, and only what documentation needs. */

export type Dialect = 'sh' | 'bash' | 'ksh' | 'zsh' | 'bats';

/** A half-open range of UTF-16 offsets. */
export interface Span {
  start: number;
  end: number;
}

export interface Parameter extends Span {
  kind: 'parameter';
  /** Empty when zsh expands a nested expansion instead of a name. zsh's `argv` is given as `@`. */
  name: string;
  /** What stands before the name: `#`, `!`, or zsh's flags. */
  prefix: string;
  /** Where the name ends; a subscript or an operator may follow. */
  nameEnd: number;
}

export interface Substitution extends Span {
  kind: 'substitution';
  form: 'dollar' | 'backtick' | 'process';
  body: Command[];
}

export interface Arithmetic extends Span {
  kind: 'arithmetic';
}

export type Expansion = Parameter | Substitution | Arithmetic;

export interface Word extends Span {
  /** Whether it holds a quote or a backslash. */
  quoted: boolean;
  /** In source order, nested ones included; those inside a substitution are in its body. */
  expansions: readonly Expansion[];
}

export interface Heredoc {
  /** Offset of the `<<`. */
  start: number;
  delimiter: string;
  expands: boolean;
  stripsTabs: boolean;
  body: Word;
}

export interface Redirect extends Span {
  /** The descriptor as written before the operator, or empty. */
  descriptor: string;
  operator: string;
  target: Word;
  heredoc: Heredoc | undefined;
}

export interface SimpleCommand extends Span {
  kind: 'simple';
  assignments: readonly Word[];
  words: readonly Word[];
  redirects: readonly Redirect[];
}

export interface Pipeline extends Span {
  kind: 'pipeline';
  negated: boolean;
  commands: Command[];
}

/** Commands joined by `&&` and `||`. */
export interface Chain extends Span {
  kind: 'chain';
  commands: Command[];
  operators: ('&&' | '||')[];
}

/** `{ }`, `( )`, a background job, or the body of a bats `@test`. */
export interface Group extends Span {
  kind: 'group';
  subshell: boolean;
  body: Command[];
}

export interface Conditional extends Span {
  kind: 'if';
  branches: { condition: Command[]; body: Command[] }[];
  otherwise: Command[] | undefined;
}

export interface Loop extends Span {
  kind: 'loop';
  variables: readonly Word[];
  /** The words looped over. Absent in `for x; do`, which loops over the arguments. */
  words: readonly Word[] | undefined;
  condition: Command[];
  body: Command[];
}

export interface CaseArm {
  patterns: Word[];
  body: Command[];
  fallsThrough: boolean;
}

export interface Case extends Span {
  kind: 'case';
  subject: Word;
  arms: CaseArm[];
}

/** `[[ ]]`, with its operators as words, or `(( ))` as one word. */
export interface Test extends Span {
  kind: 'test';
  arithmetic: boolean;
  words: Word[];
}

/** A compound command with redirections. */
export interface Redirected extends Span {
  kind: 'redirected';
  command: Command;
  redirects: Redirect[];
}

export interface FunctionDefinition extends Span {
  kind: 'function';
  /** zsh allows several names, or none for a function that runs at once. */
  names: Word[];
  /** Where the compound command that is its body starts. */
  bodyStart: number;
  body: Command[];
  /** The arguments of an anonymous function. */
  words: readonly Word[];
  /** The nearest named function around this one. */
  parent: FunctionDefinition | undefined;
}

export type Command =
  SimpleCommand | Pipeline | Chain | Group | Conditional | Loop | Case | Test | Redirected | FunctionDefinition;

export interface Comment extends Span {
  /** False when code precedes it on its line. */
  ownLine: boolean;
  lineStart: number;
}

/** A quote or block that never closes. */
export interface Unclosed extends Span {
  opener: string;
  closer: string;
}

export interface Script {
  text: string;
  dialect: Dialect;
  body: Command[];
  /** The named function definitions, in source order. */
  functions: FunctionDefinition[];
  comments: Comment[];
  heredocs: Heredoc[];
  unclosed: Unclosed | undefined;
  /** Where the data that follows the script's last command starts, as in a self-extracting archive. */
  payloadStart: number | undefined;
}

import type { Span } from '../shell/syntax.js';
import type { Edit } from '../text/edits.js';

export interface DocSettings {
  /** A convention's name, or `auto`. */
  convention: string;
  /** The project's own tags. */
  tags: readonly string[];
}

/** `noise` is never documentation; `code` is documentation only beside prose, as an example. */
export type LineKind = 'text' | 'blank' | 'code' | 'ruler' | 'noise';

/** One line of a comment or of a here-document header. The span runs from the `#` to the line end. */
export interface DocLine extends Span {
  lineStart: number;
  /** `#`, `##`, `#/` or `#@`; empty outside a comment. */
  marker: string;
  /** What follows the marker and one space. */
  text: string;
  textStart: number;
  kind: LineKind;
  /** Whether it stands in a fenced sample or an example, where it is no tag, directive or ruler. */
  isSample?: true;
}

/** A tag or section heading. The span is its name, as written. */
export interface Tag extends Span {
  /** The full name where a short form was written. */
  name: string;
  written: string;
  line: DocLine;
  /** The rest of the tag's own line. */
  value: string;
  valueStart: number;
  /** The lines that continue it. */
  more: DocLine[];
  /** The position or exit code that it is about. */
  number?: number | undefined;
  /** Whether it says that there is nothing of its kind. */
  saysNone?: boolean;
}

/** An entry of a doc. The span is the part of its line that names it. */
export interface DocEntry extends Span {
  text: string;
}

export interface DocArgument extends DocEntry {
  /** Absent for "all the others". */
  position: number | undefined;
  /** `$1`, `$@`, or the name that stands for it. */
  label: string;
  type: string;
  /** Whether it may stand for more than one argument. */
  variadic: boolean;
  /** What the function calls it. */
  name?: string | undefined;
}

export interface DocOption extends DocEntry {
  names: string[];
  /** As written, such as `-o <file> | --output=<file>`. */
  label: string;
}

export interface DocExitCode extends DocEntry {
  /** As written: `1`, `>0`, `2-4`; empty for a return value that is no code. */
  label: string;
}

export interface DocVariable extends DocEntry {
  name: string;
  type: string;
}

/** A tag that no other field holds: the project's own, an unknown one, or a note. The span is its name. */
export interface DocExtra extends DocEntry {
  /** Without its `@`. */
  name: string;
}

/** What a doc says, whatever its convention. */
export interface Doc {
  convention: string;
  /** Its lines, without directives, notices and rulers. */
  lines: DocLine[];
  tags: Tag[];
  /** Whether it stands in the function's body, as a string or a comment. */
  isDocstring: boolean;
  /** Whether only its words tie it to what it describes, as with a banner above a blank line. Generators miss it. */
  isLoose: boolean;
  /** What its tags show that it is about: something that is called, a variable, or either of the two. */
  describes: 'call' | 'variable' | 'definition' | undefined;
  description: string;
  /** Whether it has a place for arguments, so that one can be missing from it. */
  listsArguments: boolean;
  arguments: DocArgument[];
  options: DocOption[];
  exitCodes: DocExitCode[];
  /** The variables that it sets. */
  sets: DocVariable[];
  /** The environment variables that it reads. */
  environment: DocVariable[];
  stdin: string[];
  stdout: string[];
  stderr: string[];
  examples: string[];
  see: DocEntry[];
  warnings: string[];
  labels: string[];
  extras: DocExtra[];
  usage: string;
  /** Single values: `audience`, `stability`, `replaceable`, `since`, `deprecated`, `input`, and a header's file tags. */
  fields: Partial<Record<DocField, string>>;
  noArguments: boolean;
  internal: boolean;
}

export type DocField =
  | 'audience'
  | 'stability'
  | 'replaceable'
  | 'since'
  | 'deprecated'
  | 'input'
  | 'name'
  | 'brief'
  | 'author'
  | 'license'
  | 'version';

export function emptyDoc(convention: string, lines: DocLine[] = [], tags: Tag[] = []): Doc {
  return {
    convention,
    lines,
    tags,
    isDocstring: false,
    isLoose: false,
    describes: undefined,
    description: '',
    listsArguments: false,
    arguments: [],
    options: [],
    exitCodes: [],
    sets: [],
    environment: [],
    stdin: [],
    stdout: [],
    stderr: [],
    examples: [],
    see: [],
    warnings: [],
    labels: [],
    extras: [],
    usage: '',
    fields: {},
    noArguments: false,
    internal: false,
  };
}

/** Something about the code that a doc can state. */
export type Fact =
  | {
      kind: 'argument';
      position: number;
      name?: string | undefined;
      fallback?: string | undefined;
      optional?: boolean | undefined;
    }
  | { kind: 'rest' }
  | { kind: 'no-arguments' }
  | { kind: 'option'; names: string[]; takesValue: boolean; isJoined?: boolean }
  | { kind: 'exit-code'; code: number }
  | { kind: 'global'; name: string; isArray: boolean }
  | { kind: 'output'; stream: 'stdout' | 'stderr' };

export interface TagFault extends Span {
  kind: 'unknown' | 'malformed' | 'conflict';
  tag: string;
  /** What is wrong, as the start of a sentence. */
  problem: string;
  /** The way out, as whole sentences. */
  advice: string;
  edit?: Edit | undefined;
}

/** Comment lines, without indentation, to put after a line of a doc. */
export interface Addition {
  after: DocLine;
  lines: string[];
}

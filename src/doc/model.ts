import type { Span } from '../shell/syntax.js';
import type { Edit } from '../text/edits.js';

export const CONVENTION_NAMES = ['shdoc', 'yetus', 'shelldoc', 'google', 'plain'] as const;
export type ConventionName = (typeof CONVENTION_NAMES)[number];

export interface DocSettings {
  convention: ConventionName | 'auto';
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

/** What a doc says, whatever its convention. */
export interface Doc {
  convention: ConventionName;
  /** Its lines, without directives, notices and rulers. */
  lines: DocLine[];
  tags: Tag[];
  /** Whether it is a string in the body rather than a comment. */
  isDocstring: boolean;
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
  usage: string;
  /** The tag's value that shows how to call the function, and so should start with its name. */
  signature: DocEntry | undefined;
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

export function emptyDoc(convention: ConventionName, lines: DocLine[], tags: Tag[] = []): Doc {
  return {
    convention,
    lines,
    tags,
    isDocstring: false,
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
    usage: '',
    signature: undefined,
    fields: {},
    noArguments: false,
    internal: false,
  };
}

/** Something about the code that a doc can state. */
export type Fact =
  | { kind: 'argument'; position: number; name?: string | undefined; fallback?: string | undefined }
  | { kind: 'rest' }
  | { kind: 'no-arguments' }
  | { kind: 'option'; names: string[]; takesValue: boolean }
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

/** What code outside a convention may ask about it. A trait that is absent does not hold. */
export interface Traits {
  /** An argument's entry states its position. Otherwise entries count by their order. */
  numbersArguments?: true;
  /** An argument's entry is its name, and no sentence. */
  namesArguments?: true;
  /** What it lists as returned is always an exit code, and never a value that is printed. */
  returnsOnlyCodes?: true;
  /** It has tags for a file's header too. */
  tagsHeaders?: true;
  /** Its generator leaves out a file that has the ignore marker, so the marker has a use in a documented file. */
  publishesUnlessIgnored?: true;
}

export interface Convention {
  traits: Traits;
  name: ConventionName;
  /** How a block in it starts, for messages. */
  looksLike: string;
  /** Whether blank lines may stand between a block and its function. */
  allowsGap: boolean;
  /** The tags that it defines, with the values that each allows, if those are few. */
  tags: ReadonlyMap<string, readonly string[]>;
  requiredTags: readonly string[];
  /** The kinds of fact for which its docs have a list. */
  lists: readonly Fact['kind'][];
  read(lines: DocLine[], settings: DocSettings): Doc;
  faults(doc: Doc, settings: DocSettings, isHeader: boolean): TagFault[];
  skeleton(name: string, facts: readonly Fact[]): string[];
  /** The lines that add facts of one kind to a doc, if they can be placed. */
  add(doc: Doc, facts: readonly Fact[]): Addition[];
}

/** What owns the comments of a script. */
import type { Doc, DocSettings, Tag } from '../doc/model.js';
import type { ScriptFacts } from '../shell/facts/scope.js';
import type { FunctionDefinition, Span } from '../shell/syntax.js';
import type { LineIndex } from '../text/lines.js';
import type { Blocks } from './blocks.js';

export interface FunctionEntry {
  name: string;
  /** zsh can define several at once. */
  names: string[];
  nameSpan: Span;
  definition: FunctionDefinition;
  /** The start of the line that a doc must touch. */
  anchor: number;
  doc: Doc | undefined;
  /** Whether tags stand above it, cut off by a blank line. */
  hasDetachedDoc: boolean;
}

export interface DetachedDoc {
  doc: Doc;
  tag: Tag;
  /** The function that it would document but for the blank lines. */
  function: FunctionEntry | undefined;
  /** Those blank lines. */
  gaps: Span[];
}

export interface DocumentedVariable extends Span {
  name: string;
  doc: Doc;
}

export interface Section {
  start: number;
  title: string;
  description: string;
}

export interface Ownership {
  header: Doc | undefined;
  /** Where the first real command starts. */
  preambleEnd: number;
  /** A place on the last line of the last here-document, string or template comment before that. */
  asideEnd: number | undefined;
  functions: FunctionEntry[];
  variables: DocumentedVariable[];
  sections: Section[];
  detached: DetachedDoc[];
}

export interface Source {
  facts: ScriptFacts;
  blocks: Blocks;
  lines: LineIndex;
  fileName: string;
  settings: DocSettings;
}

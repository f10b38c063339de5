/** The reference: what a set of scripts documents and does, with names resolved across them. It holds no syntax trees. */
import type { Hook } from '../../shell/facts/features.js';
import type { Dialect } from '../../shell/syntax.js';
import type { Block } from '../document/model.js';
import type { DocContent } from '../manual/doc-content.js';
import type { Manual } from '../manual/manual.js';
import type { InterfaceContent } from '../manual/interface-content.js';

/** A function's body, or a script's top level. */
export interface Body {
  file: FileReference;
  /** The commands that it runs and that could be functions, each with the location of the file that the workspace finds it in. */
  commands: { name: string; home: string | undefined }[];
  features: string[];
  exports: string[];
  /** The variables that it reads and does not declare local. */
  reads: string[];
  calls: FunctionReference[];
  calledBy: Body[];
  /** The exported variables that it reads, each with the body that exports it. */
  uses: { name: string; from: Body }[];
  /** Absent for a script's top level. */
  name?: string;
}

export interface SectionReference {
  title: string;
  description: string;
}

export interface FunctionReference extends Body {
  name: string;
  line: number;
  endLine: number;
  documented: boolean;
  /** Whether its doc has a description of its author's, even if a placeholder is left elsewhere in it. */
  isWritten: boolean;
  internal: boolean;
  nested: boolean;
  convention: string | null;
  section: SectionReference | undefined;
  doc: DocContent;
  /** The help that the script prints for it. */
  help: Block[];
  /** The line of each of `doc.see`. */
  seeLines: number[];
}

export interface VariableReference {
  name: string;
  line: number;
  doc: DocContent;
}

export interface FileReference {
  /** As it is shown: with `/`, and never absolute. */
  path: string;
  /** As the workspace knows it. It never reaches the output. */
  location: string;
  /** The locations of the files that it sources, the nearest first. */
  sourced: string[];
  kind: 'command' | 'library';
  shell: Dialect;
  text: string;
  doc: DocContent;
  manual: Manual;
  /** For a command whose manual has no synopsis. */
  impliedSynopsis: string | undefined;
  interface: InterfaceContent;
  subscripts: { name: string; location: string; summary: string }[];
  summary: string;
  seeLines: number[];
  sections: SectionReference[];
  variables: VariableReference[];
  hooks: Hook[];
  autoloads: string[];
  /** As written. */
  sources: string[];
  functions: FunctionReference[];
  /** Absent only while the file is being described. */
  body?: Body;
}

export interface Reference {
  files: FileReference[];
  functionNamed: (name: string, from: FileReference) => FunctionReference | undefined;
  /** One for each `@see` that names a function that is in no input. */
  warnings: string[];
}

/** Which of the reference is published. */
export interface Selection {
  /** Whether internal, nested and undocumented functions get entries. */
  all: boolean;
  /** Whether private names are left out, wherever they would appear. */
  onlyPublic: boolean;
  /** Whether facts from the code are shown. */
  showsCode: boolean;
}

export function isWithheld({ name, doc }: { name?: string; doc?: DocContent }, { onlyPublic }: Selection): boolean {
  return onlyPublic && (name?.startsWith('_') === true || doc?.fields.audience?.toLowerCase() === 'private');
}

/** Whether a call to or from a body may be told. */
export function isMentionable(body: Body | FunctionReference, selection: Selection): boolean {
  return !isWithheld(body, selection) && !(selection.onlyPublic && 'internal' in body && body.internal);
}

export function shownFunctions({ functions }: FileReference, selection: Selection): FunctionReference[] {
  const isPublished = ({ isWritten, help, internal, nested }: FunctionReference): boolean =>
    (isWritten || help.length > 0) && !internal && !nested;
  return functions.filter((entry) => isMentionable(entry, selection) && (selection.all || isPublished(entry)));
}

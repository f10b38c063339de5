/** The reference: what a set of scripts documents and does, with names resolved across them. It holds no syntax trees. */
import type { FunctionEntry } from '../comments/ownership.js';
import type { ShellFile } from '../comments/shell-file.js';
import { isFinished } from '../doc/placeholders.js';
import {
  type Hook,
  autoloadsOf,
  featuresOf,
  hooksOf,
  sortedNames,
  sourcesOf,
  variablesRead,
} from '../shell/facts/features.js';
import type { Scope } from '../shell/facts/scope.js';
import type { Dialect } from '../shell/syntax.js';
import { countAtMost } from '../text/lines.js';
import { type DocContent, contentOf, contentOfFile } from './doc-content.js';

/** A function's body, or a script's top level. */
export interface Body {
  file: FileReference;
  /** The names of the commands that it runs and that could be functions. */
  commands: string[];
  features: string[];
  exports: string[];
  /** The variables that it reads and does not declare local. */
  reads: string[];
  calls: FunctionReference[];
  /** The exported variables that it reads, each with the body that exports it. */
  uses: { name: string; from: Body }[];
  /** Absent for a script's top level. */
  name?: string;
}

export interface FunctionReference extends Body {
  name: string;
  line: number;
  endLine: number;
  documented: boolean;
  internal: boolean;
  nested: boolean;
  convention: string | null;
  section: string | null;
  doc: DocContent;
  calledBy: Body[];
  /** The line of each of `doc.see`. */
  seeLines: number[];
}

export interface FileReference {
  /** With `/`, and never absolute. */
  path: string;
  shell: Dialect;
  doc: DocContent;
  seeLines: number[];
  sections: { title: string; description: string }[];
  variables: { name: string; line: number; description: string }[];
  hooks: Hook[];
  autoloads: string[];
  sources: string[];
  functions: FunctionReference[];
  /** Absent only while the file is being described. */
  body?: Body;
}

function describeBody(file: FileReference, scope: Scope): Body {
  const { calls, variables } = scope;
  return {
    file,
    commands: sortedNames(calls.filter((call) => !call.bypassesFunctions).map((call) => call.name)),
    features: featuresOf(calls),
    exports: sortedNames(variables.exported),
    reads: variablesRead(scope.body).filter((name) => !variables.locals.has(name)),
    calls: [],
    uses: [],
  };
}

/** A first line such as `FUNCTION: name` only repeats the heading. */
function withoutTitle(content: DocContent, name: string): DocContent {
  const [, title, rest = ''] =
    /^(?:FUN(?:CTION)?:? *)?(\S+?)(?:\(\))?:?(?:\n+([^]*))?$/i.exec(content.description) ?? [];
  return title === name ? { ...content, description: rest } : content;
}

function describeFunction(
  file: FileReference,
  source: ShellFile,
  entry: FunctionEntry,
  section: string | null,
): FunctionReference[] {
  const { doc, definition } = entry;
  const documented = isFinished(doc);
  const body = describeBody(file, source.scopeOf(entry));
  return entry.names.map((name) => ({
    ...body,
    name,
    line: source.lines.lineOf(definition.start),
    endLine: source.lines.lineOf(definition.end - 1),
    documented,
    internal: doc?.internal ?? false,
    nested: definition.parent !== undefined,
    convention: doc?.convention ?? null,
    section,
    doc: withoutTitle(contentOf(documented ? doc : undefined), name),
    calledBy: [],
    seeLines: doc?.see.filter(({ text }) => text !== '').map(({ start }) => source.lines.lineOf(start)) ?? [],
  }));
}

export function describeFile(source: ShellFile, path: string): FileReference {
  const { script, facts, owners, header, lines } = source;
  const allCalls = source.allCalls();
  const content = contentOfFile(source);
  const file: FileReference = {
    path,
    shell: script.dialect,
    doc: header && !isFinished(header) ? { ...contentOf(undefined), usage: content.usage } : content,
    seeLines: header?.see.filter(({ text }) => text !== '').map(({ start }) => lines.lineOf(start)) ?? [],
    sections: owners.sections.map(({ title, description }) => ({ title, description })),
    variables: owners.variables
      .filter(({ doc }) => !doc.internal)
      .map(({ name, start, doc }) => ({ name, line: lines.lineOf(start), description: doc.description })),
    hooks: hooksOf(script, allCalls),
    autoloads: autoloadsOf(script, allCalls),
    sources: sourcesOf(script, allCalls),
    functions: [],
  };
  const sectionStarts = owners.sections.map((section) => section.start);
  file.body = describeBody(file, facts.topLevel);
  file.functions = source.functions.flatMap((entry) =>
    describeFunction(
      file,
      source,
      entry,
      owners.sections[countAtMost(sectionStarts, entry.definition.start) - 1]?.title ?? null,
    ),
  );
  return file;
}

export function bodiesOf(file: FileReference): Body[] {
  return [...(file.body ? [file.body] : []), ...file.functions];
}

/** Whether a function belongs in a reference that was not asked for `--all`. */
export function isPublic({ documented, internal, nested }: FunctionReference): boolean {
  return documented && !internal && !nested;
}

/** The functions that need no doc. The rule and coverage both ask here. */
import { generatedRegions } from '../../comments/generated-regions.js';
import type { FunctionEntry } from '../../comments/ownership.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { speaksOfGroup, textsOf, wordsOf } from '../../comments/wording.js';
import { once } from '../../text/once.js';
import { spanAt } from '../../text/spans.js';
import { wildcardMatcher } from '../../text/wildcard.js';
import { hooksOf } from '../../workspace/hooks.js';
import { isAlias } from '../../workspace/stubs.js';
import { isSetAside } from '../../workspace/vendored.js';
import type { Workspace } from '../../workspace/workspace.js';
import { describedElsewhere } from './described-elsewhere.js';
import { opensWithDescription } from './description-variable.js';
import { explainsItself } from './obvious-functions.js';
import { isInUse, smallFunctionsOf } from './small.js';

/** The options of `undocumented-function`, which coverage follows too. */
export type ExemptionOptions = {
  ignore: readonly string[];
  nested: boolean;
  redefined: boolean;
  obvious: boolean;
  minLines: number;
};

/** Runs of one-line definitions on consecutive lines. */
function tablesOf({ functions, lines }: ShellFile): FunctionEntry[][] {
  const tables: FunctionEntry[][] = [];
  let previousLine = -1;
  for (const entry of functions) {
    const line = lines.lineOf(entry.definition.start);
    if (lines.lineOf(entry.definition.end - 1) !== line) continue;
    if (line !== previousLine + 1) tables.push([]);
    tables.at(-1)?.push(entry);
    previousLine = line;
  }
  return tables;
}

/** Whether the comment above a table is about all its rows: it says so, or they are variants of one name. */
function isDocumentedTogether(file: ShellFile, table: readonly FunctionEntry[]): boolean {
  const lines = table[0]?.doc?.lines ?? [];
  if (table.length < 2 || (lines[0]?.start ?? -1) < file.owners.preambleEnd) return false;
  const prefixes = new Set(table.map(({ name }) => wordsOf(name)[0]));
  return speaksOfGroup(textsOf(lines)) || (table.length > 2 && prefixes.size === 1);
}

const SHORTEST_ROW_OF_ALIASES = 3;

/** The functions that stand in for aliases, several in a row. */
function aliasesInRows(file: ShellFile): Set<FunctionEntry> {
  const rows: FunctionEntry[][] = [[]];
  for (const entry of file.functions) {
    if (isAlias(file, entry)) rows.at(-1)?.push(entry);
    else rows.push([]);
  }
  return new Set(rows.filter((row) => row.length >= SHORTEST_ROW_OF_ALIASES).flat());
}

const matchers = new WeakMap<readonly string[], (name: string) => boolean>();

/** A test for the functions that need no doc. */
export function exemptions(
  { file, workspace }: { file: ShellFile; workspace: Workspace },
  { ignore, nested, redefined, obvious, minLines }: ExemptionOptions,
): (entry: FunctionEntry) => boolean {
  const isIgnored = matchers.get(ignore) ?? wildcardMatcher(ignore);
  matchers.set(ignore, isIgnored);
  const isDocumented = (name: string): boolean => documented().has(name);
  const documented = once(
    () => new Set(file.functions.flatMap((entry) => ((entry.doc ?? entry.hasDetachedDoc) ? entry.names : []))),
  );
  const rows = once(
    () => new Set(tablesOf(file).flatMap((table) => (isDocumentedTogether(file, table) ? table.slice(1) : []))),
  );
  const aliases = once(() => aliasesInRows(file));
  const small = once(() => smallFunctionsOf(file, workspace));
  const isAside = once(() => isSetAside(file, workspace));
  const generated = once(() => generatedRegions(file));
  const isDescribedElsewhere = describedElsewhere(file, workspace);
  const isHook = hooksOf(file, workspace);
  // In a plug-in of settings and one function, the description is about that function.
  const isDescribed = once(
    () => file.functions.length === 1 && file.script.body.at(-1)?.kind === 'function' && opensWithDescription(file),
  );
  const isObvious = (entry: FunctionEntry): boolean =>
    explainsItself(file, entry) ||
    isDescribed() ||
    [rows, aliases].some((set) => set().has(entry)) ||
    (small().has(entry) && isInUse(entry, file, workspace)) ||
    isDescribedElsewhere(entry) ||
    isAside() ||
    isHook(entry);
  return (entry) => {
    const { names, definition } = entry;
    if (definition.parent && (!nested || names[0] === '__docstring__')) return true;
    if (names.every((name) => isIgnored(name) || (!redefined && isDocumented(name)))) return true;
    if (!obvious && (spanAt(generated(), definition.start) || isObvious(entry))) return true;
    return minLines > 1 && file.lines.lineOf(definition.end - 1) - file.lines.lineOf(definition.start) + 1 < minLines;
  };
}

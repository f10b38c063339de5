import type { FunctionEntry } from '../comments/ownership.js';
import type { ShellFile } from '../comments/shell-file.js';
import { wildcardMatcher } from '../text/wildcard.js';

/** The options of `undocumented-function`, which coverage follows too. */
export type ExemptionOptions = {
  ignore: readonly string[];
  nested: boolean;
  redefined: boolean;
  minLines: number;
};

const matchers = new WeakMap<readonly string[], (name: string) => boolean>();

/** A test for the functions that need no doc. */
export function exemptions(
  file: ShellFile,
  { ignore, nested, redefined, minLines }: ExemptionOptions,
): (entry: FunctionEntry) => boolean {
  const isIgnored = matchers.get(ignore) ?? wildcardMatcher(ignore);
  matchers.set(ignore, isIgnored);
  const documented = new Set(
    redefined ? [] : file.functions.flatMap((entry) => ((entry.doc ?? entry.hasDetachedDoc) ? entry.names : [])),
  );
  return ({ names, definition }) => {
    if (definition.parent && (!nested || names[0] === '__docstring__')) return true;
    if (names.every((name) => isIgnored(name) || documented.has(name))) return true;
    return minLines > 1 && file.lines.lineOf(definition.end - 1) - file.lines.lineOf(definition.start) + 1 < minLines;
  };
}

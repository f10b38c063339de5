import { isFinished } from './skeleton.js';
import { readDirectives, suppress } from './directives.js';
import { type ExemptionOptions, exemptions } from './exemptions.js';
import type { ShellFile } from '../comments/shell-file.js';
import type { LintConfig } from './rule.js';

export interface Tally {
  documented: number;
  /** Documented and missing together. Exempt items are in neither. */
  total: number;
  exempt: number;
}

export interface FileCoverage {
  headers: Tally;
  functions: Tally;
  /** The functions that count as missing. */
  missing: { name: string; line: number }[];
}

export const NO_ITEMS: Tally = { documented: 0, total: 0, exempt: 0 };

export function sum(...tallies: Tally[]): Tally {
  return tallies.reduce(
    (a, b) => ({ documented: a.documented + b.documented, total: a.total + b.total, exempt: a.exempt + b.exempt }),
    NO_ITEMS,
  );
}

/** An item is exempt where the config's rules would not ask for its doc, whether or not it has one. */
export function measureCoverage(file: ShellFile, { rules }: LintConfig): FileCoverage {
  const directives = readDirectives(file);
  const required = <Item extends { at: { start: number; end: number } }>(rule: string, items: Item[]): Item[] =>
    rules.get(rule)?.level === 'off' ? [] : suppress(directives, rule, items);
  const options = rules.get('undocumented-function')?.options as ExemptionOptions;
  const isExemptByKind = exemptions(file, { ...options, redefined: true });
  const isExempt = exemptions(file, options);
  const candidates = file.functions.filter(
    (entry) => !((entry.doc ?? entry.hasDetachedDoc) ? isExemptByKind : isExempt)(entry),
  );
  const counted = required(
    'undocumented-function',
    candidates.map((entry) => ({ at: entry.nameSpan, entry })),
  );
  const missing = counted
    .filter(({ entry }) => !isFinished(entry.doc))
    .map(({ entry, at }) => ({ name: entry.name, line: file.lines.lineOf(at.start) }));
  const needsHeader =
    (file.script.body.length > 0 || file.header !== undefined) &&
    required('missing-header', [{ at: { start: 0, end: 0 } }]).length > 0;
  return {
    headers: {
      documented: Number(needsHeader && isFinished(file.header)),
      total: Number(needsHeader),
      exempt: Number(!needsHeader),
    },
    functions: {
      documented: counted.length - missing.length,
      total: counted.length,
      exempt: file.functions.length - counted.length,
    },
    missing,
  };
}

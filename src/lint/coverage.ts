import { opensDescription } from '../conventions/block-parts.js';
import type { Doc } from '../doc/model.js';
import { isFinished } from '../doc/placeholders.js';
import { readDirectives, suppress } from './directives.js';
import { type ExemptionOptions, exemptions } from './exemptions/function.js';
import { needsHeader } from './exemptions/header.js';
import type { ShellFile } from '../comments/shell-file.js';
import type { Workspace } from '../workspace/workspace.js';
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

/** A doc with a placeholder, or whose tag for a description is empty, does not yet say what its subject does. */
function isWritten(doc: Doc | undefined): boolean {
  if (!doc || !isFinished(doc)) return false;
  return doc.description !== '' || !!doc.fields.brief || !doc.lines.some(opensDescription);
}

/** An item is exempt where the config's rules would not ask for its doc, whether or not it has one. */
export function measureCoverage(file: ShellFile, { rules }: LintConfig, workspace: Workspace): FileCoverage {
  const directives = readDirectives(file);
  const required = <Item extends { at: { start: number; end: number } }>(rule: string, items: Item[]): Item[] =>
    rules.get(rule)?.level === 'off' ? [] : suppress(directives, rule, items);
  const options = rules.get('undocumented-function')?.options as ExemptionOptions;
  const isExemptByKind = exemptions({ file, workspace }, { ...options, redefined: true });
  const isExempt = exemptions({ file, workspace }, options);
  const candidates = file.functions.filter(
    (entry) => !((entry.doc ?? entry.hasDetachedDoc) ? isExemptByKind : isExempt)(entry),
  );
  const counted = required(
    'undocumented-function',
    candidates.map((entry) => ({ at: entry.nameSpan, entry })),
  );
  const missing = counted
    .filter(({ entry }) => !isWritten(entry.doc))
    .map(({ entry, at }) => ({ name: entry.name, line: file.lines.lineOf(at.start) }));
  const countsHeader =
    (file.header !== undefined ||
      needsHeader({ file, workspace }, rules.get('missing-header')?.options.always === true)) &&
    required('missing-header', [{ at: { start: 0, end: 0 } }]).length > 0;
  return {
    headers: {
      documented: Number(countsHeader && isWritten(file.header)),
      total: Number(countsHeader),
      exempt: Number(!countsHeader),
    },
    functions: {
      documented: counted.length - missing.length,
      total: counted.length,
      exempt: file.functions.length - counted.length,
    },
    missing,
  };
}

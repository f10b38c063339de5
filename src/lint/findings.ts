import type { ShellFile } from '../comments/shell-file.js';
import { groupBy } from '../text/group-by.js';
import { remedyOf } from './fix.js';
import { type Problem, type Severity, safetyOf } from './rule.js';
import { isGuarded } from './withheld.js';

/** Lines and columns start at 1. Columns count UTF-16 units, and `endColumn` is one past the last. */
export interface Finding {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  rule: string;
  severity: Severity;
  message: string;
  /** The function or variable that it is about, or null for the file. */
  symbol: string | null;
  /** Whether `--fix` would mend it. */
  fixable: boolean;
}

export type Location = Pick<Finding, 'line' | 'column' | 'endLine' | 'endColumn'>;

/** A location never leaves its first line: code scanning shows an alert only if all its lines are in the diff. */
export function locate({ lines }: ShellFile, { at }: Problem): Location {
  const { line, column } = lines.positionOf(at.start);
  return {
    line,
    column,
    endLine: line,
    endColumn: column + Math.max(0, Math.min(at.end, lines.endOf(line)) - at.start),
  };
}

/** The kind of fix that a problem has in this file. */
export function fixKind(file: ShellFile, problem: Problem): 'safe' | 'unsafe' | undefined {
  if (!problem.fix) return undefined;
  const isSure = problem.hasFix && !isGuarded(file);
  return isSure || remedyOf(file, problem).edits.length > 0 ? safetyOf(problem) : undefined;
}

/** A sentence for each reason why fixes of these problems are withheld. */
export function withheldNotes(file: ShellFile, problems: readonly Problem[]): string[] {
  const fixable = problems.filter((problem) => problem.fix);
  if (fixable.length === 0 || !isGuarded(file)) return [];
  const reasons = fixable.flatMap((problem) => remedyOf(file, problem).withheld ?? []);
  return [...groupBy(reasons, (reason) => reason)].map(([reason, { length }]) =>
    length === 1 ? `1 fix is withheld: it would ${reason}.` : `${length} fixes are withheld: they would ${reason}.`,
  );
}

export function toFinding(file: ShellFile, problem: Problem, unsafe = false): Finding {
  const kind = fixKind(file, problem);
  const { rule, severity, message, symbol = null } = problem;
  return {
    ...locate(file, problem),
    rule: rule.name,
    severity,
    message,
    symbol,
    fixable: kind === 'safe' || (kind === 'unsafe' && unsafe),
  };
}

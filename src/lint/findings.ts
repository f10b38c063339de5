import type { ShellFile } from '../comments/shell-file.js';
import { editsOf } from './fix.js';
import { type Problem, type Severity, safetyOf } from './rule.js';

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

const fixableByFix = new WeakMap<object, boolean>();

/** The kind of fix that a problem has in this file. */
export function fixKind(file: ShellFile, problem: Problem): 'safe' | 'unsafe' | undefined {
  if (!problem.fix) return undefined;
  let fixable = fixableByFix.get(problem.fix);
  if (fixable === undefined) fixableByFix.set(problem.fix, (fixable = editsOf(file, problem).length > 0));
  return fixable ? safetyOf(problem) : undefined;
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

import type { Problem } from './rule.js';

/** How often each finding was there before. It is keyed by `identityOf`, so it outlives moved lines and reworded messages. */
export type KnownFindings = ReadonlyMap<string, number>;

export function identity(rule: string, symbol = '', subject = ''): string {
  return JSON.stringify([rule, symbol, subject]);
}

export function identityOf({ rule, symbol, subject }: Problem): string {
  return identity(rule.name, symbol, subject);
}

export function countFindings(problems: readonly Problem[]): KnownFindings {
  const counts = new Map<string, number>();
  for (const key of problems.map(identityOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** The problems beyond the known count of their kind. */
export function withoutKnown(problems: Problem[], known: KnownFindings | undefined): Problem[] {
  if (!known || known.size === 0) return problems;
  const left = new Map(known);
  const hidden = new Set(
    problems.filter((problem) => {
      const key = identityOf(problem);
      const count = left.get(key) ?? 0;
      left.set(key, count - 1);
      return count > 0;
    }),
  );
  // A fix that also mends a known finding would rewrite what was to be left alone.
  const sharedFixes = new Set([...hidden].map((problem) => problem.fix));
  return problems
    .filter((problem) => !hidden.has(problem))
    .map((problem) => (sharedFixes.has(problem.fix) ? { ...problem, fix: undefined } : problem));
}

/** Two records of the same past do not add up. */
export function largerCounts(a: KnownFindings | undefined, b: KnownFindings | undefined): KnownFindings | undefined {
  return a && b ? new Map([...a, ...[...b].filter(([key, count]) => count > (a.get(key) ?? 0))]) : (a ?? b);
}

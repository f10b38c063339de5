import { type KnownFindings, countFindings } from '../lint/known-findings.js';
import type { Analysis, Target } from '../lint/lint.js';

/** The known findings that a script still has. One that this run did not look for is not taken for fixed. */
export function unfixed(known: KnownFindings, { file, problems }: Analysis, { config }: Target): KnownFindings {
  if (file.script.unclosed) return known;
  const present = countFindings(problems);
  const kept = [...known].map(([key, count]): [string, number] => {
    const [rule = ''] = JSON.parse(key) as string[];
    const hasRun = (config.rules.get(rule)?.level ?? 'off') !== 'off';
    return [key, hasRun ? Math.min(count, present.get(key) ?? 0) : count];
  });
  return new Map(kept.filter(([, count]) => count > 0));
}

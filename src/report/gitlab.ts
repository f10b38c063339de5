import { createHash } from 'node:crypto';
import { relativePath } from '../files/paths.js';
import { identityOf } from '../lint/known-findings.js';
import { toJson } from './json-text.js';
import type { ReporterFactory } from './reporter.js';

/** GitLab's Code Quality report. A fingerprint is unique in the run, and stays the same when lines move. */
export const gitlab: ReporterFactory = ({ root }) => {
  const issues: object[] = [];
  return {
    add({ path: absolute, file, problems }) {
      const path = relativePath(root, absolute);
      const occurrences = new Map<string, number>();
      for (const problem of problems) {
        const identity = identityOf(problem);
        const count = (occurrences.get(identity) ?? 0) + 1;
        occurrences.set(identity, count);
        issues.push({
          description: problem.message,
          check_name: problem.rule.name,
          fingerprint: createHash('sha256')
            .update(JSON.stringify([path, identity, count]))
            .digest('hex'),
          severity: problem.severity === 'error' ? 'major' : 'minor',
          location: { path, lines: { begin: file.lines.lineOf(problem.at.start) } },
        });
      }
    },
    finish: () => `${toJson(issues, 2)}\n`,
  };
};

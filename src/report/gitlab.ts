import { createHash } from 'node:crypto';
import { relativePath } from '../files/paths.js';
import { identityOf } from '../lint/known-findings.js';
import { toJson } from './json-text.js';
import type { ReporterFactory } from './reporter.js';

/** GitLab's Code Quality report. A fingerprint is unique in the run, and stays the same when lines move. */
export const gitlab: ReporterFactory<object[]> = ({ root }) => ({
  describe({ path: absolute, file, problems }) {
    const path = relativePath(root, absolute);
    const occurrences = new Map<string, number>();
    return problems.map((problem) => {
      const identity = identityOf(problem);
      const count = (occurrences.get(identity) ?? 0) + 1;
      occurrences.set(identity, count);
      return {
        description: problem.message,
        check_name: problem.rule.name,
        fingerprint: createHash('sha256')
          .update(JSON.stringify([path, identity, count]))
          .digest('hex'),
        severity: problem.severity === 'error' ? 'major' : 'minor',
        location: { path, lines: { begin: file.lines.lineOf(problem.at.start) } },
      };
    });
  },
  finish: (parts) => `${toJson(parts.flat(), 2)}\n`,
});

import { toFinding } from '../lint/findings.js';
import { toJson } from './json-text.js';
import type { ReporterFactory } from './reporter.js';
import { type Counted, Tally } from './statistics.js';

const counts: ReporterFactory<Counted> = ({ unsafe }) => ({
  describe: ({ shown, file, problems }) => ({
    shown,
    findings: problems.map((problem) => {
      const { rule, severity, fixable } = toFinding(file, problem, unsafe);
      return { rule, severity, fixable };
    }),
  }),
  finish(parts, summary) {
    const { rules, folders } = new Tally(parts);
    return `${toJson({ version: 1, rules, folders, summary }, 2)}\n`;
  },
});

const list: ReporterFactory<string> = ({ unsafe }) => ({
  describe: ({ shown, file, problems }) =>
    problems.map((problem) => `\n    ${toJson({ file: shown, ...toFinding(file, problem, unsafe) })}`).join(','),
  finish: (parts, summary) =>
    `{\n  "version": 1,\n  "findings": [${parts.join(',')}${parts.length > 0 ? '\n  ' : ''}],\n  "summary": ${toJson(summary)}\n}\n`,
});

export const json: ReporterFactory = (options) => (options.statistics ? counts : list)(options);

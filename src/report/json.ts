import { toFinding } from '../lint/findings.js';
import { toJson } from './json-text.js';
import type { ReporterFactory } from './reporter.js';
import { Tally } from './statistics.js';

const counts: ReporterFactory = ({ unsafe }) => {
  const tally = new Tally();
  return {
    add({ shown, file, problems }) {
      for (const problem of problems) tally.add(shown, problem, toFinding(file, problem, unsafe).fixable);
    },
    finish: (summary) => `${toJson({ version: 1, rules: tally.rules, folders: tally.folders, summary }, 2)}\n`,
  };
};

const list: ReporterFactory = ({ unsafe }) => {
  const findings: string[] = [];
  return {
    add({ shown, file, problems }) {
      for (const problem of problems)
        findings.push(`\n    ${toJson({ file: shown, ...toFinding(file, problem, unsafe) })}`);
    },
    finish: (summary) =>
      `{\n  "version": 1,\n  "findings": [${findings.join(',')}${findings.length > 0 ? '\n  ' : ''}],\n  "summary": ${toJson(summary)}\n}\n`,
  };
};

export const json: ReporterFactory = (options) => (options.statistics ? counts : list)(options);

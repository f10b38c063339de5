import { toFinding } from '../lint/findings.js';
import { toJson } from './json-text.js';
import type { ReporterFactory } from './reporter.js';

export const json: ReporterFactory = ({ unsafe }) => {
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

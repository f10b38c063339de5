import { differences } from '../../src/lint/differences.js';
import type { Rule } from '../../src/lint/rule.js';

export const staleExitCode: Rule = {
  name: 'stale-exit-code',
  description: 'A listed exit code cannot occur.',
  check(context) {
    for (const { exitCode, code, who, symbol } of differences(context, 'stale-exit-code')) {
      const message = `${who} cannot end with the exit code ${code}. Remove it from the doc, or return it.`;
      context.report({ at: exitCode.origin.span, message, symbol, subject: String(code) });
    }
  },
};

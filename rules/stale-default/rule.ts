import { differences } from '../../src/lint/differences.js';
import type { Rule } from '../../src/lint/rule.js';

export const staleDefault: Rule = {
  name: 'stale-default',
  description: "A stated default of an option, argument or variable is not the code's.",
  sparesTests: 'canned',
  check(context) {
    const { file, report } = context;
    for (const { subject, stated, actual, symbol } of differences(context, 'stale-default')) {
      const where =
        actual.origin.file === file.fileName ? `line ${file.lines.lineOf(actual.origin.span.start)}` : 'a sourced file';
      const message = `The default of "${subject}" is given as "${stated.content}", but ${where} makes it "${actual.content}". Correct one of the two.`;
      report({ at: stated.origin.span, message, symbol, subject });
    }
  },
};

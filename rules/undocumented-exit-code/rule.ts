import { addFacts } from '../../src/lint/comment-edits.js';
import { differences } from '../../src/lint/differences.js';
import type { Rule } from '../../src/lint/rule.js';
import { groupBy } from '../../src/text/group-by.js';

export const undocumentedExitCode: Rule = {
  name: 'undocumented-exit-code',
  description: 'The doc lists exit codes, but not one that the function returns.',
  fix: 'safe',
  check(context) {
    for (const [{ doc }, together] of groupBy(differences(context, 'undocumented-exit-code'), ({ pair }) => pair)) {
      const codes = together.map(({ exitCode }) => Number(exitCode.label)).sort((a, b) => a - b);
      const fix =
        doc &&
        addFacts(
          context.file,
          doc,
          codes.map((code) => ({ kind: 'exit-code', code })),
        );
      for (const {
        exitCode: { label, origin },
        who,
        symbol,
      } of together) {
        const message = `${who} returns ${label} here, but its doc does not list that exit code. Say what it means.`;
        context.report({ at: origin.span, message, symbol, subject: label, fix });
      }
    }
  },
};

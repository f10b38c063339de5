import { differences } from '../../src/lint/differences.js';
import type { Rule } from '../../src/lint/rule.js';
import { misspeltInHelp } from './misspelt-in-help.js';

export const staleVariable: Rule = {
  name: 'stale-variable',
  description: 'A documented variable is never read or set.',
  sparesTests: true,
  check(context) {
    const { file, workspace, report } = context;
    for (const {
      variable: { name, origin },
      near,
      who,
      symbol,
    } of differences(context, 'stale-variable')) {
      const advice = near === undefined ? 'Remove it from the docs, or use it.' : `Did you mean "${near}"?`;
      report({
        at: origin.span,
        message: `"${name}" is documented, but ${who} never reads or sets it. ${advice}`,
        symbol,
        subject: name,
      });
    }
    for (const { parameter, near } of misspeltInHelp(file, workspace)) {
      const message = `The help prints "${parameter.name}", which nothing sets. Did you mean "${near}"?`;
      report({ at: parameter, message, subject: parameter.name });
    }
  },
};

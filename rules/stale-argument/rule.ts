import { differences } from '../../src/lint/differences.js';
import type { Rule } from '../../src/lint/rule.js';

export const staleArgument: Rule = {
  name: 'stale-argument',
  description: 'A documented position is never read.',
  check(context) {
    for (const {
      operand: { position, name, origin },
      who,
      symbol,
    } of differences(context, 'stale-argument')) {
      const which = position === undefined ? 'any argument' : `its argument ${position}`;
      context.report({
        at: origin.span,
        message: `${who} never reads ${which}. Remove it from the doc, or use it.`,
        symbol,
        subject: name,
      });
    }
  },
};

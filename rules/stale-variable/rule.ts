import { misspeltNames } from '../../src/lint/misspelt-names.js';
import { differences } from '../../src/lint/differences.js';
import type { Rule } from '../../src/lint/rule.js';
import { unsetInHelp } from './unset-in-help.js';

export const staleVariable: Rule = {
  name: 'stale-variable',
  description: 'A documented variable is never read or set.',
  sparesTests: 'all',
  check(context) {
    const { file, workspace, report } = context;
    const listed = differences(context, 'stale-variable');
    for (const { variable, near, who, symbol } of listed) {
      const { name, origin } = variable;
      const advice = near === undefined ? 'Remove it from the docs, or use it.' : `Did you mean "${near}"?`;
      const message = `"${name}" is documented, but ${who} never reads or sets it. ${advice}`;
      report({ at: origin.span, message, symbol, subject: name });
    }
    for (const { at, name, near, kind } of misspeltNames(file, workspace)) {
      if (kind !== 'variable' || listed.some(({ variable }) => variable.name === name)) continue;
      report({
        at,
        message: `The comment names "${name}", which no script uses. Did you mean "${near}"?`,
        subject: name,
      });
    }
    for (const { parameter, near } of unsetInHelp(file, workspace)) {
      const advice = near === undefined ? 'Set it, or use "$0".' : `Did you mean "${near}"?`;
      const message = `The help prints "${parameter.name}", which nothing sets. ${advice}`;
      report({ at: parameter, message, subject: parameter.name });
    }
  },
};

import { differences } from '../../src/lint/differences.js';
import type { Rule } from '../../src/lint/rule.js';

export const staleCommand: Rule = {
  name: 'stale-command',
  description: 'A listed subcommand is not dispatched.',
  sparesTests: 'canned',
  check(context) {
    for (const { command, name, near, who, symbol } of differences(context, 'stale-command')) {
      const advice = near === undefined ? 'Remove it from the list, or handle it.' : `Did you mean "${near}"?`;
      const message = `The command "${name}" is listed, but ${who} does not accept it. ${advice}`;
      context.report({ at: command.origin.span, message, symbol, subject: name });
    }
  },
};

import { findQuotingBackticks } from './quoting-backticks.js';
import type { Rule } from '../../src/lint/rule.js';
import { source } from '../../src/shell/words.js';

export const helpSideEffect: Rule = {
  name: 'help-side-effect',
  description: 'Backticks that quote a command in a help text would run it.',
  fix: 'unsafe',
  sparesTests: 'all',
  check({ file, report }) {
    for (const backticks of findQuotingBackticks(file)) {
      const { start, end } = backticks;
      const command = source(file.text, backticks).split('\n', 1)[0]?.slice(0, 60) ?? '';
      report({
        at: backticks,
        message: `Printing this help runs ${command}. Put a backslash before each backtick.`,
        subject: command,
        fix: () => [start, end - 1].map((offset) => ({ start: offset, end: offset, text: '\\' })),
      });
    }
  },
};

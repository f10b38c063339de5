import { differences, quoted } from '../../src/lint/differences.js';
import type { Rule } from '../../src/lint/rule.js';

export const conflictingUsage: Rule = {
  name: 'conflicting-usage',
  description: 'A usage line and a table, or two tables, list different options, or one name is listed twice.',
  sparesTests: 'canned',
  check(context) {
    const { report } = context;
    for (const { synopsis, names, symbol } of differences(context, 'missing-from-synopsis')) {
      const message = `The usage line spells out the options, but omits ${quoted(names)}. Add it, or write "[options]".`;
      report({ at: synopsis.origin.span, message, symbol, subject: names[0] });
    }
    for (const { origin, names, symbol } of differences(context, 'missing-from-table')) {
      const message = `The usage line has ${quoted(names)}, but the table of options has no row for it. Add one.`;
      report({ at: origin.span, message, symbol, subject: names[0] });
    }
    for (const { origin, names, symbol } of differences(context, 'missing-from-text')) {
      const message = `This table of options lacks ${quoted(names)}, which another in the file has. Add a row for it.`;
      report({ at: origin.span, message, symbol, subject: names[0] });
    }
    for (const { origin, name, first, second, symbol } of differences(context, 'listed-twice')) {
      const [a = '', b = ''] = [first, second].map(({ names }) => names.find((other) => other !== name));
      report({
        at: origin.span,
        message:
          a === b || a === '' || b === ''
            ? `"${name}" is listed twice. Keep one row, or correct the other's name.`
            : `"${name}" is listed for both "${a}" and "${b}". Keep it for one of them.`,
        symbol,
        subject: name,
      });
    }
  },
};

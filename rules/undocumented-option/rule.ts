import { placeOf } from '../../src/interface/model.js';
import { differences, quoted, whereListed } from '../../src/lint/differences.js';
import type { Rule } from '../../src/lint/rule.js';
import { groupBy } from '../../src/text/group-by.js';
import { once } from '../../src/text/once.js';
import { addOptions } from './add-options.js';
import { capitalised } from '../../src/text/strings.js';

export const undocumentedOption: Rule = {
  name: 'undocumented-option',
  description: 'The code accepts an option that the listed options omit.',
  fix: 'safe',
  sparesTests: 'canned',
  check(context) {
    for (const together of groupBy(differences(context, 'undocumented-option'), ({ sides }) => sides).values()) {
      const [first] = together;
      if (!first) continue;
      const { edits, isPrinted } = addOptions(
        context.file,
        first,
        together.map(({ option }) => option),
      );
      const fix = once(edits);
      for (const { option, who, symbol } of together) {
        context.report({
          at: placeOf(option.origin),
          message: `${capitalised(who)} accepts ${quoted(option.names)}, but ${whereListed(first)} does not list it. Add it to the options there.`,
          symbol,
          subject: option.names[0],
          fix,
          isFixUnsafe: isPrinted,
        });
      }
    }
  },
};

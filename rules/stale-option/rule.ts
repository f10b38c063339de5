import { type Found, differences, quoted } from '../../src/lint/differences.js';
import type { Rule } from '../../src/lint/rule.js';

function advice({ near, refusal, option }: Found<'stale-option'>): string {
  if (refusal?.reason === 'not-in-spec')
    return "It has a branch, but the parser's list of options lacks it. Add it to that list.";
  if (refusal?.reason === 'never-matches')
    return 'The argument is made lower case before it is matched. Write its branch in lower case.';
  if (refusal)
    return "It is in the parser's list of options, but no branch handles it. Handle it, or remove it from the help.";
  if (near !== undefined) return `Did you mean "${near}"?`;
  return option.origin.source === 'example' ? 'Correct the example.' : 'Remove it from the list, or handle it.';
}

export const staleOption: Rule = {
  name: 'stale-option',
  description: 'A listed option is not accepted.',
  sparesTests: 'canned',
  check(context) {
    for (const found of differences(context, 'stale-option')) {
      const { option, names, who, symbol } = found;
      const place = option.origin.source === 'example' ? 'used in an example' : 'listed';
      const message = `${quoted(names)} is ${place}, but ${who} does not accept it. ${advice(found)}`;
      context.report({ at: option.origin.span, message, symbol, subject: names[0] });
    }
  },
};

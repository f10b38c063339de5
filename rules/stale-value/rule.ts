import { type Found, differences, quoted } from '../../src/lint/differences.js';
import type { Rule } from '../../src/lint/rule.js';

function messageOf(found: Found<'stale-value'>): string {
  const { name, who } = found;
  switch (found.fault) {
    case 'not-taken':
      return `"${name}" is listed with a value, but ${who} takes none for it. Read the value, or remove it from the help.`;
    case 'not-shown':
      return `"${name}" is listed without a value, but ${who} needs one. Show it, as in "${name} VALUE".`;
    case 'not-used':
      return `"${name}" is listed without a value, but ${who} demands one that it never reads. Remove the colon from the parser's list of options.`;
    case 'not-given':
      return `"${name}" is listed, and its branch reads a value that the parser never gives it. Add a colon after it in the parser's list of options.`;
    case 'form': {
      const [right, wrong] = found.form === 'joined' ? ['=', ' '] : [' ', '='];
      return `"${name}" is listed as "${name}${wrong}VALUE", but ${who} only accepts "${name}${right}VALUE". Write it so, or accept both.`;
    }
    case 'refused-choice':
      return `"${name}" is listed with the value ${quoted(found.choices)}, which ${who} refuses. Remove it from the choices, or handle it.`;
    case 'unlisted-choice':
      return `"${name}" also takes the value ${quoted(found.choices)}, which its choices omit. Add it there.`;
  }
}

export const staleValue: Rule = {
  name: 'stale-value',
  description: 'The help and the parser disagree on whether an option takes a value, or on its choices.',
  sparesTests: 'canned',
  check(context) {
    for (const found of differences(context, 'stale-value'))
      context.report({
        at: found.option.origin.span,
        message: messageOf(found),
        symbol: found.symbol,
        subject: found.name,
      });
  },
};

import { POSIX_CLASSES } from '../../text/posix-classes.js';
import { unknown } from './stream.js';

const BRACKET = /\[\^?\]?(?:\[:\w+:\]|[^\]])*\]/y;

function bracket(expression: string): string {
  if (expression.includes('\\') && !/^[^\\]*\\t[^\\]*$/.test(expression)) unknown();
  return expression
    .replace(/^(\[\^?)\]/, '$1\\]')
    .replace(/\[:(\w+):\]/g, (_, name: string) => POSIX_CLASSES[name] ?? unknown());
}

/** Translates a basic or extended POSIX pattern. One that could take long to match is an unknown idiom. */
export function posixRegex(pattern: string, extended: boolean, flags = ''): RegExp {
  let result = '';
  for (let index = 0; index < pattern.length; index++) {
    const character = pattern.charAt(index);
    if (character === '[') {
      BRACKET.lastIndex = index;
      const expression = BRACKET.exec(pattern)?.[0] ?? unknown();
      result += bracket(expression);
      index += expression.length - 1;
    } else if (character === '\\') {
      const next = pattern.charAt(++index);
      if (!extended && '(){}|+?'.includes(next)) result += next;
      else if (/[^\w<>`']|[stwSW]/.test(next)) result += `\\${next}`;
      else unknown();
    } else {
      const atStart = result === '' || /(?<!\\)[(|]$/.test(result);
      const isLiteral =
        !extended &&
        ('(){}|+?'.includes(character) ||
          (character === '*' && (atStart || result === '^')) ||
          (character === '^' && !atStart) ||
          (character === '$' && !/^(?:$|\\[)|])/.test(pattern.slice(index + 1))));
      result += isLiteral ? `\\${character}` : character;
    }
  }
  const repeats = result.replace(/\\./g, '').match(/[*+]|,\}/g)?.length ?? 0;
  if (pattern === '' || pattern.length > 100 || repeats > 3 || /\)[*+{]|\(\?|\{\d{3}|,\d{3}/.test(result)) unknown();
  try {
    return new RegExp(result, flags);
  } catch {
    return unknown();
  }
}

/** Turns `&` and `\1` into what `String.replace` takes. */
export function posixReplacement(replacement: string): string {
  return replacement.replace(/\\(.)|[&$]/gs, (match, escaped: string | undefined) => {
    if (escaped === undefined) return match === '&' ? '$&' : '$$';
    if (/[1-9]/.test(escaped)) return `$0${escaped}`;
    return escaped === 't' ? '\t' : escaped === '$' ? '$$' : /\w/.test(escaped) ? unknown() : escaped;
  });
}

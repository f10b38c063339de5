import { POSIX_CLASSES } from '../../text/posix-classes.js';

const TOKEN = /\(#[ibBI]+\)|\\.|\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]])*\]|<\d*-\d*>|##?|./gs;

const literal = (character: string): string => character.replace(/[\\^$.*+?()[\]{}|/-]/, '\\$&');

function bracket(token: string): string {
  const negated = /^\[[!^]/.test(token);
  const members = token
    .slice(negated ? 2 : 1, -1)
    .replace(/\[:(\w+):\]|\\(.)|[\][^]/gs, (member, name?: string, escaped?: string) =>
      name === undefined ? literal(escaped ?? member) : (POSIX_CLASSES[name] ?? ''),
    );
  return `[${negated ? '^' : ''}${members}]`;
}

/** A zsh pattern, with `extended_glob`'s `#` and `##`, as a test of a whole string. Throws on one that is not well formed. */
export function zshPattern(pattern: string): RegExp {
  let previous = '(';
  const source = (pattern.match(TOKEN) ?? [])
    .filter((token) => !token.startsWith('(#'))
    .map((token) => {
      const repeats = token.startsWith('#') && !['(', '|', '*', '#', '##'].includes(previous);
      previous = token;
      if (repeats) return token === '#' ? '*' : '+';
      if (token.length > 1)
        return token.startsWith('[')
          ? bracket(token)
          : token.startsWith('<')
            ? '\\d+'
            : token === '##'
              ? token
              : literal(token.slice(1));
      return { '*': '.*', '?': '.', '(': '(?:', ')': ')', '|': '|' }[token] ?? literal(token);
    })
    .join('');
  return new RegExp(`^(?:${source})$`, /\(#\w*i/.test(pattern) ? 'si' : 's');
}

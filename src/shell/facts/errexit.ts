import type { Script } from '../syntax.js';
import { callOf, walk } from '../walk.js';
import { unquote } from '../words.js';

const ERREXIT = /^(?:-[a-zA-Z]*e[a-zA-Z]*|err_?(?:exit|return))$/i;

/** Whether a script, anywhere, has failing commands end it or run a trap. */
export function setsErrexit({ text, body, comments: [first] }: Script): boolean {
  let sets =
    text.startsWith('#!') &&
    text
      .slice(0, first?.end)
      .split(/\s+/)
      .some((word) => ERREXIT.test(word));
  walk(
    body,
    (command) => {
      const { name, args } = command.kind === 'simple' ? callOf(text, command) : { name: undefined, args: [] };
      if (name === 'set' || name === 'setopt' || name === 'shopt' || name === 'emulate')
        sets ||= args.some((word) => ERREXIT.test(unquote(text, word)));
      else if (name === 'trap') sets ||= args.some((word) => /^Z?ERR$/i.test(unquote(text, word)));
      return !sets;
    },
    { functions: 'all' },
  );
  return sets;
}

import type { Command, Script } from '../shell/syntax.js';
import { childLists, ownWords, walk } from '../shell/walk.js';

/** Every character that is no comment and no white space, whether or not the parser made sense of it. */
function bareText({ text, comments }: Script): string {
  let result = text.startsWith('#!') ? text.slice(0, comments[0]?.end) : '';
  let position = 0;
  for (const comment of comments) {
    result += text.slice(position, comment.start);
    position = comment.end;
  }
  return (result + text.slice(position)).replace(/[ \t\n]+/g, '');
}

/** The tree with the exact text of its words, in which white space does count. */
function shape({ text, body }: Script): string {
  const parts: (string | number)[] = [];
  const describe = (command: Command): void => {
    parts.push(
      command.kind,
      command.kind === 'function'
        ? command.body.length
        : childLists(command)
            .map((list) => list.length)
            .join(),
    );
    for (const word of ownWords(command)) {
      // A substitution may hold comments, and `walk` goes into it anyway.
      let position = word.start;
      for (const part of word.expansions) {
        if (part.kind !== 'substitution') continue;
        parts.push(text.slice(position, part.start));
        position = part.end;
      }
      parts.push(text.slice(position, word.end));
    }
  };
  walk(body, describe, { functions: 'all' });
  return parts.join('\0');
}

/** Whether two scripts differ in comments and blank lines only. */
export function isSameCode(before: Script, after: Script): boolean {
  return after.unclosed === undefined && bareText(before) === bareText(after) && shape(before) === shape(after);
}

import type { Comment, Script } from '../shell/syntax.js';

/** The first character of a comment after its `#` signs and blanks, in lower case if it is a letter. */
export function firstCharacterCode(text: string, comment: Comment): number {
  let position = comment.start;
  let code = text.charCodeAt(position);
  while ((code === 35 || code === 32 || code === 9) && position < comment.end) code = text.charCodeAt(++position);
  return code >= 65 && code <= 90 ? code + 32 : code;
}

/** A cheap first cut that keeps regular expressions away from most comments. */
export function commentsStartingWith({ text, comments }: Script, character: string): Comment[] {
  const code = character.charCodeAt(0);
  return comments.filter((comment) => firstCharacterCode(text, comment) === code);
}

import type { Comment, Script } from '../shell/syntax.js';
import { slips } from '../text/nearest.js';
import { spanAt } from '../text/spans.js';
import { commentsStartingWith } from './comment-search.js';

export const IGNORE_MARKER = 'SHELLDOC-IGNORE';

export interface IgnoreMarker {
  comment: Comment;
  /** Why it has no effect; absent for a marker that works. */
  fault: 'placement' | 'spelling' | 'extra-text' | undefined;
  /** The text after the marker, such as a reason. */
  remark: string;
}

const CANDIDATE = /^(?<marker>s[a-z]{2,6}(?:[-_ ]?docs?)?[-_ :]{0,2}i[a-z]{4,6})\b(?<remark>.*)$/i;
const NEXT_WORD = /^(?:(?<possessive>'s)|[`"'.,]?\s+(?<word>\w+))/;
/** After the marker's name, these make a sentence about it. */
const GOES_ON = new Set(
  'is was has and or in can must will should would does means makes skips tells removes marks marker markers comment comments line lines'.split(
    ' ',
  ),
);
/** "shelldoc ignores this" is a sentence too. */
const ENDS_IN_VERB = /\s[a-z]+[sd]$/;

function remarkAfterMarker(text: string): string | undefined {
  const found = CANDIDATE.exec(text)?.groups;
  if (!found) return undefined;
  const { marker = '', remark = '' } = found;
  if (slips(marker.replace(/[^a-z]/gi, ''), 'shelldocignore') > 2) return undefined;
  const { possessive, word = '' } = { ...NEXT_WORD.exec(remark)?.groups };
  const isSentence = possessive ?? (GOES_ON.has(word.toLowerCase()) || (word !== '' && ENDS_IN_VERB.test(marker)));
  return isSentence ? undefined : remark;
}

/** Whether a comment's text is the marker, or is meant to be. */
export function isMarkerLike(text: string): boolean {
  return remarkAfterMarker(text) !== undefined;
}

const BREAKS_OFF = new Set(['the', 'a', 'an', 'with', 'use', 'add', 'adding', 'by', 'of', 'what', 'containing']);

/** Whether the comment above breaks off in the middle of a sentence that this one goes on with. */
function continuesSentence({ text, comments }: Script, comment: Comment): boolean {
  const above = comment.ownLine ? spanAt(comments, comment.lineStart - 2) : undefined;
  const ending = above ? text.slice(Math.max(above.start, above.end - 20), above.end) : '';
  return BREAKS_OFF.has(ending.slice(ending.lastIndexOf(' ') + 1));
}

export function findIgnoreMarkers(script: Script): IgnoreMarker[] {
  return commentsStartingWith(script, 's').flatMap((comment): IgnoreMarker[] => {
    const raw = script.text.slice(comment.start, comment.end).trimEnd();
    const text = raw.replace(/^#+\s*/, '');
    const remark = remarkAfterMarker(text);
    if (remark === undefined) return [];
    const inColumnOne = comment.ownLine && comment.start === comment.lineStart && !raw.startsWith('##');
    if (text === IGNORE_MARKER && inColumnOne) return [{ comment, fault: undefined, remark }];
    if (continuesSentence(script, comment)) return [];
    return [
      { comment, remark, fault: text === IGNORE_MARKER ? 'placement' : remark === '' ? 'spelling' : 'extra-text' },
    ];
  });
}

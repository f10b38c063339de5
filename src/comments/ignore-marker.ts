import type { Comment, Script } from '../shell/syntax.js';
import { slips } from '../text/nearest.js';
import { commentsStartingWith } from './comment-search.js';

export const IGNORE_MARKER = 'SHELLDOC-IGNORE';

export interface IgnoreMarker {
  comment: Comment;
  /** Why it has no effect; absent for a marker that works. */
  fault: 'placement' | 'spelling' | 'extra-text' | undefined;
  /** The text after the marker, such as a reason. */
  remark: string;
}

const CANDIDATE = /^(s[a-z]{2,6}(?:[-_ ]?docs?)?[-_ :]{0,2}i[a-z]{4,6})\b(.*)$/i;
const SENTENCE_ABOUT_IT =
  /^(?:'s|[`"'.,]?\s+(?:is|was|has|and|or|in|can|must|will|should|would|does|means|makes|skips|tells|removes|marks|markers?|comments?|lines?)\b)/i;

function remarkAfterMarker(text: string): string | undefined {
  const match = CANDIDATE.exec(text);
  if (!match?.[1] || SENTENCE_ABOUT_IT.test(match[2] ?? '')) return undefined;
  // "shelldoc ignores this" is a sentence.
  if (/\s[a-z]+[sd]$/.test(match[1]) && /^\s+\w/.test(match[2] ?? '')) return undefined;
  return slips(match[1].replace(/[^a-z]/gi, ''), 'shelldocignore') <= 2 ? (match[2] ?? '') : undefined;
}

/** Whether a comment's text is the marker, or is meant to be. */
export function isMarkerLike(text: string): boolean {
  return remarkAfterMarker(text) !== undefined;
}

/** Whether the line above breaks off in the middle of a sentence that this comment goes on with. */
function continuesSentence(text: string, comment: Comment): boolean {
  return (
    comment.ownLine &&
    /#.*\b(?:the|a|an|with|use|add|adding|by|of|what|containing)\n$/.test(
      text.slice(Math.max(0, comment.lineStart - 160), comment.lineStart),
    )
  );
}

export function findIgnoreMarkers(script: Script): IgnoreMarker[] {
  return commentsStartingWith(script, 's').flatMap((comment): IgnoreMarker[] => {
    const raw = script.text.slice(comment.start, comment.end).trimEnd();
    const text = raw.replace(/^#+\s*/, '');
    const remark = remarkAfterMarker(text);
    if (remark === undefined) return [];
    const inColumnOne = comment.ownLine && comment.start === comment.lineStart && !raw.startsWith('##');
    if (text === IGNORE_MARKER && inColumnOne) return [{ comment, fault: undefined, remark }];
    if (continuesSentence(script.text, comment)) return [];
    return [
      { comment, remark, fault: text === IGNORE_MARKER ? 'placement' : remark === '' ? 'spelling' : 'extra-text' },
    ];
  });
}

import { IGNORE_MARKER, type IgnoreMarker } from '../../src/comments/ignore-marker.js';
import type { Rule } from '../../src/lint/rule.js';
import type { Edit } from '../../src/text/edits.js';

const CAUSES = {
  placement: 'it must have one "#", in column one of a line of its own',
  spelling: 'its spelling and letter case must be exact',
  'extra-text': 'nothing else may be on its line',
};

/** Keeps what the author wrote after the marker, as a comment of its own. */
function rewrite(heredocStarts: ReadonlySet<number>, { comment, remark }: IgnoreMarker): Edit[] {
  const reason = remark.replace(/^[\s:#,.-]+/, '');
  const lines = `# ${IGNORE_MARKER}${reason === '' ? '' : `\n# ${reason}`}`;
  // A line after one that opens a heredoc would be the heredoc's.
  if (heredocStarts.has(comment.end + 1)) return [];
  return [{ start: comment.lineStart, end: comment.end, text: comment.ownLine ? lines : `\n${lines}` }];
}

export const malformedIgnoreMarker: Rule = {
  name: 'malformed-ignore-marker',
  description: 'A comment is meant as SHELLDOC-IGNORE, but has no effect.',
  fix: 'unsafe',
  check({ file, report }) {
    if (file.markers.length === 0) return;
    const heredocStarts = new Set(file.script.heredocs.map(({ body }) => body.start));
    for (const marker of file.markers) {
      if (marker.fault === undefined) continue;
      report({
        at: marker.comment,
        message: `This marker has no effect: ${CAUSES[marker.fault]}. Write "# ${IGNORE_MARKER}".`,
        fix: () => rewrite(heredocStarts, marker),
      });
    }
  },
};

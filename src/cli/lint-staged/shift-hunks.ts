/** Renumbers one file's part of a git patch. All text here is Latin-1, so that any bytes pass through. */
import { type StructuredPatchHunk, structuredPatch } from 'diff';

const HUNK_HEADER = /^@@ -(\d+)(,\d+)? \+(\d+)/;
/** Finding the smallest diff is quadratic in the number of changed lines. */
const MAX_CHANGED_LINES = 10_000;
const CONFLICT = 'the fix would disturb an unstaged edit; stage or stash that edit first';

/** Lines of the file before the fix, counted from 0. An insertion is an empty range. */
interface Range {
  start: number;
  end: number;
}

const linesOf = (text: string): string[] => text.split(/\r?\n/);

function rangeOf({ oldStart, oldLines }: StructuredPatchHunk): Range {
  return { start: oldStart - 1, end: oldStart - 1 + oldLines };
}

/** The lines that a hunk must find, and where. */
function oldSideOf(hunk: string): Range & { lines: string[] } {
  const lines = linesOf(hunk)
    .filter((line) => line.startsWith('-') || line.startsWith(' '))
    .map((line) => line.slice(1));
  // git numbers an insertion by the line above it.
  const start = Number(HUNK_HEADER.exec(hunk)?.[1]) - Math.sign(lines.length);
  return { start, end: start + lines.length, lines };
}

/** Returns the part as it applies to `after`. Throws if it needs lines of `before` that the fix changed. */
export function shiftHunks(part: string, before: string, after: string): string {
  const [head = '', ...hunks] = part.split(/(?<=\n)(?=@@ -\d)/);
  const changes = structuredPatch('', '', before, after, '', '', {
    context: 0,
    maxEditLength: MAX_CHANGED_LINES,
  })?.hunks;
  if (!changes) throw new Error(CONFLICT);
  const beforeLines = linesOf(before);
  const shifted = hunks.map((hunk) => {
    const { start, end, lines } = oldSideOf(hunk);
    const fits = lines.every((line, index) => beforeLines[start + index] === line);
    let shift = 0;
    for (const change of changes) {
      const changed = rangeOf(change);
      if (fits && end > start && changed.start < end && changed.end > start) throw new Error(CONFLICT);
      // Where both insert at one place, the user's lines go first, and a skeleton stays on its function.
      if (changed.end <= start && changed.start < end) shift += change.newLines - change.oldLines;
    }
    return hunk.replace(
      HUNK_HEADER,
      (_, oldStart: string, count: string | undefined, newStart: string) =>
        `@@ -${Number(oldStart) + shift}${count ?? ''} +${Number(newStart) + shift}`,
    );
  });
  return head + shifted.join('');
}

import { type StructuredPatchHunk, structuredPatch } from 'diff';
import { printable } from '../text/strings.js';

/** Finding the smallest diff is quadratic in the number of changed lines. */
const MAX_CHANGED_LINES = 3000;

function wholeFileHunk(before: string, after: string): StructuredPatchHunk {
  const signed = (sign: string, text: string): string[] =>
    text === ''
      ? []
      : text
          .replace(/\n$/, '')
          .split('\n')
          .map((line) => sign + line);
  const ending = (text: string): string[] =>
    text === '' || text.endsWith('\n') ? [] : ['\\ No newline at end of file'];
  const [removed, added] = [signed('-', before), signed('+', after)];
  return {
    oldStart: 1,
    oldLines: removed.length,
    newStart: 1,
    newLines: added.length,
    lines: removed.concat(ending(before), added, ending(after)),
  };
}

/** A patch that `git apply` takes. */
export function unifiedDiff(path: string, before: string, after: string): string {
  const hunks = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MAX_CHANGED_LINES })
    ?.hunks ?? [wholeFileHunk(before, after)];
  const name = (side: string): string => {
    const isPlain = printable(path) === path && !/["\\\t]/.test(path);
    const octal = (character: string): string =>
      [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
    return isPlain
      ? `${side}/${path}${path.includes(' ') ? '\t' : ''}`
      : `"${side}/${path.replace(/[^ !#-[\]-~]/gu, octal)}"`;
  };
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  const body = hunks.map(
    (hunk) =>
      `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@\n${hunk.lines.join('\n')}\n`,
  );
  return `--- ${name('a')}\n+++ ${name('b')}\n${body.join('')}`;
}

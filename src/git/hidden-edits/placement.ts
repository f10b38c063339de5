/**
 * Whether `git apply` still puts a patch's edits where they belong, once a fix has changed the text.
 * A formatter may run before or after us, so lines that differ only in their blanks count as the same.
 */
import { structuredPatch } from 'diff';
import { type Hunk, type Range, linesOf } from './patch.js';

/** Finding the smallest diff is quadratic in the number of changed lines. */
const MAX_CHANGED_LINES = 5000;

const JOINED_WORDS = ['then', 'do', 'in', '{'];

/** Lines of the text before the fix, and how many more they become. */
type FixedRange = Range & { growth: number };

export interface Texts {
  /** What the patch was made against. */
  staged: string;
  before: string;
  after: string;
}

const squeeze = (line: string): string => line.replace(/[ \t]+/g, '');
const squeezedLines = (text: string): string[] => linesOf(text).map(squeeze);

function fixedRanges({ before, after }: Texts): FixedRange[] | undefined {
  return structuredPatch('', '', before, after, '', '', { context: 0, maxEditLength: MAX_CHANGED_LINES })?.hunks.map(
    ({ oldStart, oldLines, newLines }) => ({
      start: oldStart - 1,
      end: oldStart - 1 + oldLines,
      growth: newLines - oldLines,
    }),
  );
}

/** Changes with no line between them conflict in the three-way merge that follows a patch that does not apply. */
function touches(fixes: readonly Range[], { start, end }: Range): boolean {
  return fixes.some((fix) => fix.start <= end && fix.end >= start);
}

/** Among lines like those that it adds or removes, a merge may take an edit to be at any of them. */
function withEqualNeighbours({ start, end }: Range, { added, removed }: Hunk, lines: readonly string[]): Range {
  const edited = new Set<string | undefined>([...added, ...removed].map(squeeze));
  while (edited.has(lines[start - 1])) start--;
  while (edited.has(lines[end])) end++;
  return { start, end };
}

function shiftAt(fixes: readonly FixedRange[], line: number): number {
  return fixes.reduce((sum, { end, growth }) => (end <= line ? sum + growth : sum), 0);
}

function placesOf(wanted: readonly string[], lines: readonly string[]): number[] {
  return [...lines.keys()].filter((start) => wanted.every((line, index) => lines[start + index] === line));
}

/** How many of these lines a formatter may yet take away: a second blank line, or a word that it joins to the line above. */
function slackIn(lines: readonly string[]): number {
  return lines.filter((line, index) => JOINED_WORDS.includes(line) || (line === '' && lines[index - 1] === '')).length;
}

/** Without context, git goes by the line number, so nothing above a hunk may grow or shrink. */
function keepsNumbers(hunks: readonly Hunk[], fixes: readonly FixedRange[], texts: Texts): boolean {
  const reach = Math.max(...hunks.slice(-1).map(({ start, lines }) => start + lines.length));
  const before = squeezedLines(texts.before);
  const head = before.slice(0, reach);
  // Where another task has moved lines already, the numbers no longer tell which lines the edits belong to.
  if (squeezedLines(texts.staged).slice(0, reach).join('\n') !== head.join('\n')) return false;
  // Where one moves them after us, git looks as far past the number as the lines have moved away from it.
  const margin = 2 * slackIn(head);
  return hunks.every((hunk) => {
    const { start, end } = withEqualNeighbours(
      { start: hunk.start, end: hunk.start + hunk.lines.length },
      hunk,
      before,
    );
    return !touches(fixes, { start, end: end + margin }) && shiftAt(fixes, start) === 0;
  });
}

/** With context, git takes the nearest place that fits, and merges if none does. */
function keepsContext(hunks: readonly Hunk[], fixes: readonly FixedRange[], texts: Texts): boolean {
  const [before, after] = [squeezedLines(texts.before), squeezedLines(texts.after)];
  return hunks.every((hunk) => {
    const { lines, edits } = hunk;
    const wanted = lines.map(squeeze);
    const places = placesOf(wanted, before);
    const place = places.at(-1);
    if (place === undefined) return false;
    if (places.length > 1) return fixes.every(({ start }) => start > place + lines.length);
    const edited = edits.map(({ start, end }) =>
      withEqualNeighbours({ start: place + start, end: place + end }, hunk, before),
    );
    return (
      !edited.some((range) => touches(fixes, range)) &&
      placesOf(wanted, after).every((later) => later === place + shiftAt(fixes, place))
    );
  });
}

export function keepsEditsInPlace(hunks: readonly Hunk[], texts: Texts): boolean {
  const fixes = hunks.length > 0 ? fixedRanges(texts) : undefined;
  if (!fixes) return false;
  return (hunks.every((hunk) => hunk.hasContext) ? keepsContext : keepsNumbers)(hunks, fixes, texts);
}

/** Whether a text already has the patch's edits, however it was changed since. */
export function showsEdits(hunks: readonly Hunk[], staged: string, text: string): boolean {
  if (hunks.length === 0) return text !== staged;
  const tally = (more: readonly string[], fewer: readonly string[]): Map<string, number> => {
    const counts = new Map<string, number>();
    for (const line of more) counts.set(line, (counts.get(line) ?? 0) + 1);
    for (const line of fewer) counts.set(line, (counts.get(line) ?? 0) - 1);
    return counts;
  };
  const edited = tally(
    hunks.flatMap(({ added }) => added),
    hunks.flatMap(({ removed }) => removed),
  );
  const found = tally(linesOf(text), linesOf(staged));
  const telling = [...edited].filter(([, count]) => count !== 0);
  return telling.length > 0 && telling.every(([line, count]) => (found.get(line) ?? 0) / count >= 1);
}

/** Holds back the edits that would change what a script reads of its own file. */
import type { ShellFile } from '../comments/shell-file.js';
import { MAX_EXTRACTORS, isCommentOrBlank } from '../interface/from-help/help-extractors.js';
import { isInHelp } from '../shell/facts/help-regions.js';
import type { SelfRead } from '../shell/facts/self-reads.js';
import { extract, knownPart } from '../shell/filters/extract.js';
import type { StreamLine } from '../shell/filters/stream.js';
import { Attached } from '../text/attached.js';
import { type Edit, applyEdits } from '../text/edits.js';

/** What sorted edits would do to one read: change what it gives, or add to the header where its line range does not reach. */
type Harm = 'changes' | 'outgrows';
type Guard = (edits: readonly Edit[]) => Harm | undefined;

/** The line that ends a range stands at or just below the last that is printed. */
const LINES_BELOW_PRINTED = 5;
/** How much text the model of one read may go through for one file. Beyond it, an edit is taken to matter. */
const MAX_MODELLED_CHARACTERS = 20_000_000;

function isSubsequence(part: readonly string[], whole: readonly string[]): boolean {
  let matched = 0;
  for (const text of whole) if (text === part[matched]) matched++;
  return matched === part.length;
}

type Outputs = [before: StreamLine[], after: StreamLine[]];

const textsOf = (lines: readonly StreamLine[]): string[] => lines.map(({ text }) => text);

function isInHeader({ header }: ShellFile, { start, end }: Edit): boolean {
  return start >= (header?.lines[0]?.lineStart ?? Infinity) && end <= (header?.lines.at(-1)?.end ?? -1);
}

/** Of an edit inside the header, the new lines must show in the help, and push no other line out of it. */
function harmInHeader(
  file: ShellFile,
  read: SelfRead,
  edits: readonly Edit[],
  [before, after]: Outputs,
): Harm | undefined {
  const addsLines = ({ start, end, text }: Edit): boolean => start === end && text.startsWith('\n');
  const rewritten = new Set(edits.filter((edit) => !addsLines(edit)).map((edit) => file.lines.lineOf(edit.start)));
  if (!isSubsequence(textsOf(before.filter(({ number }) => !rewritten.has(number))), textsOf(after))) return 'changes';
  return read.lastCounted > 0 && edits.some(addsLines) && after.length === before.length ? 'outgrows' : undefined;
}

/**
 * What a read prints before and after edits. The model runs on the top of the file, up to `end`.
 * What an edit writes further down is put below that, between lines of code.
 */
function outputsOf({ text }: ShellFile, read: SelfRead, end: number, edits: readonly Edit[]): Outputs {
  const near = edits.filter((edit) => edit.end <= end);
  const far = edits.slice(near.length).map((edit) => `${edit.text.replace(/^\n|\n$/g, '')}\n`);
  const printedBy = (top: string, below: readonly string[]): StreamLine[] =>
    extract(text, read, end < text.length ? [top, ...below, ''].join(':\n') : top) ?? [];
  const top = text.slice(0, end);
  return [
    printedBy(
      top,
      far.map(() => ''),
    ),
    printedBy(applyEdits(top, near), far),
  ];
}

function modelGuard(file: ShellFile, read: SelfRead, lastPrinted: number): Guard {
  const { lines, owners } = file;
  const counted = read.lastCounted < Infinity ? read.lastCounted : 0;
  const end = lines.startOf(Math.max(lastPrinted, counted, lines.lineOf(owners.preambleEnd)) + LINES_BELOW_PRINTED);
  let budget = MAX_MODELLED_CHARACTERS;
  return (edits) => {
    if ((budget -= 2 * end) < 0) return 'changes';
    const [before, after] = outputsOf(file, read, end, edits);
    if (edits.every((edit) => isInHeader(file, edit))) return harmInHeader(file, read, edits, [before, after]);
    return textsOf(before).join('\n') === textsOf(after).join('\n') ? undefined : 'changes';
  };
}

function countGuard({ lines }: ShellFile, { lastCounted }: SelfRead): Guard {
  return (edits) => (edits.some(({ start }) => lines.lineOf(start) <= lastCounted) ? 'changes' : undefined);
}

function guardOf(file: ShellFile, whole: SelfRead, isModelled: boolean): Guard | undefined {
  const { text, lines, script, owners } = file;
  const read = isModelled ? knownPart(text, whole) : undefined;
  const printed = read && extract(text, read);
  if (!printed) return whole.lastCounted > 0 ? countGuard(file, whole) : undefined;
  // A help text may be kept in a variable first.
  const printsHeader = (): boolean =>
    (printed[0]?.number ?? Infinity) < lines.lineOf(owners.preambleEnd) &&
    printed.every(({ number }) => isCommentOrBlank(file, number));
  const matters = read.lastCounted > 0 || isInHelp(script, read.start) || printsHeader();
  return matters ? modelGuard(file, read, printed.at(-1)?.number ?? 0) : undefined;
}

const guardsByFile = new Attached<ShellFile, { read: SelfRead; harmOf: Guard }[]>();

function guardsOf(file: ShellFile): { read: SelfRead; harmOf: Guard }[] {
  let guards = guardsByFile.get(file);
  if (!guards) {
    guards = file.facts.selfReads.flatMap((read, index) => {
      const harmOf = guardOf(file, read, index < MAX_EXTRACTORS);
      return harmOf ? { read, harmOf } : [];
    });
    guardsByFile.set(file, (guards = guards.slice(0, 2 * MAX_EXTRACTORS)));
  }
  return guards;
}

/** Whether any edit of this file may have to be withheld. */
export const isGuarded = (file: ShellFile): boolean =>
  file.script.payloadStart !== undefined || guardsOf(file).length > 0;

/** Why sorted edits must not be made, as the end of a sentence. Absent if they may. */
export function reasonToWithhold(file: ShellFile, edits: readonly Edit[]): string | undefined {
  const { script, lines } = file;
  if (edits.length === 0) return undefined;
  if (script.payloadStart !== undefined)
    return `move the data that starts on line ${lines.lineOf(script.payloadStart)}`;
  for (const { read, harmOf } of guardsOf(file)) {
    const harm = harmOf(edits);
    const line = lines.lineOf(read.start);
    if (harm === 'outgrows') return `make the header longer than the lines that line ${line} prints`;
    if (harm)
      return isInHelp(script, read.start)
        ? `change the help that line ${line} prints`
        : `change what line ${line} reads from this file`;
  }
  return undefined;
}

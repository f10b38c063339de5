/** How a doc looks on the page, apart from its convention: what a new doc beside it should copy. */
import type { Doc, DocLine } from '../doc/model.js';
import { isSkeleton } from '../doc/placeholders.js';
import { spanAt } from '../text/spans.js';
import type { FunctionEntry } from './owners.js';
import type { ShellFile } from './shell-file.js';
import { speaksOfGroup, wordsOf } from './wording.js';

/** Stands for the function's name in a `title`. */
export const NAME_SLOT = '\0';
export const TEXT_SLOT = '\0';
const WORDS_OF_HEADING = 3;

export interface Look {
  marker: string;
  /** The rulers and bare `#` lines around it, as written, with a line that is `TEXT_SLOT` for the doc itself. */
  frame: string;
  /** Whether a blank line parts it from its function, or a header from what stands above it. */
  standsApart: boolean;
  /** What comes before the description, such as `name() - `. */
  title: string;
}

export interface Specimen extends Look {
  doc: Doc;
  fileName: string;
}

const MAX_FRAME_LINES = 2;
const LONGEST_FRAME_LINE = 130;

/** The decoration from a line outwards. */
function frameFrom(file: ShellFile, line: DocLine, step: 1 | -1): DocLine[] {
  const lines = spanAt(file.blocks.all, line.start)?.lines ?? [];
  const frame: DocLine[] = [];
  for (let at = lines.indexOf(line) + step; frame.length < MAX_FRAME_LINES; at += step) {
    const next = lines[at];
    if ((next?.kind !== 'ruler' && next?.kind !== 'blank') || next.end - next.start > LONGEST_FRAME_LINE) break;
    frame.push(next);
  }
  return step === 1 ? frame : frame.reverse();
}

const isRuler = ({ kind }: DocLine): boolean => kind === 'ruler';

/** A ruler on one side only, with its twin further off, belongs to a box around more than the doc: a licence, mostly. */
function borrowsRuler(file: ShellFile, first: DocLine, above: DocLine[], below: DocLine[]): boolean {
  if (above.some(isRuler) === below.some(isRuler)) return false;
  const lines = spanAt(file.blocks.all, first.start)?.lines ?? [];
  return lines.some((line) => line.start < (above[0] ?? first).start && isRuler(line));
}

const BEFORE_NAME = /^(?:(?!usage)[a-z]{1,12} *: +|function )?$/i;
const AFTER_NAME = /^(?:\(\))?(?:(?<dash>: +| +--? +)(?=\S)|:?$)/;
const DESCRIPTION_LABEL = /^(?:description|desc|purpose|summary) *: +/i;

function titleOf([first, second]: readonly DocLine[], name: string): string {
  const [before = '', after] = first?.text.split(name, 2) ?? [];
  const ending = after === undefined || !BEFORE_NAME.test(before) ? null : AFTER_NAME.exec(after);
  if (!ending) return '';
  // A comment that only repeats the name is no model.
  if (!ending.groups?.dash && !second) return '';
  const title = before + NAME_SLOT + ending[0];
  return ending.groups?.dash ? title : `${title}\n${DESCRIPTION_LABEL.exec(second?.text ?? '')?.[0] ?? ''}`;
}

function specimenOf(file: ShellFile, doc: Doc, entry?: FunctionEntry): Specimen[] {
  const [first, last] = [doc.lines[0], doc.lines.at(-1)];
  if (!first || !last || first.marker === '' || isSkeleton(doc)) return [];
  if (doc.isDocstring) return [{ doc, fileName: file.fileName, marker: '#', frame: '', standsApart: false, title: '' }];
  const [above, below] = [frameFrom(file, first, -1), frameFrom(file, last, 1)];
  const written = (lines: DocLine[]): string[] => lines.map(({ start, end }) => file.text.slice(start, end).trimEnd());
  const hasFrame = above.length + below.length > 0 && !borrowsRuler(file, first, above, below);
  const frame = hasFrame ? [...written(above), TEXT_SLOT, ...written(below)].join('\n') : '';
  const top = (above[0] ?? first).lineStart;
  const standsApart = entry ? doc.isLoose : top === 0 || file.text.endsWith('\n\n', top);
  const title = entry ? titleOf(doc.lines, entry.name) : '';
  return [{ doc, fileName: file.fileName, marker: first.marker, frame, standsApart, title }];
}

/** `## Logging functions` only happens to touch the first of them. */
const headsSection = ({ lines: [only, second] }: Doc): boolean =>
  !!only && !second && wordsOf(only.text).length <= WORDS_OF_HEADING && speaksOfGroup([only.text]);

/** The docs that a person wrote for a file's functions. A doc that a fix would join to its function counts already. */
export function functionSpecimens(file: ShellFile, limit: number): Specimen[] {
  const detached = new Map(file.owners.detached.map((each) => [each.function, each.doc]));
  const specimens: Specimen[] = [];
  for (const entry of file.functions) {
    const doc = entry.doc ?? detached.get(entry);
    if (doc && doc.lines[0] !== file.header?.lines[0] && !headsSection(doc))
      specimens.push(...specimenOf(file, doc, entry));
    if (specimens.length >= limit) break;
  }
  // Where few functions have one, a title between rulers heads a section, and only happens to touch a function.
  const isSparse = specimens.length < limit && specimens.length * 2 < file.functions.length;
  const isTitle = ({ doc, title }: Specimen): boolean => doc.lines.length === 1 && title === '';
  return specimens.map((specimen) => (isSparse && isTitle(specimen) ? { ...specimen, frame: '' } : specimen));
}

export const headerSpecimens = (file: ShellFile): Specimen[] =>
  (file.header ? specimenOf(file, file.header) : []).map((specimen) =>
    // One line in a box, below the first command, heads a section.
    specimen.doc.lines.length === 1 && (specimen.doc.lines[0]?.start ?? 0) > (file.script.body[0]?.start ?? Infinity)
      ? { ...specimen, frame: '' }
      : specimen,
  );

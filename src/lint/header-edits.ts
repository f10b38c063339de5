/** Finds the place for a new header, or for a new paragraph of one, among the comments that open a file. */
import { type Block, touchesNextLine } from '../comments/blocks.js';
import { speaksOfLicence } from '../comments/notices.js';
import type { ShellFile } from '../comments/shell-file.js';
import { describesCall, hasSignature, isRemark, sharedWords, statesBehaviour, wordsOf } from '../comments/wording.js';
import type { Doc, DocLine } from '../doc/model.js';
import type { Edit } from '../text/edits.js';
import { wordSet } from '../text/patterns.js';
import { spanAt } from '../text/spans.js';
import { commentText, insertAfter, isCommandDirective } from './comment-edits.js';

/** These cannot be meant for the whole file, even at its top. */
const LOCAL_DIRECTIVE = /^\s*(?:shellcheck\s+source=|shdoclint\W+disable=)/;

/** No text runs on from these, and some count only at the top. */
const FOR_A_PROGRAM = /^\s*(?:!|SPDX-|(?:en)?coding[:=]|vim?:|shellcheck )|-\*-/;

/** The index of the first line of a block that belongs to the code below it. */
function firstLineOfCode(file: ShellFile, block: Block): number {
  const touchesFunction = block.end + 1 === file.functions[0]?.anchor;
  const touchesCode = !file.text.startsWith('\n\n', block.end);
  return block.lines.findIndex(
    (line) =>
      (line.kind === 'text' && touchesFunction) ||
      (touchesCode && isCommandDirective(line) && (block.start > 0 || LOCAL_DIRECTIVE.test(line.text))),
  );
}

/** "Stack the shelves." A notice only sends its reader somewhere. */
const COMMANDS_ACTION = /^(?!See|Contact|Consult|Ask)[A-Z][a-z]+ (?:an?|the|all|each|every|one) /;

/** Whether the text that runs on from a notice is plainly a function's doc, and not more of the notice in unknown words. */
function opensDoc(line: DocLine, name: string): boolean {
  const text = line.text.trim();
  if (/^@(?!author|copyright|licen[sc]e)/.test(text) || hasSignature([text], name) || describesCall([text]))
    return true;
  if (!/^[A-Z]/.test(text) || speaksOfLicence(text) || isRemark([text])) return false;
  return statesBehaviour([text]) || COMMANDS_ACTION.test(text) || sharedWords(text.split(' ', 1), name).shared > 0;
}

type LastLine = Pick<DocLine, 'start' | 'end' | 'kind'>;

/** The last line of a notice that stands in a here-document, a string or a template's comment. */
function endOfAside({ owners: { asideEnd, preambleEnd }, lines }: ShellFile): LastLine | undefined {
  if (asideEnd === undefined) return undefined;
  const end = lines.endOf(lines.lineOf(asideEnd));
  return end < preambleEnd ? { start: asideEnd, end, kind: 'noise' } : undefined;
}

/** The last of the shebang, modelines and notices that open a file. */
function endOfOpening(file: ShellFile, aside?: LastLine): LastLine | undefined {
  let last = aside;
  const from = last?.end ?? 0;
  const firstCommand = file.script.body.find(({ start }) => start >= from)?.start ?? Infinity;
  const name = file.functions[0]?.name ?? '';
  for (const block of file.blocks.all) {
    if (block.start >= Math.min(firstCommand, file.owners.preambleEnd)) break;
    if (block.start < from) continue;
    const cut = firstLineOfCode(file, block);
    const endsNotice = (line: DocLine, index: number): boolean => {
      const next = block.lines[index + 1];
      const isWhole = next?.kind !== 'text' || line.start === 0 || FOR_A_PROGRAM.test(line.text);
      return line.kind === 'noise' && (isWhole || opensDoc(next, name));
    };
    if (cut !== -1) return block.lines.slice(0, cut).findLast(endsNotice) ?? last;
    if (block.lines.some((line) => line.kind === 'noise')) last = block.lines.findLast((line) => line.kind !== 'code');
  }
  return last;
}

/** A template's `{{-` takes out the line ends before it, which would make the next command a part of the header. */
const TRIMS_ABOVE = /^\s*\{\{-/;

function placeOfHeader(file: ShellFile): LastLine | undefined {
  const last = endOfOpening(file, endOfAside(file));
  return last && TRIMS_ABOVE.test(file.text.slice(last.end)) ? endOfOpening(file) : last;
}

/** False where even the top of the file stands before a `{{-`. */
export const hasPlaceForHeader = (file: ShellFile): boolean =>
  !TRIMS_ABOVE.test(file.text) || placeOfHeader(file) !== undefined;

/** Puts a header below the shebang, modelines and notices that open a file, with a blank line after it. */
export function insertHeader(file: ShellFile, lines: readonly string[], standsApart: boolean): Edit {
  const { text } = file;
  const last = placeOfHeader(file);
  // A bare `#` above a header joins it to the comment before, unless another below it makes a frame.
  const isPadded = lines[0] === '#';
  const joinsAbove = last !== undefined && !standsApart && (isPadded || (last.start === 0 && file.hasShebang));
  const dropsPad = isPadded && (joinsAbove ? last.kind === 'blank' : lines.at(-1) !== '#');
  const header = commentText('', dropsPad ? lines.slice(1) : lines);
  if (!last) return { start: 0, end: 0, text: header + (text.startsWith('\n') ? '' : '\n') };
  const hasBlankBelow = text.startsWith('\n\n', last.end);
  return {
    start: last.end,
    end: last.end,
    text: (joinsAbove ? '\n' : '\n\n') + (hasBlankBelow ? header.slice(0, -1) : header),
  };
}

const FAILURE_WORDS = wordSet('fail fails exit stop abort error errors strict');
const LINES_OF_REMARK = 2;

/** Whether a comment is about the command that it touches: it stands apart from the shebang, or explains `set -e`. */
function isOnCommand({ text }: ShellFile, block: Block): boolean {
  const { start, end, docLines } = block;
  const explainsSet =
    text.startsWith('\nset -', end) && wordsOf(docLines[0]?.text ?? '').some((word) => FAILURE_WORDS.has(word));
  return docLines.length <= LINES_OF_REMARK && touchesNextLine(text, block) && (start > 0 || explainsSet);
}

/** One line between rulers heads what follows it. */
const isBanner = (block: Block | undefined): boolean =>
  block?.docLines.length === 1 && block.lines.some(({ kind }) => kind === 'ruler');

/** Adds a paragraph below a header's text. It never cuts into a box or a notice, nor parts a command from its comment. */
export function addToHeader(file: ShellFile, header: Doc, texts: readonly string[]): Edit[] {
  const all = header.lines.filter((line) => line.marker !== '');
  const comments = all.filter((line, index) => index === 0 || !isBanner(spanAt(file.blocks.all, line.start)));
  // The header may run on among the `set` commands.
  const last = comments.findLast(({ end }) => end < (file.script.body[0]?.start ?? 0)) ?? comments.at(-1);
  const block = last && spanAt(file.blocks.all, last.start);
  if (!last || !block) return [];
  const marked = (marker: string): string[] => texts.map((text) => `${marker} ${text}`);
  if (isOnCommand(file, block)) {
    if (block.start > 0) return [insertHeader(file, marked('#'), false)];
    const start = block.docLines[0]?.lineStart ?? 0;
    return [{ start, end: start, text: `${commentText('', marked('#'))}\n` }];
  }
  const rest = block.lines.filter(({ start, kind }) => start > last.start && kind !== 'blank');
  if (rest.every(isCommandDirective)) {
    const marker = last.marker === '#@' ? '#' : last.marker;
    return insertAfter(file, { after: last, lines: [marker, ...marked(marker)] });
  }
  const gap = file.text.startsWith('\n\n', block.end) ? '' : '\n';
  return [{ start: block.end, end: block.end, text: `\n\n${commentText('', marked('#')).slice(0, -1)}${gap}` }];
}

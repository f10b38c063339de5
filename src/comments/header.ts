/** Tells what belongs to a file's header. */
import { hasFileTag } from '../conventions/block-parts.js';
import type { DocLine } from '../doc/model.js';
import { isOwnNameExpansion, namesFile } from '../doc/program-name.js';
import { baseName } from '../shell/dialect.js';
import { wordSet } from '../text/patterns.js';
import type { Block } from './blocks.js';
import { describesCall, hasSignature, speaksOfFile, textsOf } from './wording.js';

/** `Author:`, `@author`, or the `$Id` that version control fills in. */
const LABEL = /^\s*(?:@(?<tag>\w+)|(?<label>[a-z][a-z -]{0,14}?)\s{0,20}:|(?<keyword>\$Id)\b)/i;
const BOOKKEEPING_TAGS = wordSet('author license version');
const BOOKKEEPING_LABELS = new Set([
  ...wordSet('author authors maintainer maintainers created date version modified updated email e-mail contact'),
  ...['created by', 'created on', 'written by', 'last modified', 'last updated'],
]);

function isBookkeeping({ text }: DocLine): boolean {
  const found = LABEL.exec(text)?.groups;
  if (!found) return false;
  // In a script named `date`, `date: print the date` is a title.
  if (/^(?:date|version)$/.test(found.label ?? '') && !/[\d$@]/.test(text)) return false;
  return (
    found.keyword !== undefined ||
    BOOKKEEPING_TAGS.has(found.tag ?? '') ||
    BOOKKEEPING_LABELS.has(found.label?.toLowerCase() ?? '')
  );
}

/** Whether the lines say more about the file than who wrote it and when. */
export function describesFile(lines: readonly DocLine[]): boolean {
  return lines.some((line) => line.kind === 'text' && !isBookkeeping(line));
}

/** `#/` lines are what a script prints as its help. */
export const hasHelpMarker = (line: DocLine): boolean => line.marker === '#/';

const USAGE_LINE = /^\s*usage:\s*(?<call>\S.*)$/i;
const HELP_HEADING = /^\s*(?:usage|synopsis|summary|options)\b/i;

/** Whether a line is the script's own usage line, rather than a function's. */
export function isScriptUsage(line: DocLine, fileName: string): boolean {
  const words = USAGE_LINE.exec(line.text)?.groups?.call?.split(/\s+/);
  return words !== undefined && (isOwnNameExpansion(words.join(' ')) || namesFile(words, fileName));
}

/** Whether a line is one that a comment about a command would not have. */
export const isHeaderLine = (line: DocLine): boolean =>
  hasHelpMarker(line) || hasFileTag(line) || HELP_HEADING.test(line.text);

/** Whether the comment that opens a file, and touches its first function, is about the file. */
export function opensAsHeader(block: Block, functionName: string, fileName: string): boolean {
  const texts = textsOf(block.docLines);
  const own = baseName(fileName);
  const words = texts[0]?.split(/:? /) ?? [];
  const spellsFile = own.includes('.') ? words.includes(own) : words[0] === own;
  const showsCall = texts.some(
    (text) => /^ ?[<[]/.test(text.trimStart().slice(own.length)) && text.trimStart().startsWith(own),
  );
  if ((speaksOfFile(texts) || spellsFile || showsCall) && !hasSignature(texts, functionName)) return true;
  const [first, second] = block.lines;
  const isSetOff =
    first?.start === 0 && first.text.startsWith('!') && second?.kind !== 'text' && second?.kind !== 'noise';
  return (
    (isSetOff || block.docLines.some(isBookkeeping)) && !hasSignature(texts, functionName) && !describesCall(texts)
  );
}

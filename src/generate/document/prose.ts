/** Reads a comment's prose as far as people write Markdown in comments: paragraphs, lists, tables and samples. The rest is text. */
import { dedent, indentOf } from '../../text/strings.js';
import { inlinesOf } from './inline.js';
import { type Block, type Inline, type Item, itemOf } from './model.js';

const LIST_ITEM = /^\s*(?:[*+•-]|(?<number>\d{1,2})[.)])\s+(?=\S)/;
const FENCE = /^\s*(?<fence>`{3,}|~{3,})(?<info>[^`]*)$/;
const SHELL_LANGUAGE = /^(?:(?:ba|z|k)?sh|shell)$/;
const TABLE_RULE = /^\|? *:?-+:? *(?:\| *:?-+:? *)+\|?$|^\| *:?-+:? *\|$/;
const HAS_COLUMNS = /[^\s.](?: {3,}|\t+)\S|^[|+].*[|+]$|^\$ \S/;
/** What the next lines of a paragraph may hang below: `Note: ` or `name - `. */
const HANGING_LABEL = /^\S+(?: \S+)?(?::| -) +/;
const MAX_LIST_DEPTH = 4;

interface Read {
  blocks: Block[];
  end: number;
}

type Reader = (lines: readonly string[], start: number, depth: number) => Read | undefined;

/** The index of the first line from `from` on that fails the test, or the number of lines. */
function runEnd(lines: readonly string[], from: number, belongs: (line: string, index: number) => boolean): number {
  let end = from;
  while (end < lines.length && belongs(lines[end] ?? '', end)) end++;
  return end;
}

const readFence: Reader = (lines, start) => {
  const { fence, info = '' } = { ...FENCE.exec(lines[start] ?? '')?.groups };
  if (fence === undefined) return undefined;
  const close = runEnd(lines, start + 1, (line) => !line.trim().startsWith(fence) || /[^`~\s]/.test(line));
  const isLanguage = /^[\w+-]*$/.test(info.trim());
  const text = dedent([...(isLanguage ? [] : [info.trim()]), ...lines.slice(start + 1, close)]);
  const language = SHELL_LANGUAGE.test(info.trim()) ? 'bash' : 'text';
  return { blocks: text === '' ? [] : [{ kind: 'code', language, text }], end: close + 1 };
};

const cellsOf = (line: string): Inline[][] =>
  line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => inlinesOf(cell.replaceAll('\\|', '|')));

const isRule = (line = ''): boolean => TABLE_RULE.test(line.trim().slice(0, 1000));

/** A comment's reader may have taken the rule below the head for a ruler, and dropped it. */
function opensTable(lines: readonly string[], start: number): boolean {
  const [head = '', next = ''] = lines.slice(start, start + 2);
  return (
    head.includes('|') && (isRule(next) || [head, next].every((line) => /^\| .* \| .* \|$/.test(line.slice(0, 1000))))
  );
}

const readTable: Reader = (lines, start) => {
  if (!opensTable(lines, start)) return undefined;
  const end = runEnd(lines, start + 2, (line) => line.includes('|'));
  const [head = [], ...rows] = lines
    .slice(start, end)
    .filter((line, index) => index !== 1 || !isRule(line))
    .map(cellsOf);
  // A table would drop the cells that it has no column for.
  if (rows.some((row) => row.length > head.length))
    return { blocks: [{ kind: 'code', language: 'text', text: dedent(lines.slice(start, end)) }], end };
  return { blocks: [{ kind: 'table', head, rows: rows.map((row) => head.map((_, index) => row[index] ?? [])) }], end };
};

/** A list is numbered from 1, so other numbers stay as text. */
const readList: Reader = (lines, start, depth) => {
  const margin = indentOf(lines[start] ?? '');
  const ordered = LIST_ITEM.exec(lines[start] ?? '')?.groups?.number !== undefined;
  const items: Item[] = [];
  let end = start;
  for (let next = start; depth < MAX_LIST_DEPTH; next = runEnd(lines, end, (line) => line === '')) {
    const first = lines[next] ?? '';
    const marker = LIST_ITEM.exec(first);
    if (!marker || indentOf(first) > margin || marker.groups?.number !== (ordered ? `${items.length + 1}` : undefined))
      break;
    end = runEnd(lines, next + 1, (line) => line !== '' && indentOf(line) > margin);
    items.push(itemOf(entryBlocks(first.slice(marker[0].length), lines.slice(next + 1, end), depth + 1)));
  }
  return items.length === 0 ? undefined : { blocks: [{ kind: 'list', ordered, items }], end };
};

const isLaidOut = (line: string): boolean => indentOf(line) >= 2 || line.startsWith('\t') || HAS_COLUMNS.test(line);

const readLaidOut: Reader = (lines, start) => {
  if (!isLaidOut(lines[start] ?? '')) return undefined;
  const end = runEnd(
    lines,
    start + 1,
    (line, index) => !FENCE.test(line) && (isLaidOut(line) || (line === '' && isLaidOut(lines[index + 1] ?? ''))),
  );
  return { blocks: [{ kind: 'code', language: 'text', text: dedent(lines.slice(start, end)) }], end };
};

const FULL_LINE = 55;

/** Some indent the wrapped part of a sentence. */
function endsSentence(above: string, line: string): boolean {
  return (
    above.length >= FULL_LINE && /[a-z,]$/.test(above) && /^\s+[a-z]+(?: [a-z]+)*(?:[.,]| [a-z]+ [a-z]+ |$)/.test(line)
  );
}

function readParagraph(lines: readonly string[], start: number): Read {
  const hang = HANGING_LABEL.exec(lines[start] ?? '')?.[0].length;
  const goesOn = (line: string, index: number): boolean =>
    line !== '' &&
    !FENCE.test(line) &&
    !LIST_ITEM.test(line) &&
    !opensTable(lines, index) &&
    !isLaidOut(indentOf(line) === hang || endsSentence(lines[index - 1] ?? '', line) ? line.trimStart() : line);
  const end = runEnd(lines, start + 1, goesOn);
  return { blocks: [{ kind: 'paragraph', content: inlinesOf(lines.slice(start, end).join('\n')) }], end };
}

const READERS = [readFence, readTable, readList, readLaidOut];

export function blocksOf(text: string, depth = 0): Block[] {
  const lines = text.split('\n').map((line) => line.trimEnd());
  const blocks: Block[] = [];
  for (let start = 0; start < lines.length;) {
    let read: Read | undefined = lines[start] === '' ? { blocks: [], end: start + 1 } : undefined;
    for (const reader of READERS) read ??= reader(lines, start, depth);
    read ??= readParagraph(lines, start);
    blocks.push(...read.blocks);
    start = read.end;
  }
  return blocks;
}

/** The text of an item or a row: the rest of the line that opens it, and the lines that are indented below. */
export function entryBlocks(first: string, below: readonly string[], depth = 0): Block[] {
  const gap = below[0]?.trim() === '' ? '\n' : '';
  return blocksOf(`${first.trim().replace(/\s{3,}|\t/g, ' ')}\n${gap}${dedent(below)}`, depth);
}

/** The text of a tag, whose lines after the first have lost their margin. */
export function itemOfText(text: string): Item {
  const [first = '', ...below] = text.split('\n');
  return itemOf(entryBlocks(first, below));
}

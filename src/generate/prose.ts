/** Reads a comment's prose as far as people write Markdown in comments: paragraphs, lists, code, bold and links. The rest is text. */
import MarkdownIt from 'markdown-it';
import { once } from '../text/once.js';
import { dedent, indentOf } from '../text/strings.js';
import type { Block, Inline } from './document.js';

// `_`, a single `*`, `\` and `<` are everyday characters in shell.
const markdown = once(() =>
  new MarkdownIt('zero', { linkify: true }).enable(['backticks', 'emphasis', 'link', 'autolink', 'linkify', 'newline']),
);

const SAFE_URL = /^(?:https?:\/\/|mailto:)[^\s<>"]+$/i;
/** A line that starts like this stands by itself, and is no wrapped part of the line above. */
const STARTS_ENTRY = /^(?:--?\w|\$\{?[\d@]|[A-Z][\w ]{0,20}:\s)/;
/** Longer prose is left as text: inline parsing is not linear in all cases. */
const LONGEST_PARSED = 20_000;

export function inlinesOf(text: string): Inline[] {
  // `This' is the old way to quote, and would pair its backtick with the next one.
  const source = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '')
    .join('\n')
    .replace(/(?<![^\s(])`([^`'\n]{1,80})'(?![\w'`])(?![^`\n]{0,80}\S`(?!\S*\w))/g, '`$1`');
  if (source.length > LONGEST_PARSED) return [source.replaceAll('\n', ' ')];
  const inlines: Inline[] = [];
  const lines = source.split('\n');
  let line = 0;
  let open: { text: string; url?: string } | undefined;
  const add = (inline: string): void => {
    if (open) open.text += inline;
    else if (typeof inlines.at(-1) === 'string') inlines.push(`${inlines.pop() as string}${inline}`);
    else if (inline !== '') inlines.push(inline);
  };
  for (const token of markdown().parseInline(source, {})[0]?.children ?? []) {
    if (token.type === 'softbreak' || token.type === 'hardbreak') {
      const standsAlone = STARTS_ENTRY.test(lines[++line] ?? '') && !open;
      if (standsAlone) inlines.push({ kind: 'break' });
      else add(' ');
    } else if (token.type === 'code_inline' && !open) {
      inlines.push({ kind: 'code', text: token.content });
    } else if (!open && (token.type === 'link_open' || (token.type === 'strong_open' && token.markup === '**'))) {
      open = { text: '', ...(token.type === 'link_open' && { url: String(token.attrGet('href')) }) };
    } else if (open && token.type === (open.url === undefined ? 'strong_close' : 'link_close')) {
      const { text: inner, url } = open;
      open = undefined;
      if (url === undefined) inlines.push({ kind: 'strong', text: inner });
      else if (SAFE_URL.test(url)) inlines.push({ kind: 'url', text: inner || url, url });
      else add(inner === url ? inner : `${inner} (${url})`);
    } else {
      add(token.type.startsWith('link_') ? '' : token.content || token.markup);
    }
  }
  if (open) inlines.push(open.text);
  return inlines;
}

const LIST_ITEM = /^\s*(?:[*+-]|(\d{1,2})[.)])\s+(?=\S)/;
const FENCE = /^\s*(?:```|~~~)/;

/** The index of the first line from `from` on that fails the test, or the number of lines. */
function runEnd(lines: readonly string[], from: number, belongs: (line: string, index: number) => boolean): number {
  let end = from;
  while (end < lines.length && belongs(lines[end] ?? '', end)) end++;
  return end;
}

function listOf(lines: readonly string[]): Block {
  const items: string[] = [];
  for (const line of lines) {
    if (LIST_ITEM.test(line)) items.push(line.replace(LIST_ITEM, ''));
    else items.push(`${items.pop() ?? ''}\n${line}`);
  }
  return { kind: 'list', ordered: LIST_ITEM.exec(lines[0] ?? '')?.[1] !== undefined, items: items.map(inlinesOf) };
}

export function blocksOf(text: string): Block[] {
  const lines = text.split('\n');
  const blocks: Block[] = [];
  const isLaidOut = (line: string): boolean => indentOf(line) >= 2 || /\S {3,}\S|^\|.*\|$/.test(line);
  for (let start = 0, end: number; start < lines.length; start = end) {
    const first = lines[start] ?? '';
    end = start + 1;
    if (first.trim() === '') continue;
    if (FENCE.test(first)) {
      end = runEnd(lines, end, (line) => !FENCE.test(line)) + 1;
      blocks.push({
        kind: 'code',
        language: /(?:ba|z)?sh|shell/.test(first) ? 'bash' : 'text',
        text: dedent(lines.slice(start + 1, end - 1)),
      });
    } else if (LIST_ITEM.test(first)) {
      end = runEnd(
        lines,
        end,
        (line) => LIST_ITEM.test(line) || (line.trim() !== '' && indentOf(line) > indentOf(first)),
      );
      blocks.push(listOf(lines.slice(start, end)));
    } else if (isLaidOut(first)) {
      end = runEnd(lines, end, (line, index) => isLaidOut(line) || (line === '' && isLaidOut(lines[index + 1] ?? '')));
      blocks.push({ kind: 'code', language: 'text', text: dedent(lines.slice(start, end)) });
    } else {
      end = runEnd(
        lines,
        end,
        (line) => line.trim() !== '' && !FENCE.test(line) && !LIST_ITEM.test(line) && !isLaidOut(line),
      );
      blocks.push({ kind: 'paragraph', content: inlinesOf(lines.slice(start, end).join('\n')) });
    }
  }
  return blocks.filter((block) => block.kind !== 'code' || block.text !== '');
}

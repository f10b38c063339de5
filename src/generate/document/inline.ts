/**
 * Reads code, bold and links in a paragraph. A Markdown parser would also take `_`, `*`, `\`, `2**10` and `f[$i]($j)`
 * for markup, which are everyday text in shell.
 */
import type { Inline } from './model.js';

/** `This' is the old way to quote, and would pair its backtick with the next one. */
const OLD_QUOTE = /(?<![^\s([])`(?<quoted>[^`'\s][^`']{0,200})'(?![\w'`])(?![^`\n]{0,80}\S`(?!\S{0,80}\w))/;
const CODE_SPAN = /(?<!`)(?<ticks>`{1,3})(?<code>[^`](?:[^]{0,400}?[^`])??)\k<ticks>(?!`)/;
const BOLD = /(?<![^\s(["'])\*\*(?<bold>[\p{L}\p{N}][^*`]{0,200})(?<!\s)\*\*(?![\w*/])/u;
const LINK = /(?<![\w\]$}!\\])\[(?<label>[^[\]]{1,200})\]\((?<target>[^\s()<>"]{1,500}(?:\([\w-]{0,80}\))?)\)/;
const BRACKETED_URL = /<(?<bracketed>https?:\/\/[^\s<>"]{1,500})>/;
const BARE_URL = /\b(?<bare>https?:\/\/[\w-][^\s<>"'`]{0,500})/;
const MARKUP = new RegExp(
  [OLD_QUOTE, CODE_SPAN, BOLD, LINK, BRACKETED_URL, BARE_URL].map(({ source }) => source).join('|'),
  'gu',
);

const WEB_URL = /^(?:https?:\/\/|mailto:)[^\s<>"]+$/i;
/** A path or an anchor. A bare word is neither: `[-v](optional)` is no link. */
const RELATIVE_URL = /^(?!\/\/)(?=.*(?:[/#]|\.[a-z]))[\p{L}\p{N}_%./+@~-]*(?:#[\p{L}\p{N}_:.-]+)?$/iu;
/** Such a URL is a pattern, which leads nowhere. */
const HAS_PLACEHOLDER = /[$*{}[\]\\]|\.\.\./;

export const isRelativeUrl = (url: string): boolean => !WEB_URL.test(url);

/** Punctuation after a URL belongs to the sentence. */
function bareUrl(written: string): Inline[] {
  let end = written.length;
  const closes = written.includes('(') ? '.,;:!?]' : '.,;:!?])';
  while (closes.includes(written.charAt(end - 1))) end--;
  const url = written.slice(0, end);
  return HAS_PLACEHOLDER.test(url) ? [written] : [{ kind: 'url', text: url, url }, written.slice(end)];
}

function inlinesOfMatch({ 0: written, groups = {} }: RegExpExecArray): Inline[] {
  const { quoted, code = quoted, bold, label = '', target, bracketed, bare } = groups;
  if (code !== undefined) return [{ kind: 'code', text: code.replaceAll('\n', ' ').replace(/^ (.+) $/, '$1') }];
  if (bold !== undefined) return [{ kind: 'strong', text: bold.replaceAll('\n', ' ') }];
  if (bracketed !== undefined) return bareUrl(bracketed);
  if (bare !== undefined) return bareUrl(bare);
  if (target === undefined || !(WEB_URL.test(target) || RELATIVE_URL.test(target))) return [written];
  return [{ kind: 'url', text: label.replaceAll('\n', ' ').replace(/^`(.+)`$/, '$1'), url: target }];
}

/** A line that starts like this stands by itself, and is no wrapped part of the line above. */
const STARTS_ENTRY =
  /^(?:--?\w[\w-]*(?:[,:=]| {2}| - )|\$\{?[\d@]\S*(?::| [-=] | {2})|[A-Z][\w ]{0,20}:\s|\d{1,2}[.)] )/;
const STARTS_SENTENCE = /^[A-Z][a-z]/;
const JOINERS = new Set('a an and as at by for from in is of on or than that the to when with'.split(' '));
/** A line of such a length may well have been wrapped. */
const isFull = ({ length }: string): boolean => length >= 66 && length < 80;

/** Many end a sentence with the line, and without a full stop. */
function breaksBetween(above: string, below: string): boolean {
  if (STARTS_ENTRY.test(below)) return true;
  // Two lines that start alike are two sentences, however long the first.
  const mayBeWrapped = isFull(above) && !above.startsWith(`${below.split(' ', 1)[0] ?? ''} `);
  const isEnded = !mayBeWrapped && !/[.,;!?]$/.test(above) && !JOINERS.has(above.split(' ').at(-1) ?? '');
  return isEnded && STARTS_SENTENCE.test(below);
}

export function inlinesOf(text: string): Inline[] {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '');
  const source = lines.join('\n');
  const inlines: Inline[] = [];
  const add = (inline: Inline): void => {
    const last = inlines.at(-1);
    if (typeof inline === 'string' && typeof last === 'string') inlines[inlines.length - 1] = last + inline;
    else if (inline !== '') inlines.push(inline);
  };
  let [position, line] = [0, 0];
  const addTextUpTo = (end: number): void => {
    for (const [index, part] of source.slice(position, end).split('\n').entries()) {
      if (index > 0) add(breaksBetween(lines[line] ?? '', lines[++line] ?? '') ? { kind: 'break' } : ' ');
      add(part);
    }
  };
  for (const match of source.matchAll(MARKUP)) {
    addTextUpTo(match.index);
    for (const inline of inlinesOfMatch(match)) add(typeof inline === 'string' ? inline.replaceAll('\n', ' ') : inline);
    line += match[0].split('\n').length - 1;
    position = match.index + match[0].length;
  }
  addTextUpTo(source.length);
  return inlines;
}

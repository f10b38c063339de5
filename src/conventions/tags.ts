/** What the conventions share in reading tags. */
import type { Doc, DocLine, Tag } from '../doc/model.js';
import type { Span } from '../shell/syntax.js';
import { dedent } from '../text/strings.js';
import type { Traits } from './convention.js';

/** The tag of a line whose text has a name from `from` up to `to`, and its value from `valueFrom` on. */
export function tagAt(line: DocLine, name: string, from: number, to: number, valueFrom = to): Tag {
  const value = line.text.slice(valueFrom).trimStart();
  return {
    start: line.textStart + from,
    end: line.textStart + to,
    name,
    written: name,
    line,
    value,
    valueStart: line.textStart + line.text.length - value.length,
    more: [],
  };
}

const AT_TAG = /^\s*@(?<name>[a-zA-Z][\w-]*)(?=[\s:]|$)/;
const GLUED_TAG = /^(?<name>[a-zA-Z][\w-]*)(?=[\s:]|$)/;

/** The `@name` that starts a line, whatever its prefix. In `#@name`, the marker has taken the `@`. */
export function atTagOf(line: DocLine): Tag | undefined {
  const isGlued = line.marker === '#@';
  if (line.isSample || (isGlued ? line.textStart !== line.start + 2 : !line.text.includes('@'))) return undefined;
  const match = (isGlued ? GLUED_TAG : AT_TAG).exec(line.text);
  const name = match?.groups?.name;
  return match && name ? tagAt(line, name, match[0].length - name.length - 1, match[0].length) : undefined;
}

export const columnOf = (tag: Tag): number => tag.start - tag.line.start;

/** The `@tags` of a block, but for those that are indented below another, and so are its text. */
export function outermostTags(lines: readonly DocLine[]): Tag[] {
  const tags: Tag[] = [];
  let least = Infinity;
  for (const line of lines) {
    const tag = atTagOf(line);
    if (!tag) continue;
    tags.push(tag);
    if (line.marker !== '#@') least = Math.min(least, columnOf(tag));
  }
  return tags.length < 2 ? tags : tags.filter((tag) => columnOf(tag) <= Math.max(least, 3));
}

/** Splits lines into the prose before the first tag, and tags with the lines that continue them. */
export function splitTags(
  lines: readonly DocLine[],
  tagOf: (line: DocLine, open: Tag | undefined) => Tag | undefined,
): { prose: DocLine[]; tags: Tag[] } {
  const prose: DocLine[] = [];
  const tags: Tag[] = [];
  let open: Tag | undefined;
  for (const line of lines) {
    const tag = line.isSample ? undefined : tagOf(line, open);
    if (tag) tags.push((open = tag));
    else (open?.more ?? prose).push(line);
  }
  return { prose, tags };
}

export function proseOf(lines: readonly { text: string }[]): string {
  return dedent(lines.map((line) => line.text));
}

/** A tag's text with its continuation lines. */
export function fullText(tag: Tag, value = tag.value): string {
  if (tag.more.length === 0) return value;
  const rest = proseOf(tag.more);
  if (value === '' || rest === '') return value + rest;
  return value + (tag.more[0]?.kind === 'blank' ? '\n\n' : '\n') + rest;
}

export function valueSpan(tag: Tag, length = tag.value.length): Span {
  return length === 0 ? { start: tag.start, end: tag.end } : { start: tag.valueStart, end: tag.valueStart + length };
}

export function addParagraph(doc: Doc, text: string): void {
  if (text !== '') doc.description += (doc.description === '' ? '' : '\n\n') + text;
}

export function addExtra(doc: Doc, tag: Tag): void {
  doc.extras.push({ start: tag.start, end: tag.end, name: tag.written, text: fullText(tag).replace(/^:\s*/, '') });
}

/** A second `@author` or `@since` joins the first. */
export function addField(doc: Doc, field: keyof Doc['fields'], text: string): void {
  const before = doc.fields[field];
  doc.fields[field] = before ? `${before}, ${text}` : text;
}

const NONE = ['none', 'nothing', 'n/a', 'void', '-'];

/** Whether an entry says that its list is empty. */
export const isNone = (text: string): boolean =>
  text.length < 9 && NONE.includes(text.toLowerCase().replace(/\.$/, ''));
export const NONE_WORDS = ['none', 'nothing', 'n', 'a', 'void'];

/** For conventions in which a function without arguments needs no more than a description. */
export function acceptsProseWithoutArguments(doc: Doc, other: Traits, takesArguments: () => boolean): boolean {
  return !!other.isFreeForm && !doc.lines.some(({ text }) => text.startsWith('@')) && !takesArguments();
}

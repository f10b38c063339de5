/** What the conventions share in reading and judging tags. */
import type { Span } from '../shell/syntax.js';
import type { Edit } from '../text/edits.js';
import { nearest } from '../text/nearest.js';
import { dedent } from '../text/strings.js';
import type { Addition, Doc, DocLine, Fact, Tag, TagFault } from '../doc/model.js';

export const PLACEHOLDER = 'TODO';

/** The `@name` that starts a line, whatever its prefix. */
export function atTagOf(line: DocLine): Tag | undefined {
  const glued = line.marker === '#@' && line.textStart === line.start + 2;
  if (!glued && !line.text.includes('@')) return undefined;
  const match = (glued ? /^()([a-zA-Z][\w-]*)(?=[\s:]|$)/ : /^(\s*@)([a-zA-Z][\w-]*)(?=[\s:]|$)/).exec(line.text);
  if (!match?.[2] || (line.marker === '#@' && !glued)) return undefined;
  const end = line.textStart + match[0].length;
  const value = line.text.slice(match[0].length).trimStart();
  const valueStart = line.textStart + line.text.length - value.length;
  return {
    start: end - match[2].length - 1,
    end,
    name: match[2],
    written: match[2],
    line,
    value,
    valueStart,
    more: [],
  };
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
    const tag = tagOf(line, open);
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

export function lastLineOf(tag: Tag): DocLine {
  return tag.more.findLast((line) => line.kind !== 'blank') ?? tag.line;
}

export function malformed(tag: Tag, problem: string, advice: string, edit?: Edit): TagFault {
  return {
    kind: 'malformed',
    start: tag.start,
    end: Math.max(tag.end, tag.valueStart + tag.value.length),
    tag: tag.name,
    problem,
    advice,
    edit,
  };
}

export function conflict(tag: Tag, problem: string, advice = 'Keep one of the two.'): TagFault {
  return { kind: 'conflict', start: tag.start, end: tag.end, tag: tag.name, problem, advice };
}

export function unknownAtTag(tag: Tag, known: Iterable<string>): TagFault {
  const match = nearest(tag.written, known);
  const advice = match?.isTypo
    ? `Did you mean "@${match.name}"?`
    : `The nearest is "@${match?.name ?? ''}"; list a tag of your own under "tags" in the config.`;
  const edit = match?.isTypo ? { start: tag.start + 1, end: tag.end, text: match.name } : undefined;
  return {
    kind: 'unknown',
    start: tag.start,
    end: tag.end,
    tag: tag.written,
    problem: `Unknown tag "@${tag.written}"`,
    advice,
    edit,
  };
}

/** A wrong prefix, or a colon after the name. */
export function punctuationFault(tag: Tag, marker: string, allowsIndent = false): TagFault | undefined {
  const { line } = tag;
  const right = `${marker} @${tag.written}`;
  const oneSpace = tag.start === line.start + marker.length + 1 && line.text.startsWith('@');
  if (
    line.marker !== '' &&
    (line.marker !== marker || !(oneSpace || (allowsIndent && tag.start > line.start + marker.length)))
  ) {
    return malformed(tag, `"@${tag.written}" has the wrong prefix`, `Write "${right}".`, {
      start: line.start,
      end: tag.start,
      text: `${marker} `,
    });
  }
  if (tag.valueStart !== tag.end || !tag.value.startsWith(':')) return undefined;
  const edit = { start: tag.end, end: tag.end + 1, text: /^:\S/.test(tag.value) ? ' ' : '' };
  return malformed(tag, `"@${tag.written}" is followed by a colon`, `Write "${right} ...".`, edit);
}

/** A conflict for each use of a single-use tag after the first. */
export function repeats(tags: readonly Tag[], singleUse: readonly string[], spell: (tag: Tag) => string): TagFault[] {
  const seen = new Set<string>();
  return tags.flatMap((tag) => {
    const isRepeat = singleUse.includes(tag.name) && seen.has(tag.name);
    seen.add(tag.name);
    return isRepeat ? [conflict(tag, `"${spell(tag)}" appears twice`)] : [];
  });
}

/** `TODO`, with what the code tells about an argument. */
export function argumentPlaceholder(fact: Extract<Fact, { kind: 'argument' }>): string {
  const name = fact.name === undefined ? '' : `: ${fact.name}`;
  return `${PLACEHOLDER}${name}${fact.fallback === undefined ? '' : ` (default: ${fact.fallback})`}`;
}

/** Puts lines after the last tag that `precedes` them, or else at the end of the doc. */
export function additionAfter(doc: Doc, precedes: (tag: Tag) => boolean, lines: string[]): Addition[] {
  const tag = doc.tags.findLast(precedes);
  const after = tag ? lastLineOf(tag) : doc.lines.at(-1);
  return after && lines.length > 0 ? [{ after, lines }] : [];
}

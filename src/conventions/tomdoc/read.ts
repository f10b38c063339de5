import { readReturn, singleCode } from '../../doc/exit-codes.js';
import { type Doc, type DocLine, type Tag, emptyDoc } from '../../doc/model.js';
import { readOptionLabel } from '../../doc/option-labels.js';
import { indentOf } from '../../text/strings.js';
import type { Reading } from '../convention.js';
import { addParagraph, fullText, proseOf, tagAt, valueSpan } from '../tags.js';

export const STATUS = /^(?<status>Public|Internal|Deprecated):(?: +|$)/;
/** `$1 - text`, `$2... - text` or `$@ - text`. */
const ITEM = /^\s{0,2}(?<label>\$\{?(?:(?<position>\d+)|[@*])\}?(?:\.\.\.|\+)?)\s+-(?:\s+(?<text>.*)|$)/s;
const OPTION_SEPARATOR = /^\s+-\s+/;
const EXAMPLES = /^Examples?:?$/;
const RETURNS = /^Returns(?= \S)/;

/** The item or section that a line starts. The first paragraph is the description, whatever its first word. */
function tagOf(line: DocLine, inDescription: boolean): Tag | undefined {
  const { text } = line;
  if (line.isSample) return undefined;
  if (ITEM.test(text)) return tagAt(line, 'argument', indentOf(text), indentOf(text));
  if (inDescription) return undefined;
  if (EXAMPLES.test(text)) return tagAt(line, 'Examples', 0, text.length);
  if (RETURNS.test(text)) return tagAt(line, 'Returns', 0, 'Returns'.length);
  const label = text.startsWith('-') ? readOptionLabel(text)?.label : undefined;
  return label !== undefined && OPTION_SEPARATOR.test(text.slice(label.length))
    ? tagAt(line, 'option', 0, 0)
    : undefined;
}

/** An item ends with its paragraph, and the examples where the text returns to the margin. */
function continues(open: Tag, line: DocLine): boolean {
  return open.name === 'Examples' ? line.kind === 'blank' || indentOf(line.text) > 0 : line.kind !== 'blank';
}

export function splitTomdoc(lines: readonly DocLine[]): { paragraphs: DocLine[][]; tags: Tag[] } {
  const paragraphs: DocLine[][] = [[]];
  const tags: Tag[] = [];
  let open: Tag | undefined;
  let inDescription = true;
  for (const line of lines) {
    const tag = tagOf(line, inDescription);
    inDescription &&= !tag && line.kind !== 'blank';
    if (tag) {
      tags.push((open = tag));
      paragraphs.push([]);
    } else if (open && continues(open, line)) {
      open.more.push(line);
    } else {
      open = undefined;
      paragraphs.at(-1)?.push(line);
    }
  }
  return { paragraphs, tags };
}

function readItem(doc: Doc, tag: Tag): void {
  const { label = '', position: digits, text: first = '' } = { ...ITEM.exec(tag.value)?.groups };
  const position = digits === undefined ? undefined : Number(digits);
  const text = fullText(tag, first);
  tag.number = position ?? Infinity;
  doc.arguments.push({
    ...valueSpan(tag, label.length),
    position,
    label,
    type: '',
    text,
    variadic: position === undefined || label.endsWith('.') || label.endsWith('+'),
  });
}

function readOption(doc: Doc, tag: Tag): void {
  const { label = '', names = [] } = { ...readOptionLabel(tag.value) };
  const text = fullText(tag, tag.value.slice(label.length).replace(OPTION_SEPARATOR, ''));
  doc.options.push({ ...valueSpan(tag, label.length), label, names, text });
}

function readTag(doc: Doc, tag: Tag): void {
  if (tag.name === 'argument') {
    readItem(doc, tag);
  } else if (tag.name === 'option') {
    readOption(doc, tag);
  } else if (tag.name === 'Examples') {
    doc.examples.push(fullText(tag));
  } else {
    const entry = readReturn(fullText(tag), tag.valueStart);
    tag.number = singleCode(entry);
    doc.exitCodes.push(entry);
  }
}

export function read(lines: DocLine[], { settings }: Reading): Doc {
  const { paragraphs, tags } = splitTomdoc(lines);
  const doc = emptyDoc('tomdoc', lines, tags);
  for (const paragraph of paragraphs) addParagraph(doc, proseOf(paragraph));
  for (const tag of tags) readTag(doc, tag);
  const status = STATUS.exec(doc.description)?.groups?.status;
  doc.description = doc.description.replace(STATUS, '').trim();
  if (status === 'Deprecated') doc.fields.deprecated = '';
  else if (status) doc.fields.audience = status === 'Public' ? 'public' : 'private';
  doc.listsArguments = doc.arguments.length > 0 || settings.convention === 'tomdoc';
  return doc;
}

import { readReturn, singleCode } from '../../doc/exit-codes.js';
import { type Doc, type DocLine, type Tag, emptyDoc } from '../../doc/model.js';
import { readOptionLabel } from '../../doc/option-labels.js';
import { indentOf } from '../../text/strings.js';
import type { Reading } from '../convention.js';
import { addExtra, addField, addParagraph, fullText, isNone, proseOf, splitTags, valueSpan } from '../tags.js';
import { hasBackslash, tagOf } from './tags.js';

/** `[in]`, `[out]` or JSDoc's `{string}`, before a parameter's name. */
const QUALIFIER = /^(?:\[(?<direction>in|out|in, ?out)\]|\{(?<type>[^{}]+)\})\s*/;
/** `$1`, `${1}`, `1`, `$2...`, `$1..$n`; `$@`, `$*`, `...`. */
const POSITION = /^\[?(?:\$?\{?(?<position>\d+)\}?(?<more>\.\.\S*|\+|…)?|\$\{?[@*]\}?|\.\.\.)\]?(?=[\s:=]|$)/;
const NAME = /^[$<[]?[A-Za-z_][\w-]*[>\]]?(?:\.\.\.)?/;
const SEPARATOR = /^\s*(?:[-=:](?:\s+|$))?/;
const SEVERAL = /\.\.|…|\$[@*]|\b(?:args|arguments|parameters|params|options|rest|remaining)\b/i;

const textAfter = (tag: Tag, length: number): string => fullText(tag, tag.value.slice(length).replace(SEPARATOR, ''));

function readOption(doc: Doc, tag: Tag): void {
  const option = readOptionLabel(tag.value);
  if (option)
    doc.options.push({ ...valueSpan(tag, option.label.length), ...option, text: textAfter(tag, option.label.length) });
  else addExtra(doc, tag);
}

function readParameter(doc: Doc, tag: Tag): void {
  const qualified = QUALIFIER.exec(tag.value);
  const [qualifier, qualities] = [qualified?.[0] ?? '', qualified?.groups];
  const rest = tag.value.slice(qualifier.length);
  const numbered = POSITION.exec(rest);
  const label = numbered?.[0] ?? NAME.exec(rest)?.[0] ?? '';
  const digits = numbered?.groups?.position;
  const inOrder = (doc.arguments.at(-1)?.position ?? doc.arguments.length) + 1;
  const position = digits === undefined ? (numbered ? undefined : inOrder) : Number(digits);
  const direction = qualities?.direction === undefined || qualities.direction === 'in' ? '' : `${qualifier.trim()} `;
  tag.number = position ?? Infinity;
  doc.arguments.push({
    ...valueSpan(tag, qualifier.length + label.length),
    position,
    label: label || `$${inOrder}`,
    name: numbered || label === '' ? undefined : label,
    type: qualities?.type ?? '',
    text: direction + textAfter(tag, qualifier.length + label.length),
    variadic: position === undefined || !!numbered?.groups?.more || SEVERAL.test(numbered ? label : rest),
  });
}

function readCode(doc: Doc, tag: Tag): void {
  const entry = readReturn(fullText(tag), tag.valueStart);
  tag.number = singleCode(entry);
  doc.exitCodes.push(entry);
}

function readVariable(doc: Doc, tag: Tag): void {
  const name = tag.value.split(/[\s:]/, 1).join('');
  doc.environment.push({
    ...valueSpan(tag, name.length),
    name: name.replace(/^\$/, ''),
    type: '',
    text: textAfter(tag, name.length),
  });
}

/** `@fn name()` only repeats the name. */
const BARE_NAME = /^[^\s(]*\s*(?:\(\s*\))?$/;

function readUsage(doc: Doc, tag: Tag): void {
  if (tag.name === 'usage' || !BARE_NAME.test(tag.value)) doc.usage += (doc.usage === '' ? '' : '\n') + fullText(tag);
  else addParagraph(doc, proseOf(tag.more));
}

const addText = (doc: Doc, tag: Tag): void => {
  addParagraph(doc, fullText(tag));
};

function readName(doc: Doc, tag: Tag): void {
  doc.fields.name = tag.value;
  addParagraph(doc, proseOf(tag.more));
}

function readAnyParameter(doc: Doc, tag: Tag): void {
  if (isNone(tag.value)) doc.noArguments = true;
  else if (tag.value.startsWith('-')) readOption(doc, tag);
  else readParameter(doc, tag);
}

const READERS = new Map<string, (doc: Doc, tag: Tag) => unknown>([
  ['file', readName],
  ['fn', readUsage],
  ['usage', readUsage],
  ['brief', addText],
  ['details', addText],
  ['endcode', addText],
  ['internal', addText],
  ['option', readOption],
  ['param', readAnyParameter],
  ['env', readVariable],
  ['return', readCode],
  ['retval', readCode],
  ['example', (doc, tag) => doc.examples.push(fullText(tag))],
  ['code', (doc, tag) => doc.examples.push(proseOf(tag.more))],
  ['warning', (doc, tag) => doc.warnings.push(fullText(tag))],
  ['see', (doc, tag) => doc.see.push({ ...valueSpan(tag), text: fullText(tag) })],
]);
const FIELDS = ['since', 'deprecated', 'author', 'version', 'license'] as const;
const STREAMS = ['stdin', 'stdout', 'stderr'] as const;

function readTag(doc: Doc, tag: Tag, isHeader: boolean): void {
  const field = tag.name === 'brief' && isHeader ? tag.name : FIELDS.find((name) => name === tag.name);
  const stream = STREAMS.find((name) => name === tag.name);
  if (field) addField(doc, field, fullText(tag));
  else if (stream) doc[stream].push(textAfter(tag, 0));
  else (READERS.get(tag.name) ?? addExtra)(doc, tag);
}

/** In Doxygen a tag ends with its paragraph, and what follows at the margin is prose again. In shellman it goes on. */
function takeProseBelow(tag: Tag): DocLine[] {
  if (hasBackslash(tag) || tag.name === 'code') return [];
  const end = tag.more.findIndex(
    (line, index) =>
      tag.more[index - 1]?.kind === 'blank' && line.kind !== 'blank' && indentOf(line.text) <= indentOf(tag.line.text),
  );
  return end === -1 ? [] : tag.more.splice(end);
}

export function read(lines: DocLine[], { settings, isHeader }: Reading): Doc {
  const { prose, tags } = splitTags(lines, tagOf);
  const doc = emptyDoc('doxygen', lines, tags);
  doc.description = proseOf(prose);
  for (const tag of tags) {
    const below = takeProseBelow(tag);
    readTag(doc, tag, isHeader);
    addParagraph(doc, proseOf(below));
  }
  doc.internal = tags.some(({ name }) => name === 'internal');
  doc.listsArguments = doc.arguments.length > 0 || doc.noArguments || settings.convention === 'doxygen';
  return doc;
}

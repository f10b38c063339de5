import { readExitCode, singleCode } from '../../doc/exit-codes.js';
import { type Doc, type DocLine, type DocVariable, type Tag, emptyDoc } from '../../doc/model.js';
import { readOptionLabel } from '../../doc/option-labels.js';
import { nearest } from '../../text/nearest.js';
import {
  addExtra,
  addField,
  addParagraph,
  atTagOf,
  columnOf,
  fullText,
  proseOf,
  splitTags,
  valueSpan,
} from '../tags.js';
import { isTypeName } from '../writing.js';
import { CALL_TAGS, FILE_TAGS, TAGS, argumentPosition, fullName } from './tags.js';

function tagOf(line: DocLine, open: Tag | undefined): Tag | undefined {
  const tag = atTagOf(line);
  if (!tag) return undefined;
  tag.name = fullName(tag);
  const isKnown = TAGS.has(tag.name);
  const isIndented = open !== undefined && columnOf(tag) > Math.max(2, columnOf(open));
  if (open?.name === 'example')
    return !isIndented && (isKnown || nearest(tag.written, TAGS.keys())?.isTypo) ? tag : undefined;
  return isKnown || !isIndented ? tag : undefined;
}

export const splitShdoc = (lines: readonly DocLine[]): ReturnType<typeof splitTags> => splitTags(lines, tagOf);

const NAME_TYPE_TEXT = /^(?<name>\S*)\s*(?<rest>(?<type>\S*)\s*(?<text>.*))$/s;
const SENTENCE_OPENER = /^(?:[A-Z][a-z]*|an?|the|-)$/;
/** Types that start sentences too. */
const ALSO_WORDS = ['Any', 'List'];
const LIST_LABEL = /\.\.|…|\+/;
const LIST_TYPE = /^(?:array|list)|\[\]$/i;
/** In `-v A note`, the capital starts the text: shdoc wants a value in angle brackets. */
const CAPITALS_AT_END = / [A-Z][A-Z\d_:=.-]*$/;

/** Splits `name type text`. Many leave the type out, and a sentence's first word is none. */
function splitValue({ value }: Tag): [name: string, type: string, text: string] {
  const { name = '', rest = '', type = '', text = '' } = { ...NAME_TYPE_TEXT.exec(value)?.groups };
  const isType = isTypeName(type) && !(ALSO_WORDS.includes(type) && /^[a-z]/.test(text));
  const isSentence = text === '' || (SENTENCE_OPENER.test(type) && !/^[A-Z]/.test(text));
  return isType || !isSentence ? [name, type, text] : [name, '', rest];
}

function readOption(doc: Doc, tag: Tag): void {
  const { label, names } = readOptionLabel(tag.value) ?? { label: tag.value.split(/\s/, 1).join(''), names: [] };
  const own = label.replace(CAPITALS_AT_END, '');
  const text = fullText(tag, tag.value.slice(own.length).trim());
  doc.options.push({ ...valueSpan(tag, own.length), label: own, names, text });
}

function readArgument(doc: Doc, tag: Tag): void {
  const [label, type, text] = splitValue(tag);
  const position = argumentPosition(label);
  const variadic = position === undefined || LIST_LABEL.test(label + type) || LIST_TYPE.test(type || text);
  tag.number = position ?? Infinity;
  doc.arguments.push({ ...valueSpan(tag, label.length), position, label, type, text: fullText(tag, text), variadic });
}

function readVariable(tag: Tag): DocVariable {
  const [name, type, text] = splitValue(tag);
  return { ...valueSpan(tag, name.length), name: name.replace(/^\$/, ''), type, text: fullText(tag, text) };
}

function readCode(doc: Doc, tag: Tag): void {
  const entry = readExitCode(fullText(tag), tag.valueStart);
  tag.number = singleCode(entry) ?? Infinity;
  doc.exitCodes.push(entry);
}

/** These take one line, so prose below them describes the whole. */
function readOneLineTag(doc: Doc, tag: Tag): void {
  const { name, value } = tag;
  if (name === 'noargs' || name === 'internal') {
    doc[name === 'noargs' ? 'noArguments' : name] = true;
    addParagraph(doc, value);
  } else if (name === 'see') doc.see.push({ ...valueSpan(tag), text: value });
  else if (name === 'label') doc.labels.push(value);
  else if (name === 'file' || name === 'name') doc.fields.name = value;
  else if (name === 'brief' || name === 'author' || name === 'license' || name === 'version' || name === 'since')
    addField(doc, name, value);
  addParagraph(doc, proseOf(tag.more));
}

const ONE_LINE_TAGS = [...FILE_TAGS, 'noargs', 'internal', 'see', 'label', 'since'];

function readTag(doc: Doc, tag: Tag): void {
  const { name } = tag;
  if (name === 'description') addParagraph(doc, fullText(tag));
  else if (name === 'option' || (name === 'arg' && tag.value.startsWith('-'))) readOption(doc, tag);
  else if (name === 'arg') readArgument(doc, tag);
  else if (name === 'exitcode') readCode(doc, tag);
  else if (name === 'set') doc.sets.push(readVariable(tag));
  else if (name === 'env') doc.environment.push(readVariable(tag));
  else if (name === 'stdin' || name === 'stdout' || name === 'stderr') doc[name].push(fullText(tag));
  else if (name === 'example') doc.examples.push(fullText(tag));
  else if (name === 'warning') doc.warnings.push(fullText(tag));
  else if (name === 'deprecated') addField(doc, name, fullText(tag));
  else if (ONE_LINE_TAGS.includes(name)) readOneLineTag(doc, tag);
  else addExtra(doc, tag);
}

const PROMISE_ARGUMENTS = ['description', 'arg', 'noargs', 'option', 'exitcode', 'stdout'];

export function read(lines: DocLine[]): Doc {
  const { prose, tags } = splitShdoc(lines);
  const doc = emptyDoc('shdoc', lines, tags);
  const has = (names: readonly string[]): boolean => tags.some((tag) => names.includes(tag.name));
  doc.listsArguments = has(PROMISE_ARGUMENTS);
  doc.describes = has(CALL_TAGS) ? 'call' : has(['description']) ? 'definition' : undefined;
  doc.description = proseOf(prose);
  for (const tag of tags) readTag(doc, tag);
  return doc;
}

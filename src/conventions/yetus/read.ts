import { readReturn, singleCode } from '../../doc/exit-codes.js';
import { type Doc, type DocLine, type Tag, emptyDoc } from '../../doc/model.js';
import { readOptionLabel } from '../../doc/option-labels.js';
import { addExtra, atTagOf, columnOf, fullText, isNone, proseOf, splitTags, valueSpan } from '../tags.js';
import { TAGS, isField } from './tags.js';

/** What shows that one `@param` may stand for several arguments. */
const SEVERAL = [
  /\.\.|…|\$[@*]/,
  // `<source> <target>`
  /^\S+\s+[<[]\w+[>\]]/,
  // `$1 and $2`
  /\$\d[^$]*\$\d/,
  /\b(?:arg(?:ument)?s|param(?:eter)?s|options|flags)\b/i,
];
/** A misspelt `@params` still takes up its position. */
const PLURAL_TAG = /^(?<singular>param|return)s$/i;

function tagOf(line: DocLine, open: Tag | undefined): Tag | undefined {
  const tag = atTagOf(line);
  const isIndented = tag && open && columnOf(tag) > Math.max(3, columnOf(open));
  return tag && (TAGS.has(tag.name) || !isIndented) ? tag : undefined;
}

function readParameter(doc: Doc, tag: Tag): void {
  const { value } = tag;
  const option = readOptionLabel(value.replace(/^\[/, ''));
  if (option) {
    const text = value.slice(value.indexOf(option.label) + option.label.length).replace(/^\]?\s*/, '');
    doc.options.push({ ...valueSpan(tag), ...option, text: fullText(tag, text) });
  } else if (isNone(value)) {
    doc.noArguments = true;
  } else {
    const position = doc.arguments.length + 1;
    const variadic = SEVERAL.some((pattern) => pattern.test(value));
    doc.arguments.push({ ...valueSpan(tag), position, label: `$${position}`, type: '', text: fullText(tag), variadic });
  }
}

function readCode(doc: Doc, tag: Tag): void {
  const entry = readReturn(fullText(tag), tag.valueStart);
  tag.number = singleCode(entry);
  doc.exitCodes.push(entry);
}

/** Each line of a description repeats the tag, so an indented line shows only in its column. */
function descriptionLines(tag: Tag, margin: number): string {
  const indent = tag.value === '' ? 0 : Math.max(0, tag.valueStart - tag.start - margin);
  return ' '.repeat(indent > 1 ? indent : 0) + fullText(tag) + (tag.more.at(-1)?.kind === 'blank' ? '\n' : '');
}

export function read(lines: DocLine[]): Doc {
  const { prose, tags } = splitTags(lines, tagOf);
  const doc = emptyDoc('yetus', lines, tags);
  const description = prose.length > 0 ? [proseOf(prose)] : [];
  let margin: number | undefined;
  doc.listsArguments = true;
  doc.describes = 'call';
  for (const tag of tags) {
    const name = PLURAL_TAG.exec(tag.name)?.groups?.singular?.toLowerCase() ?? tag.name;
    if (name === 'description') {
      if (tag.value !== '') margin ??= tag.valueStart - tag.start;
      description.push(descriptionLines(tag, margin ?? 0));
    } else if (isField(name)) {
      doc.fields[name] = tag.value.toLowerCase();
      if (proseOf(tag.more) !== '') description.push(proseOf(tag.more));
    } else if (name === 'param') readParameter(doc, tag);
    else if (name === 'return') readCode(doc, tag);
    else addExtra(doc, tag);
  }
  doc.description = description.join('\n').trim();
  return doc;
}

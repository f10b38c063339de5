import { readReturn } from '../../doc/exit-codes.js';
import { type Doc, type DocEntry, type DocLine, type Tag, emptyDoc } from '../../doc/model.js';
import { readOptionLabel } from '../../doc/option-labels.js';
import { indentOf } from '../../text/strings.js';
import { addParagraph, isNone, proseOf, splitTags, tagAt } from '../tags.js';

export const SECTIONS = ['Globals', 'Arguments', 'Outputs', 'Returns'];

const HEADING = /^\s{0,2}(?<name>[A-Z][A-Za-z ]{1,24}):(?=\s|$)/;

/** One of the four headings, or any other `Word:` alone on its line, which ends the section before it. */
export function headingOf(line: DocLine, open?: Tag): Tag | undefined {
  const match = HEADING.exec(line.text);
  const name = match?.groups?.name;
  if (!match || !name || (open && indentOf(line.text) > indentOf(open.line.text))) return undefined;
  const end = match[0].length - 1;
  const tag = tagAt(line, name, end - name.length, end, end + 1);
  return tag.value === '' || SECTIONS.includes(name) || open ? tag : undefined;
}

const BULLET = /^[-*]\s+(?=\S)/;
/** A position or an option starts an entry even where it is indented a little further. */
const STARTS_ENTRY = /^\$\d|^--?\w/;

/** A section's entries. A line that is indented further continues the entry above it. */
function entriesOf(tag: Tag): DocEntry[] {
  const entries: DocEntry[] = tag.value === '' ? [] : [{ start: tag.valueStart, end: tag.line.end, text: tag.value }];
  let indent = Infinity;
  for (const line of tag.more) {
    if (line.kind === 'blank') continue;
    const last = entries.at(-1);
    const text = line.text.trimStart().replace(BULLET, '');
    const end = line.textStart + line.text.length;
    if (last && indentOf(line.text) > indent + (STARTS_ENTRY.test(text) ? 4 : 0)) {
      last.text += `\n${text}`;
    } else {
      indent = indentOf(line.text);
      entries.push({ start: end - text.length, end, text });
    }
  }
  return entries;
}

const SEPARATOR = /^[\s:=)-]+/;
const afterLabel = (text: string, label: string): string => text.slice(label.length).replace(SEPARATOR, '');

/** `$1`, `[${1}`, `1.` or `1 -`. */
const NUMBERED = /^[[(]?(?:\$\{?(?<dollar>\d+)\}?|(?<bare>\d)(?=[:.)]\s|\s+-\s))/;
const SEVERAL = /\.\.|…|^\S+\+|\$[@*n]|\b(?:rest|remaining|onwards?|list)\b/i;
const ALL_ARGUMENTS = /^\$[@*]/;
const MID_SENTENCE = /^[a-z]+\s+[a-z]/;

function readArgument(doc: Doc, entry: DocEntry): void {
  const option = readOptionLabel(entry.text);
  const numbered = NUMBERED.exec(entry.text);
  const previous = doc.arguments.at(-1);
  if (option) {
    doc.options.push({ ...entry, ...option, text: afterLabel(entry.text, option.label) });
  } else if (numbered) {
    const position = Number(numbered.groups?.dollar ?? numbered.groups?.bare);
    const [end, text] = [entry.start + numbered[0].length, afterLabel(entry.text, numbered[0])];
    doc.arguments.push({
      ...entry,
      end,
      position,
      label: `$${position}`,
      type: '',
      text,
      variadic: SEVERAL.test(entry.text),
    });
  } else if (previous?.position !== undefined && MID_SENTENCE.test(entry.text)) {
    previous.text += `\n${entry.text}`;
  } else {
    // Nothing tells how many arguments a sentence describes.
    const label = ALL_ARGUMENTS.exec(entry.text)?.[0] ?? '';
    doc.arguments.push({
      ...entry,
      position: undefined,
      label,
      type: '',
      text: afterLabel(entry.text, label),
      variadic: true,
    });
  }
}

/** A name, or a wildcard such as `STOVE_*`. */
const VARIABLE = /^(?<label>\$?(?<name>[\w*]*))/;

function readGlobal(doc: Doc, entry: DocEntry): void {
  const { label = '', name = '' } = { ...VARIABLE.exec(entry.text)?.groups };
  doc.sets.push({ ...entry, name, type: '', text: afterLabel(entry.text, label) });
}

export const NAMES_STDOUT = /stdout|standard output/i;
export const NAMES_STDERR = /stderr|standard error/i;

function readOutput(doc: Doc, { text }: DocEntry): void {
  const toStderr = NAMES_STDERR.test(text);
  if (toStderr) doc.stderr.push(text);
  if (!toStderr || NAMES_STDOUT.test(text)) doc.stdout.push(text);
}

function readSection(doc: Doc, tag: Tag): void {
  const all = entriesOf(tag);
  const entries = all.filter((entry) => !isNone(entry.text));
  tag.saysNone = entries.length < all.length;
  if (tag.name === 'Arguments') {
    doc.listsArguments = true;
    doc.noArguments = entries.length === 0 && tag.saysNone;
  }
  for (const entry of entries) {
    if (tag.name === 'Arguments') readArgument(doc, entry);
    else if (tag.name === 'Returns') doc.exitCodes.push(readReturn(entry.text, entry.start));
    else if (tag.name === 'Globals') readGlobal(doc, entry);
    else readOutput(doc, entry);
  }
}

export function read(lines: DocLine[]): Doc {
  const { prose, tags } = splitTags(lines, headingOf);
  const doc = emptyDoc('google', lines, tags);
  doc.description = proseOf(prose);
  for (const tag of tags) {
    if (SECTIONS.includes(tag.name)) readSection(doc, tag);
    else addParagraph(doc, proseOf([tag.line, ...tag.more]));
  }
  return doc;
}

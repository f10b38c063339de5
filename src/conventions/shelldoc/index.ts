import { type Doc, type DocArgument, type DocLine, type Tag, type TagFault, emptyDoc } from '../../doc/model.js';
import { type Clues, type Convention, type Passage, Score, type TagSpec, type Writing } from '../convention.js';
import { malformed, repeats } from '../faults.js';
import { isGluedShdoc } from '../shdoc/tags.js';
import { addField, proseOf, tagAt, valueSpan } from '../tags.js';
import { asProse, prosePassages, withSpeltPlaceholder, without } from '../writing.js';

const SWITCH: TagSpec = { values: ['yes', 'no'] };
const TAGS: ReadonlyMap<string, TagSpec> = new Map([
  ['Usage', {}],
  ['Arguments', {}],
  ['AvailableSince', {}],
  ['argspec_method', {}],
  ['Variable', SWITCH],
  ['Internal', SWITCH],
]);
const NAMES = new Map([...TAGS.keys()].map((name) => [name.toLowerCase(), name]));
const [ON, OFF] = [
  ['yes', 'true'],
  ['no', 'false'],
];

const LABEL = /^\s*(?<written>[a-zA-Z][\w ]{0,20}):/;

/** ShellDoc reads a tag in any letter case, and with spaces in its name. */
export function shelldocTagOf(line: DocLine): Tag | undefined {
  const match = line.marker === '#@' ? LABEL.exec(line.text) : null;
  const written = match?.groups?.written ?? '';
  const name = NAMES.get(written.replaceAll(' ', '').toLowerCase());
  if (!match || name === undefined) return undefined;
  const end = match[0].length - 1;
  return { ...tagAt(line, name, end - written.length, end, end + 1), written };
}

/** `#@stdout` is shdoc's tag without its space. */
function detect({ lines }: Clues): Score {
  const isOwn = (line: DocLine): boolean => line.marker === '#@' && (!!shelldocTagOf(line) || !isGluedShdoc(line));
  if (!lines.some(isOwn)) return Score.none;
  // Where no line of prose has the space either, `#@` is some other tool's marker.
  const isGlued = ({ start, textStart }: DocLine): boolean => textStart === start + 2;
  const marked = lines.filter(({ marker, text }) => marker === '#@' && text !== '');
  const isOtherMarker = marked.every(isGlued) && marked.filter((line) => !shelldocTagOf(line)).length > 1;
  return isOtherMarker ? Score.none : Score.marker;
}

const isOn = (tag: Tag): boolean => ON.includes(tag.value.toLowerCase());

/** `name <first> [second]`, with no pipe, option or loose word. */
const PLAIN_USAGE = /^[^\s<[|]+(?:\s+"?(?:<[^<>]+>|\[[^[\]-][^[\]]*\])"?(?:\s?\.\.\.)?)*$/;
const OPERAND = /(?:<[^<>]+>|\[[^[\]]+\])"?(?:\s?\.\.\.)?/g;
const SEVERAL = /\.\.\.|\b(?:list|\w{2,}s)\b/;
const SAYS_NONE = /^none\b/i;
const LONGEST_USAGE = 500;

function readUsage(doc: Doc, tag: Tag): void {
  doc.usage = tag.value;
  doc.listsArguments = tag.value.length <= LONGEST_USAGE && PLAIN_USAGE.test(tag.value);
  const operands = doc.listsArguments ? [...tag.value.matchAll(OPERAND)] : [];
  doc.arguments = operands.map(({ 0: text, index }, count): DocArgument => {
    const start = tag.valueStart + index;
    const position = count + 1;
    return {
      start,
      end: start + text.length,
      position,
      label: `$${position}`,
      type: '',
      text,
      variadic: SEVERAL.test(text),
    };
  });
}

/** Free text: it may describe any position, so nothing can be missing from it. */
function readExplanation(doc: Doc, tag: Tag): void {
  const entry = { ...valueSpan(tag), text: tag.value };
  if (!SAYS_NONE.test(tag.value))
    doc.arguments.push({ ...entry, position: undefined, label: '', type: '', variadic: doc.arguments.length === 0 });
  else if (tag.value.length > 'none.'.length) doc.extras.push({ ...entry, name: 'parameters' });
}

function read(lines: DocLine[]): Doc {
  const doc = emptyDoc('shelldoc', lines);
  const prose: DocLine[] = [];
  for (const line of lines) {
    const tag = line.isSample ? undefined : shelldocTagOf(line);
    if (tag) doc.tags.push(tag);
    else prose.push(line);
    if (tag?.name === 'Usage') readUsage(doc, tag);
    else if (tag?.name === 'AvailableSince') addField(doc, 'since', tag.value);
    else if (tag?.name === 'argspec_method') addField(doc, 'input', tag.value);
    else if (tag?.name === 'Internal') doc.internal = isOn(tag);
  }
  const explanation = doc.tags.findLast((tag) => tag.name === 'Arguments');
  if (explanation) readExplanation(doc, explanation);
  if (doc.tags.some((tag) => tag.name === 'Variable' && isOn(tag))) doc.describes = 'variable';
  else if (explanation ?? doc.tags.some((tag) => tag.name === 'Usage')) doc.describes = 'call';
  doc.description = proseOf(prose);
  return doc;
}

function write(doc: Doc, writing: Writing): Passage[] {
  // A tag holds one line.
  const tagged = (tag: string, value = ''): Passage[] =>
    value === ''
      ? []
      : [
          {
            tag,
            lines: [
              `${tag}: ${value
                .split('\n')
                .map((line) => line.trim())
                .join(' ')}`,
            ],
          },
        ];
  const prose = asProse(without(withSpeltPlaceholder(doc, writing), 'usage', 'since', 'input', 'internal'));
  return [
    ...tagged('Usage', doc.usage),
    ...tagged('AvailableSince', doc.fields.since),
    ...tagged('argspec_method', doc.fields.input),
    ...tagged('Internal', doc.internal ? 'yes' : ''),
    ...prosePassages(prose),
  ];
}

function tagFault(tag: Tag): TagFault | undefined {
  const isSwitch = TAGS.get(tag.name) === SWITCH;
  const form = `Write "#@ ${tag.name}: ${isSwitch ? 'yes|no' : 'Text'}".`;
  const { start, written, value } = tag;
  if (start === tag.line.start + 2)
    return malformed(tag, `"${written}" has the wrong prefix`, form, { start, end: start, text: ' ' });
  if (value === '') return malformed(tag, `"${written}" is empty`, form);
  const isValid = !isSwitch || isOn(tag) || OFF.includes(value.toLowerCase());
  return isValid ? undefined : malformed(tag, `"${written}" has the invalid value "${value}"`, form);
}

export const shelldoc: Convention<'shelldoc'> = {
  name: 'shelldoc',
  traits: { allowsGap: true, fixesMarker: true },
  looksLike: '#@ Usage: ...',
  marker: '#@',
  tags: TAGS,
  spell: (tag) => `${tag}:`,
  lists: ['argument', 'option'],
  fillers: [...ON, ...OFF, 'none'],
  detect,
  read,
  write,
  faults: (doc) => [...doc.tags.flatMap((tag) => tagFault(tag) ?? []), ...repeats(doc.tags, (tag) => tag.name)],
  callForm: () => 'angled',
};

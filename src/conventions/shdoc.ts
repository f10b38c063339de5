import { nearest } from '../text/nearest.js';
import { readExitCode } from '../doc/exit-codes.js';
import {
  type Addition,
  type Convention,
  type Doc,
  type DocArgument,
  type DocLine,
  type DocVariable,
  type Fact,
  type Tag,
  emptyDoc,
} from '../doc/model.js';
import { readOptionLabel } from '../doc/option-labels.js';
import {
  PLACEHOLDER,
  additionAfter,
  argumentPlaceholder,
  atTagOf,
  fullText,
  proseOf,
  splitTags,
  valueSpan,
} from './tags.js';
import { shdocFaults } from './shdoc-faults.js';
import { FILE_TAGS, SHDOC_TAGS, SHORT_FORMS, TAG_ORDER, argumentPosition } from './shdoc-tags.js';

function tagOf(line: DocLine, open: Tag | undefined): Tag | undefined {
  const tag = atTagOf(line);
  if (!tag) return undefined;
  tag.name = SHORT_FORMS.get(tag.written) ?? tag.written;
  const known = SHDOC_TAGS.includes(tag.name);
  const isIndented = open !== undefined && tag.start - line.start > Math.max(2, open.start - open.line.start);
  if (open?.name === 'example')
    return !isIndented && (known || nearest(tag.written, SHDOC_TAGS)?.isTypo) ? tag : undefined;
  return known || !isIndented ? tag : undefined;
}

/** Splits `name type text`. Many leave the type out, and a sentence's first word is none. */
function splitValue({ value }: Tag): [name: string, type: string, text: string] {
  const [, name = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(value) ?? [];
  const [, type = '', text = ''] = /^(\S*)\s*(.*)$/s.exec(rest) ?? [];
  const startsSentence =
    /^(?:[A-Z][a-z]*|an?|the|-)$/.test(type) &&
    !/^(?:String|Int|Integer|Number|Bool|Boolean|Array|Function)$/.test(type) &&
    !/^[A-Z]/.test(text);
  return text === '' || startsSentence ? [name, '', rest] : [name, type, text];
}

function readArgument(tag: Tag): DocArgument {
  const [label, type, text] = splitValue(tag);
  const position = argumentPosition(label);
  const variadic =
    position === undefined || /\.\.|…|\+/.test(label + type) || /^(?:array|list)|\[\]$/i.test(type || text);
  return { ...valueSpan(tag, label.length), position, label, type, text: fullText(tag, text), variadic };
}

function readVariable(tag: Tag): DocVariable {
  const [name, type, text] = splitValue(tag);
  return { ...valueSpan(tag, name.length), name: name.replace(/^\$/, ''), type, text: fullText(tag, text) };
}

function readOption(doc: Doc, tag: Tag): void {
  const { label, names } = readOptionLabel(tag.value) ?? { label: tag.value.split(/\s/)[0] ?? '', names: [] };
  // In `-v A note`, the capital starts the text: shdoc wants a value in angle brackets.
  const own = label.replace(/ [A-Z][A-Z\d_:=.-]*$/, '');
  doc.options.push({
    ...valueSpan(tag, own.length),
    label: own,
    names,
    text: fullText(tag, tag.value.slice(own.length).trim()),
  });
}

function readTag(doc: Doc, tag: Tag): void {
  switch (tag.name) {
    case 'description':
      doc.description += (doc.description === '' ? '' : '\n\n') + fullText(tag);
      break;
    case 'arg':
      if (tag.value.startsWith('-')) readOption(doc, tag);
      else doc.arguments.push(readArgument(tag));
      break;
    case 'option':
      readOption(doc, tag);
      break;
    case 'noargs':
      doc.noArguments = true;
      break;
    case 'internal':
      doc.internal = true;
      break;
    case 'exitcode':
      doc.exitCodes.push(readExitCode(fullText(tag), tag.valueStart));
      break;
    case 'set':
      doc.sets.push(readVariable(tag));
      break;
    case 'env':
      doc.environment.push(readVariable(tag));
      break;
    case 'stdin':
    case 'stdout':
    case 'stderr':
      doc[tag.name].push(fullText(tag));
      break;
    case 'example':
      doc.examples.push(fullText(tag));
      break;
    case 'warning':
      doc.warnings.push(fullText(tag));
      break;
    case 'label':
      doc.labels.push(tag.value);
      break;
    case 'see':
      doc.see.push({ ...valueSpan(tag), text: tag.value });
      break;
    case 'deprecated':
      doc.fields.deprecated = fullText(tag);
      break;
    case 'file':
    case 'name':
      doc.fields.name = tag.value;
      break;
    case 'brief':
    case 'license':
    case 'version':
      doc.fields[tag.name] = tag.value;
      break;
    case 'author':
      doc.fields.author = doc.fields.author === undefined ? tag.value : `${doc.fields.author}, ${tag.value}`;
      break;
    default:
  }
}

/** These tags take one line, so prose below them describes the whole. */
const ONE_LINE_TAGS = [...FILE_TAGS, 'noargs', 'internal', 'see', 'label'];

function read(lines: DocLine[]): Doc {
  const { prose, tags } = splitTags(lines, tagOf);
  const doc = emptyDoc('shdoc', lines, tags);
  doc.listsArguments = tags.some((tag) =>
    ['description', 'arg', 'noargs', 'option', 'exitcode', 'stdout'].includes(tag.name),
  );
  doc.description = proseOf(prose);
  for (const tag of tags) {
    readTag(doc, tag);
    const below = ONE_LINE_TAGS.includes(tag.name) ? proseOf(tag.more) : '';
    if (below !== '') doc.description += (doc.description === '' ? '' : '\n\n') + below;
  }
  return doc;
}

function lineFor(fact: Fact): string {
  switch (fact.kind) {
    case 'option':
      return `# @option ${fact.names.map((name) => (fact.takesValue ? `${name} <value>` : name)).join(' | ')} ${PLACEHOLDER}`;
    case 'argument':
      return `# @arg $${fact.position} string ${argumentPlaceholder(fact)}`;
    case 'rest':
      return `# @arg $@ string ${PLACEHOLDER}`;
    case 'no-arguments':
      return '# @noargs';
    case 'global':
      return `# @set ${fact.name} ${fact.isArray ? 'array' : 'string'} ${PLACEHOLDER}`;
    case 'exit-code':
      return `# @exitcode ${fact.code} ${PLACEHOLDER}`;
    case 'output':
      return `# @${fact.stream} ${PLACEHOLDER}`;
  }
}

function add(doc: Doc, facts: readonly Fact[]): Addition[] {
  // Adding an `@arg` would contradict `@noargs`, and which of the two is right is the author's call.
  if (doc.noArguments && facts[0]?.kind === 'argument') return [];
  return facts.flatMap((fact) => {
    const line = lineFor(fact);
    const name = /@(\w+)/.exec(line)?.[1] ?? '';
    const number = fact.kind === 'argument' ? fact.position : fact.kind === 'exit-code' ? fact.code : Infinity;
    const isLater = (tag: Tag): boolean => tag.name === name && (argumentPosition(tag.value) ?? Infinity) > number;
    const earlier = TAG_ORDER.slice(0, TAG_ORDER.indexOf(name) + 1);
    return additionAfter(doc, (tag) => earlier.includes(tag.name) && !isLater(tag), [line]);
  });
}

export const shdoc: Convention = {
  name: 'shdoc',
  traits: { numbersArguments: true, returnsOnlyCodes: true, tagsHeaders: true },
  looksLike: '# @description ...',
  allowsGap: false,
  tags: new Map(SHDOC_TAGS.map((name) => [name, []])),
  requiredTags: [],
  lists: ['argument', 'option', 'exit-code', 'global', 'output'],
  read,
  faults: shdocFaults,
  skeleton: (_name, facts) => [`# @description ${PLACEHOLDER}`, ...facts.map(lineFor)],
  add,
};

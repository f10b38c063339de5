import { nearest } from '../text/nearest.js';
import { readReturn } from '../doc/exit-codes.js';
import {
  type Addition,
  type Convention,
  type Doc,
  type DocLine,
  type DocSettings,
  type Fact,
  type Tag,
  type TagFault,
  emptyDoc,
} from '../doc/model.js';
import { readOptionLabel } from '../doc/option-labels.js';
import {
  PLACEHOLDER,
  additionAfter,
  argumentPlaceholder,
  atTagOf,
  fullText,
  malformed,
  proseOf,
  punctuationFault,
  repeats,
  splitTags,
  unknownAtTag,
  valueSpan,
} from './tags.js';

const TAGS: ReadonlyMap<string, readonly string[]> = new Map([
  ['description', []],
  ['audience', ['public', 'private']],
  ['stability', ['stable', 'evolving']],
  ['replaceable', ['yes', 'no']],
  ['param', []],
  ['return', []],
]);

/** What may stand for more than one argument, as `<source> <target>` does. */
const VARIADIC = /\.\.|…|^\S+\s+[<[]\w+[>\]]|\$\d.*\$\d|\$[@*]|\b(?:arg(?:ument)?s|param(?:eter)?s|options|flags)\b/i;

function tagOf(line: DocLine, open: Tag | undefined): Tag | undefined {
  const tag = atTagOf(line);
  const isIndented = tag && open && tag.start - line.start > Math.max(3, open.start - open.line.start);
  return tag && (TAGS.has(tag.name) || !isIndented) ? tag : undefined;
}

function readParameter(doc: Doc, tag: Tag): void {
  const option = readOptionLabel(tag.value.replace(/^\[/, ''));
  if (option) {
    doc.options.push({
      ...valueSpan(tag),
      ...option,
      text: fullText(
        tag,
        tag.value.slice(tag.value.indexOf(option.label) + option.label.length).replace(/^\]?\s*/, ''),
      ),
    });
  } else if (/^(?:none|n\/a|void)\.?$/i.test(tag.value)) {
    doc.noArguments = true;
  } else {
    const position = doc.arguments.length + 1;
    doc.arguments.push({
      ...valueSpan(tag),
      position,
      label: `$${position}`,
      type: '',
      text: fullText(tag),
      variadic: VARIADIC.test(tag.value),
    });
  }
}

function read(lines: DocLine[]): Doc {
  const { prose, tags } = splitTags(lines, tagOf);
  const doc = emptyDoc('yetus', lines, tags);
  const description = prose.length > 0 ? [proseOf(prose)] : [];
  doc.listsArguments = true;
  for (const tag of tags) {
    // A misspelt `@params` still takes up its position.
    const name = TAGS.has(tag.name) ? tag.name : /^(param|return)s$/i.exec(tag.name)?.[1]?.toLowerCase();
    if (name === 'description') description.push(fullText(tag));
    else if (name === 'param') readParameter(doc, tag);
    else if (name === 'return') doc.exitCodes.push(readReturn(fullText(tag), tag.valueStart));
    else if (name === 'audience' || name === 'stability' || name === 'replaceable')
      doc.fields[name] = tag.value.toLowerCase();
  }
  doc.description = description.join('\n').trim();
  return doc;
}

function valueFault(doc: Doc, tag: Tag, values: readonly string[]): TagFault | undefined {
  const form = `Write "## @${tag.name} ${values.length > 0 ? values.join('|') : 'Text'}".`;
  if (values.length === 0) {
    const isEmpty = tag.name === 'description' ? doc.description === '' : fullText(tag) === '';
    return isEmpty ? malformed(tag, `"@${tag.name}" is empty`, form) : undefined;
  }
  const value = tag.value.toLowerCase();
  if (values.includes(value) || tag.value === PLACEHOLDER) return undefined;
  if (value === '') return malformed(tag, `"@${tag.name}" is empty`, form);
  const match = nearest(value, values);
  const truth =
    tag.name === 'replaceable'
      ? new Map([
          ['true', 'yes'],
          ['false', 'no'],
        ]).get(value)
      : undefined;
  // "unstable" is two slips from "stable", and means the opposite.
  const meant = truth ?? (match?.isTypo && value[0] === match.name[0] ? match.name : undefined);
  return malformed(
    tag,
    `"@${tag.name}" has the invalid value "${tag.value}"`,
    form,
    meant === undefined ? undefined : { ...valueSpan(tag), text: meant },
  );
}

function faults(doc: Doc, settings: DocSettings): TagFault[] {
  const own = doc.tags.flatMap((tag) => {
    const values = TAGS.get(tag.name);
    if (settings.tags.includes(tag.name)) return [];
    return values
      ? (punctuationFault(tag, '##') ?? valueFault(doc, tag, values) ?? [])
      : unknownAtTag(tag, [...TAGS.keys(), ...settings.tags]);
  });
  return [...own, ...repeats(doc.tags, ['audience', 'stability', 'replaceable'], (tag) => `@${tag.name}`)];
}

/** A tag line whose value starts in the same column as those of `doc`. */
export function yetusLine(name: string, value: string, doc?: Doc): string {
  const columns = doc?.tags
    .slice(0, 8)
    .filter((tag) => tag.value !== '')
    .map((tag) => tag.valueStart - tag.start) ?? [14];
  const aligned = columns.every((column) => column === columns[0]);
  return `## ${`@${name} `.padEnd(aligned ? (columns[0] ?? 0) : 0)}${value}`;
}

function linesFor(facts: readonly Fact[], doc?: Doc): string[] {
  return facts.flatMap((fact) => {
    switch (fact.kind) {
      case 'argument':
        return yetusLine('param', argumentPlaceholder(fact), doc);
      case 'rest':
        return yetusLine('param', `${PLACEHOLDER}: ...`, doc);
      case 'option':
        return yetusLine('param', `${fact.names.join('|')} ${PLACEHOLDER}`, doc);
      case 'exit-code':
        return yetusLine('return', `${fact.code} ${PLACEHOLDER}`, doc);
      default:
        return [];
    }
  });
}

/** Parameters count by order, so the positions before a missing one need lines too. */
function withGapsFilled(facts: readonly Fact[], documented: number): Fact[] {
  let next = documented + 1;
  return facts.flatMap((fact) => {
    if (fact.kind !== 'argument') return fact;
    const gap = Array.from({ length: Math.min(fact.position - next, 20) }, (_, index): Fact => ({
      kind: 'argument',
      position: next + index,
    }));
    next = fact.position + 1;
    return [...gap, fact];
  });
}

function add(doc: Doc, facts: readonly Fact[]): Addition[] {
  if (doc.noArguments && facts[0]?.kind === 'argument') return [];
  const isReturn = facts[0]?.kind === 'exit-code';
  const hasParameters = doc.tags.some((tag) => tag.name === 'param');
  const precedes = (tag: Tag): boolean =>
    isReturn ? tag.name === 'return' : hasParameters ? tag.name === 'param' : tag.name !== 'return';
  return additionAfter(doc, precedes, linesFor(withGapsFilled(facts, doc.arguments.length), doc));
}

export const yetus: Convention = {
  name: 'yetus',
  traits: { namesArguments: true, publishesUnlessIgnored: true },
  looksLike: '## @description ...',
  allowsGap: true,
  tags: TAGS,
  requiredTags: ['audience', 'stability'],
  lists: ['argument', 'option', 'exit-code'],
  read,
  faults,
  skeleton: (_name, facts) => [
    yetusLine('description', PLACEHOLDER),
    yetusLine('audience', 'private'),
    yetusLine('stability', 'evolving'),
    yetusLine('replaceable', 'no'),
    ...linesFor(withGapsFilled(facts, 0)),
  ],
  add,
};

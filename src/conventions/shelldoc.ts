import {
  type Convention,
  type Doc,
  type DocArgument,
  type DocLine,
  type Tag,
  type TagFault,
  emptyDoc,
} from '../doc/model.js';
import { PLACEHOLDER, malformed, proseOf, repeats, valueSpan } from './tags.js';
import { usageArguments } from '../doc/usage-line.js';

const YES_NO = ['yes', 'no'];
const TAGS: ReadonlyMap<string, readonly string[]> = new Map([
  ['Usage', []],
  ['Arguments', []],
  ['AvailableSince', []],
  ['argspec_method', []],
  ['Variable', YES_NO],
  ['Internal', YES_NO],
]);
const NAMES = new Map([...TAGS.keys()].map((name) => [name.toLowerCase(), name]));

/** ShellDoc reads a tag in any letter case, and with spaces in its name. */
export function shelldocTagOf(line: DocLine): Tag | undefined {
  const match = line.marker === '#@' ? /^(\s*)([a-zA-Z][\w ]{0,20}):\s*/.exec(line.text) : null;
  const name = NAMES.get(match?.[2]?.replaceAll(' ', '').toLowerCase() ?? '');
  if (!match?.[2] || name === undefined) return undefined;
  const start = line.textStart + (match[1]?.length ?? 0);
  const valueStart = line.textStart + match[0].length;
  return {
    start,
    end: start + match[2].length,
    name,
    written: match[2],
    line,
    value: line.text.slice(match[0].length),
    valueStart,
    more: [],
  };
}

const isYes = (tag: Tag): boolean => /^(?:yes|true)$/i.test(tag.value);

export function documentsVariable(doc: Doc): boolean {
  return doc.convention === 'shelldoc' && doc.tags.some((tag) => tag.name === 'Variable' && isYes(tag));
}

/** The positions of `name <first> [second]`. A usage with a pipe, an option or loose words gives none. */
function argumentsOfUsage(tag: Tag): DocArgument[] | undefined {
  const match = /^[^\s<[|]+((?:\s+"?(?:<[^<>]+>|\[[^[\]-][^[\]]*\])"?(?:\s?\.\.\.)?)*)$/.exec(tag.value.slice(0, 500));
  if (!match) return undefined;
  return [...tag.value.matchAll(/(?:<[^<>]+>|\[[^[\]]+\])"?(?:\s?\.\.\.)?/g)].map((item, index) => ({
    start: tag.valueStart + item.index,
    end: tag.valueStart + item.index + item[0].length,
    position: index + 1,
    label: `$${index + 1}`,
    type: '',
    text: item[0],
    variadic: /\.\.\.|\b(?:list|\w{2,}s)\b/.test(item[0]),
  }));
}

function read(lines: DocLine[]): Doc {
  const doc = emptyDoc('shelldoc', lines);
  const prose: DocLine[] = [];
  for (const line of lines) {
    const tag = shelldocTagOf(line);
    if (!tag) {
      prose.push(line);
      continue;
    }
    doc.tags.push(tag);
    if (tag.name === 'Usage') {
      const positions = argumentsOfUsage(tag);
      doc.usage = tag.value;
      doc.signature ??= { ...valueSpan(tag), text: tag.value };
      doc.listsArguments = positions !== undefined;
      doc.arguments = positions ?? [];
    } else if (tag.name === 'AvailableSince') {
      doc.fields.since = tag.value;
    } else if (tag.name === 'argspec_method') {
      doc.fields.input = tag.value;
    } else if (tag.name === 'Internal') {
      doc.internal = isYes(tag);
    }
  }
  const explanation = doc.tags.findLast((tag) => tag.name === 'Arguments');
  if (explanation && !/^none\b/i.test(explanation.value)) {
    // Free text: it may describe any position, so nothing can be missing from it.
    doc.arguments.push({
      ...valueSpan(explanation),
      position: undefined,
      label: '',
      type: '',
      text: explanation.value,
      variadic: doc.arguments.length === 0,
    });
  }
  doc.description = proseOf(prose);
  return doc;
}

function tagFault(tag: Tag): TagFault | undefined {
  const isSwitch = TAGS.get(tag.name) === YES_NO;
  const form = `Write "#@ ${tag.name}: ${isSwitch ? 'yes|no' : 'Text'}".`;
  if (tag.start === tag.line.start + 2)
    return malformed(tag, `"${tag.written}" has the wrong prefix`, form, {
      start: tag.start,
      end: tag.start,
      text: ' ',
    });
  if (tag.value === '') return malformed(tag, `"${tag.written}" is empty`, form);
  return isSwitch && !/^(?:yes|no|true|false)$/i.test(tag.value)
    ? malformed(tag, `"${tag.written}" has the invalid value "${tag.value}"`, form)
    : undefined;
}

export const shelldoc: Convention = {
  name: 'shelldoc',
  traits: {},
  looksLike: '#@ Usage: ...',
  allowsGap: true,
  tags: TAGS,
  requiredTags: [],
  lists: ['argument', 'option'],
  read,
  faults: (doc) => [
    ...doc.tags.flatMap((tag) => tagFault(tag) ?? []),
    ...repeats(doc.tags, [...TAGS.keys()], (tag) => tag.name),
  ],
  skeleton: (name, facts) => [
    `#@ Usage: ${[name, ...usageArguments(facts, 'angled')].join(' ')}`,
    `#@ ${PLACEHOLDER}: describe this function.`,
  ],
  add: () => [],
};

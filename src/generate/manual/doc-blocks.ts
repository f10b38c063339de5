/** Lays out what one doc says. A function's entry, a script's manual and an editor's hover share this. */
import { groupBy } from '../../text/group-by.js';
import { inlinesOf } from '../document/inline.js';
import { type Block, type Inline, type Item, type Term, code, joined } from '../document/model.js';
import { blocksOf, itemOfText } from '../document/prose.js';
import type { DocContent, VariableContent } from './doc-content.js';

const isEmpty = (block: Block): boolean => 'items' in block && block.items.length === 0;

export function labelled(text: string, ...blocks: Block[]): Block[] {
  const filled = blocks.filter((block) => !isEmpty(block));
  return filled.length === 0 ? [] : [{ kind: 'label', text }, ...filled];
}

const ONE_NAME = /^`?(?<name>[^\s/()[\]`<>]+)(?:\(\))?`?\.?$/;
const FILE_OR_HOST = /\.(?:sh|bash|zsh|md|txt|html?|org|com)$/;

/** The function that a `@see` names, if it is one name and no link, path, manual page or sentence. */
export function seeTargetName(text: string): string | undefined {
  const name = ONE_NAME.exec(text)?.groups?.name;
  return name === undefined || FILE_OR_HOST.test(name) ? undefined : name.replace(/\.$/, '');
}

function seeItem(text: string): Item {
  const name = seeTargetName(text);
  if (name !== undefined) return { description: [{ kind: 'mention', text: text.replaceAll('`', ''), name }] };
  return { description: /^\.{1,2}\/[\w./-]+$/.test(text) ? [{ kind: 'url', text, url: text }] : inlinesOf(text) };
}

function term(name: Inline, type: string, description: string): Term {
  return { term: [name, ...(type === '' ? [] : [` (${type})`])], ...itemOfText(description) };
}

const terms = (items: Term[]): Block[] => [{ kind: 'terms', items }];
const variables = (entries: readonly VariableContent[]): Block[] =>
  terms(entries.map(({ name, type, description }) => term(code(name), type, description)));

/** One text needs no bullet. */
function texts(entries: readonly string[]): Block[] {
  return entries.length === 1
    ? blocksOf(entries[0] ?? '')
    : [{ kind: 'list', ordered: false, items: entries.map(itemOfText) }];
}

function exitCodes({ exitCodes: entries }: DocContent): Block[] {
  if (entries.every((entry) => entry.code === '')) return texts(entries.map(({ description }) => description));
  return terms(
    entries.map((entry) => ({ term: entry.code === '' ? [] : [code(entry.code)], ...itemOfText(entry.description) })),
  );
}

const titleOfTag = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** The parts of a doc that have a title. */
export function docSections(doc: DocContent): [title: string, blocks: Block[]][] {
  const { options, examples } = doc;
  const operands = doc.arguments.map(({ label, name, type, description }) =>
    term(code(name === '' || `${label} ${description}`.includes(name) ? label : `${label} ${name}`), type, description),
  );
  const ownTags = groupBy(
    doc.tags.filter(({ text }) => text !== ''),
    ({ name }) => titleOfTag(name),
  );
  const sections: [string, Block[]][] = [
    ['Synopsis', doc.usage.trim() === '' ? [] : [{ kind: 'code', language: 'text', text: doc.usage }]],
    ['Options', terms(options.map(({ label, description }) => term({ kind: 'syntax', text: label }, '', description)))],
    ['Arguments', doc.noArguments && operands.length === 0 ? texts(['None.']) : terms(operands)],
    ['Environment', variables(doc.environment)],
    ['Globals', variables(doc.sets)],
    [doc.exitCodes.some((entry) => entry.code === '') ? 'Returns' : 'Exit codes', exitCodes(doc)],
    ['Input on stdin', texts(doc.stdin)],
    ['Output on stdout', texts(doc.stdout)],
    ['Output on stderr', texts(doc.stderr)],
    ...Array.from(ownTags, ([title, tags]): [string, Block[]] => [title, texts(tags.map(({ text }) => text))]),
    [
      examples.length > 1 ? 'Examples' : 'Example',
      examples.filter((text) => text !== '').map((text) => ({ kind: 'code', language: 'bash', text })),
    ],
    ['See also', [{ kind: 'list', ordered: false, items: doc.see.map(seeItem) }]],
  ];
  return sections.filter(([, blocks]) => !blocks.every(isEmpty));
}

const FIELD_TITLES = [
  ['audience', 'Audience'],
  ['stability', 'Stability'],
  ['replaceable', 'Replaceable'],
  ['since', 'Since'],
  ['input', 'Input'],
  ['version', 'Version'],
  ['author', 'Author'],
  ['license', 'Licence'],
] as const;

/** A doc's warnings, and its single values on one line with `marks`. */
export function docRemarks({ fields, warnings, labels, tags }: DocContent, marks: readonly string[] = []): Block[] {
  const warning = (title: string, text: string): Block[] => {
    const { description, more = [] } = itemOfText(text);
    return [
      { kind: 'paragraph', role: 'warning', content: [{ kind: 'strong', text: title }, ' ', ...description] },
      ...more,
    ];
  };
  const values = FIELD_TITLES.flatMap(([name, title]) => (fields[name] ? `${title}: ${fields[name]}` : []));
  const flags = tags.filter(({ text }) => text === '').map(({ name }) => titleOfTag(name));
  const line = [...values, ...labels, ...flags, ...marks].map(inlinesOf);
  return [
    ...(fields.deprecated === undefined ? [] : warning('Deprecated.', fields.deprecated)),
    ...warnings.flatMap((text) => warning('Warning:', text)),
    ...(line.length > 0 ? [{ kind: 'paragraph', role: 'facts', content: joined(line, ' · ') } as const] : []),
  ];
}

export function docBlocks(doc: DocContent, marks: readonly string[] = []): Block[] {
  return [
    ...blocksOf(doc.fields.brief ?? ''),
    ...blocksOf(doc.description),
    ...docRemarks(doc, marks),
    ...docSections(doc).flatMap(([title, blocks]) => labelled(title, ...blocks)),
  ];
}

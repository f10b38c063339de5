/** Lays out what one doc says. The reference and an editor's hover share this. */
import type { DocContent, VariableContent } from './doc-content.js';
import { type Block, type Inline, type Term, code, joined } from './document.js';
import { blocksOf, inlinesOf } from './prose.js';

export function labelled(text: string, ...blocks: Block[]): Block[] {
  const filled = blocks.filter((block) => !('items' in block) || block.items.length > 0);
  return filled.length === 0 ? [] : [{ kind: 'label', text }, ...filled];
}

function term(name: string, type: string, description: string): Term {
  return {
    term: name === '' ? [] : [code(name), ...(type === '' ? [] : [` (${type})`])],
    description: inlinesOf(description),
  };
}

const variables = (entries: readonly VariableContent[]): Term[] =>
  entries.map(({ name, type, description }) => term(name, type, description));
const list = (texts: readonly string[]): Block => ({ kind: 'list', ordered: false, items: texts.map(inlinesOf) });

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

/** `facts` join the doc's own single values on one line. `seeLink` resolves a `@see`. */
export function docBlocks(doc: DocContent, facts: Inline[][], seeLink: (text: string) => Inline | undefined): Block[] {
  const { brief, deprecated } = doc.fields;
  const fields = FIELD_TITLES.flatMap(([name, title]) => (doc.fields[name] ? [[`${title}: ${doc.fields[name]}`]] : []));
  const line = [...fields, ...doc.labels.map((label) => [label]), ...facts];
  const warning = (title: string, text: string): Block => ({
    kind: 'paragraph',
    role: 'warning',
    content: [{ kind: 'strong', text: title }, ' ', ...inlinesOf(text)],
  });
  const returnsValues = doc.exitCodes.some((entry) => entry.code === '');
  return [
    ...blocksOf(brief ?? ''),
    ...(deprecated === undefined ? [] : [warning('Deprecated.', deprecated)]),
    ...blocksOf(doc.description),
    ...doc.warnings.map((text) => warning('Warning:', text)),
    ...(line.length > 0 ? [{ kind: 'paragraph', role: 'facts', content: joined(line, ' · ') } as const] : []),
    ...(doc.usage.trim() === '' ? [] : labelled('Synopsis', { kind: 'code', language: 'text', text: doc.usage })),
    ...labelled('Options', {
      kind: 'terms',
      items: doc.options.map(({ label, description }) => term(label, '', description)),
    }),
    ...labelled(
      'Arguments',
      doc.noArguments
        ? { kind: 'paragraph', content: ['None.'] }
        : { kind: 'terms', items: doc.arguments.map(({ label, type, description }) => term(label, type, description)) },
    ),
    ...labelled('Environment', {
      kind: 'terms',
      columns: ['Variable', 'Description'],
      items: variables(doc.environment),
    }),
    ...labelled('Globals', { kind: 'terms', items: variables(doc.sets) }),
    ...labelled(returnsValues ? 'Returns' : 'Exit codes', {
      kind: 'terms',
      items: doc.exitCodes.map((entry) => term(entry.code, '', entry.description)),
    }),
    ...labelled('Input on stdin', list(doc.stdin)),
    ...labelled('Output on stdout', list(doc.stdout)),
    ...labelled('Output on stderr', list(doc.stderr)),
    ...labelled(
      doc.examples.length > 1 ? 'Examples' : 'Example',
      ...doc.examples.filter((text) => text !== '').map((text): Block => ({ kind: 'code', language: 'bash', text })),
    ),
    ...labelled('See also', {
      kind: 'list',
      ordered: false,
      items: doc.see.map((text) => [seeLink(text) ?? inlinesOf(text)].flat()),
    }),
  ];
}

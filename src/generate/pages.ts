/** Lays a reference out as pages: one for all, or an index and one for each script. */
import { baseName } from '../shell/dialect.js';
import { plural } from '../text/strings.js';
import { callTree, qualifiedName } from './call-tree.js';
import { docBlocks, labelled } from './doc-blocks.js';
import type { DocContent } from './doc-content.js';
import { type Block, type Inline, type Page, type Term, code, joined, plainText } from './document.js';
import type { Reference } from './links.js';
import { blocksOf, inlinesOf } from './prose.js';
import { type Body, type FileReference, type FunctionReference, isPublic } from './reference.js';

export interface Layout {
  /** Whether internal, nested and undocumented functions get entries. */
  all: boolean;
  /** Whether each script gets a page of its own. */
  split: boolean;
}

export function shownFunctions(file: FileReference, all: boolean): FunctionReference[] {
  return all ? file.functions : file.functions.filter(isPublic);
}

/** The first sentence. */
export function summaryOf({ fields, description }: DocContent): string {
  const paragraph = (fields.brief ?? description).split('\n\n', 1)[0]?.slice(0, 1000).replace(/\s+/g, ' ').trim() ?? '';
  const sentence = /^.*?[^.]{2}[.!?](?= [A-Z]|$)/.exec(paragraph)?.[0] ?? paragraph;
  return sentence.length > 140 ? `${sentence.slice(0, 137).replace(/ \S*$/, '')}...` : sentence;
}

const linkTo = (body: Body, from: Body): Inline => ({
  kind: 'link',
  text: qualifiedName(body, from),
  target: body.name === undefined ? body.file : body,
});

function namesLine(title: string, items: readonly (Inline | Inline[])[]): Term[] {
  return items.length === 0 ? [] : [{ term: [title], description: joined(items, ', ') }];
}

/** What the code shows of a body, beside what its doc says. */
function bodyBlocks(body: Body, callers: readonly Body[], extra: Term[]): Block[] {
  const items = [
    ...namesLine(
      'Calls',
      body.calls.map((callee) => linkTo(callee, body)),
    ),
    ...namesLine(
      'Called by',
      callers.map((caller) => linkTo(caller, body)),
    ),
    ...extra,
    ...namesLine('Features', body.features.map(code)),
    ...namesLine('Exports', body.exports.map(code)),
    ...namesLine(
      'Uses',
      body.uses.map(({ name, from }) => [code(name), ' from ', linkTo(from, body)]),
    ),
  ];
  const isDeep = body.calls.some((callee) => callee.calls.length > 0);
  return [
    ...labelled('In the code', { kind: 'terms', items }),
    ...(body.calls.length + callers.length > 0 ? [{ kind: 'graph', body } as const] : []),
    ...(isDeep ? [{ kind: 'code', language: 'text', role: 'call-tree', text: callTree(body) } as const] : []),
  ];
}

const titleOf = (file: FileReference, hasOwnPage: boolean): string =>
  file.doc.fields.name || (hasOwnPage ? baseName(file.path) : file.path);

class PageBuilder {
  constructor(
    private readonly reference: Reference,
    private readonly all: boolean,
  ) {}

  private doc(doc: DocContent, file: FileReference, facts: Inline[][]): Block[] {
    return docBlocks(doc, facts, (text) => {
      const target = this.reference.seeTarget(text, file);
      return target && { kind: 'link', text: target.name, target };
    });
  }

  private function(entry: FunctionReference, level: number): Block[] {
    const { file, name, doc } = entry;
    const marks = [
      ...(entry.internal ? ['Internal'] : []),
      ...(entry.nested ? ['Nested'] : []),
      ...(entry.documented ? [] : ['Undocumented']),
      `Line ${entry.line}`,
    ];
    const hooks = file.hooks.filter((hook) => hook.function === name).map((hook) => code(hook.event));
    return [
      { kind: 'heading', level, text: name, target: entry, isCode: true },
      ...this.doc(
        doc,
        file,
        marks.map((mark) => [mark]),
      ),
      ...bodyBlocks(entry, entry.calledBy, namesLine('Hook for', hooks)),
    ];
  }

  file(file: FileReference, level: number): Block[] {
    const functions = shownFunctions(file, this.all);
    const title = titleOf(file, level === 1);
    const wiring = [
      ...namesLine(
        'Hooks',
        file.hooks.map((hook) => [code(hook.function), ` on ${hook.event}`]),
      ),
      ...namesLine('Autoloads', file.autoloads.map(code)),
      ...namesLine('Sources', [...new Set(file.sources)].map(code)),
    ];
    const index = functions.map((entry): Term => ({
      term: [{ kind: 'link', text: entry.name, target: entry }],
      description: inlinesOf(summaryOf(entry.doc)),
    }));
    const variables = file.variables.map(({ name, description }): Term => ({
      term: [code(name)],
      description: inlinesOf(description),
    }));
    const entries = functions.flatMap((entry, position): Block[] => {
      const opens = entry.section !== null && entry.section !== functions[position - 1]?.section;
      const section = opens ? file.sections.find((candidate) => candidate.title === entry.section) : undefined;
      const heading: Block[] = section
        ? [{ kind: 'heading', level: level + 1, text: section.title }, ...blocksOf(section.description)]
        : [];
      return [...heading, ...this.function(entry, level + (entry.section === null ? 1 : 2))];
    });
    return [
      { kind: 'heading', level, text: title, target: file },
      ...this.doc(file.doc, file, [...(title === file.path ? [] : [[code(file.path)]]), [`Shell: ${file.shell}`]]),
      ...labelled('Index', { kind: 'terms', columns: ['Function', 'Summary'], items: index }),
      ...labelled('Variables', { kind: 'terms', columns: ['Variable', 'Description'], items: variables }),
      ...(file.body ? bodyBlocks(file.body, [], wiring) : []),
      ...entries,
    ];
  }
}

const TITLE = 'Shell reference';

/** Each script's page path: its own, below the folder that all share. */
function pagePaths(files: readonly FileReference[]): string[] {
  const [first = []] = files.map((file) => file.path.split('/').slice(0, -1));
  const shared = first.findIndex(
    (_, index) => !files.every((file) => file.path.startsWith(`${first.slice(0, index + 1).join('/')}/`)),
  );
  // Some file systems ignore letter case, site generators skip names that start with a dot or `_`, and AsciiDoc reads `--` as a dash.
  const taken = new Set(['index']);
  return files.map((file) => {
    const wanted = file.path
      .split('/')
      .slice(shared === -1 ? first.length : shared)
      .map(
        (part) =>
          part
            .replace(/[^\p{L}\p{N}._-]|[._-]{2,}/gu, '-')
            .replace(/[._-]{2,}/g, '-')
            .replace(/^[._-]/, '') || 'script',
      )
      .join('/');
    let path = wanted;
    for (let count = 2; taken.has(path.toLowerCase()); count++) path = `${wanted}-${count}`;
    taken.add(path.toLowerCase());
    return path;
  });
}

export function buildPages(reference: Reference, { all, split }: Layout): Page[] {
  const builder = new PageBuilder(reference, all);
  const saysSomething = (file: FileReference): boolean =>
    shownFunctions(file, all).length + file.variables.length > 0 || summaryOf(file.doc) !== '' || file.doc.usage !== '';
  const files = reference.files.length === 1 || all ? reference.files : reference.files.filter(saysSomething);
  const pageOf = (file: FileReference, path: string): Page => ({
    path,
    title: titleOf(file, true),
    summary: plainText(inlinesOf(summaryOf(file.doc))),
    blocks: builder.file(file, 1),
    file,
  });
  if (!split && files[0] && files.length === 1) return [pageOf(files[0], 'index')];

  const rows = files.map((file): Term => {
    const count = shownFunctions(file, all).length;
    return {
      term: [{ kind: 'link', text: file.path, target: file }],
      description: inlinesOf(summaryOf(file.doc) || plural(count, 'function')),
    };
  });
  const contents: Block[] =
    rows.length > 0
      ? [{ kind: 'terms', columns: ['Script', 'Summary'], items: rows }]
      : [{ kind: 'paragraph', content: ['Nothing is documented yet.'] }];
  const blocks: Block[] = [
    { kind: 'heading', level: 1, text: TITLE },
    ...contents,
    ...(split ? [] : files.flatMap((file) => builder.file(file, 2))),
  ];
  const paths = pagePaths(files);
  return [
    { path: 'index', title: TITLE, summary: 'Scripts and functions', blocks },
    ...(split ? files.map((file, index) => pageOf(file, paths[index] ?? '')) : []),
  ];
}

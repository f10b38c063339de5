/** Lays out one script: its manual, its variables and its functions. */
import { baseName } from '../../shell/dialect.js';
import { groupBy } from '../../text/group-by.js';
import { type Block, type Heading, type Inline, type Term, code, itemOf, joined } from '../document/model.js';
import { blocksOf } from '../document/prose.js';
import { firstSentence } from '../document/summary.js';
import { mapInlines, textOf } from '../document/traverse.js';
import { docBlocks } from '../manual/doc-blocks.js';
import { summaryOf } from '../manual/doc-content.js';
import type { ManualSection } from '../manual/draft.js';
import { rankOf } from '../manual/headings.js';
import {
  type Body,
  type FileReference,
  type FunctionReference,
  isWithheld,
  shownFunctions,
} from '../reference/model.js';
import { codeFacts } from './code-facts.js';
import { type Layout, showsSource } from './layout.js';
import type { LinkResolver } from './links.js';
import { SOURCE_SUFFIX } from './paths.js';

export interface PageContext {
  layout: Layout;
  links: LinkResolver;
  /** Whether a body's script is one of those to publish, even if it has too little to say for a page. */
  isShown: (body: Body) => boolean;
  /** The command that each subscript belongs to, by location. */
  parents: ReadonlyMap<string, FileReference>;
}

export const titleOf = (file: FileReference, hasOwnPage: boolean): string =>
  file.doc.fields.name || (hasOwnPage ? baseName(file.path) : file.path);

export const summaryOfFunction = ({ doc, help }: FunctionReference): string =>
  summaryOf(doc) || firstSentence(help.find(({ kind }) => kind === 'paragraph'));

/** A manual page in section 1 is for those who run the command. */
export function listedFunctions(file: FileReference, layout: Layout): FunctionReference[] {
  return file.kind === 'command' && layout.medium === 'manual' && !layout.all ? [] : shownFunctions(file, layout);
}

/** A table of a few functions would only repeat what is in sight. */
const LEAST_INDEXED = 3;

export class ScriptPage {
  private readonly layout: Layout;
  private readonly showsCode: boolean;

  /** `level` is that of its title: 1 on a page of its own. */
  constructor(
    private readonly file: FileReference,
    private readonly pagePath: string,
    private readonly level: number,
    private readonly context: PageContext,
  ) {
    this.layout = context.layout;
    this.showsCode = this.layout.showsCode && (file.kind === 'library' || this.layout.all);
  }

  blocks(): Block[] {
    const { file, level, layout } = this;
    const { lead, sections } = this.manual();
    const title = titleOf(file, level === 1);
    const facts = joined([...(title === file.path ? [] : [code(file.path)]), `Shell: ${file.shell}`], ' · ');
    // A manual page ends with its authors and its references.
    const isClosing = ({ title: own }: ManualSection): boolean =>
      layout.medium === 'manual' && rankOf(own) > rankOf('Options') + 0.5;
    const blocks: Block[] = [
      { kind: 'heading', level, text: title, target: file, source: this.source(undefined) },
      ...(layout.medium === 'manual' ? [] : [{ kind: 'paragraph', role: 'place', content: facts } as const]),
      ...(lead?.kind === 'paragraph' ? [{ ...lead, role: 'lead' } as const] : []),
      ...sections
        .filter((section) => !isClosing(section))
        .flatMap((section, index) => this.section(section, index === 0)),
      ...(file.body && this.showsCode ? codeFacts(file.body, layout, this.context.isShown) : []),
      ...this.variables(),
      ...this.functions(),
      ...sections.filter(isClosing).flatMap((section) => this.section(section, false)),
    ];
    return mapInlines(blocks, (inline) => this.context.links.resolve(inline, file, this.pagePath));
  }

  private source(line: number | undefined): string | undefined {
    const { layout, file, pagePath } = this;
    if (!showsSource(layout))
      return file.location === '' ? undefined : layout.surroundings.sourceUrl?.(file.location, line);
    return `${baseName(pagePath)}${SOURCE_SUFFIX}.html${line === undefined ? '' : `#L${line}`}`;
  }

  /** The manual with what only the whole reference knows: its summary, and the pages of its family. */
  private manual(): { lead: Block | undefined; sections: ManualSection[] } {
    const { manual, impliedSynopsis, summary, location } = this.file;
    const sections = new Map(manual.sections.map(({ title, groups }) => [title, groups]));
    const add = (title: string, block: Block): void => {
      sections.set(title, [{ title: '', blocks: [block] }, ...(sections.get(title) ?? [])]);
    };
    const isSummary = (block: Block): boolean => block.kind === 'paragraph' && textOf(block) === summary;
    const lead = manual.lead ?? sections.get('Description')?.[0]?.blocks.find(isSummary);
    const described = sections.get('Description') ?? [];
    sections.set(
      'Description',
      described.map((group) => ({ ...group, blocks: group.blocks.filter((block) => block !== lead) })),
    );
    const parent = this.context.parents.get(location);
    const word = parent?.subscripts.find((subscript) => subscript.location === location)?.name;
    const call = parent
      ? impliedSynopsis?.replace(/^\S+/, () => `${baseName(parent.path)} ${word ?? ''}`)
      : impliedSynopsis;
    // A bare name is only worth a section where that is the custom.
    if (call !== undefined && (this.layout.medium === 'manual' || /^\S+ (?!\[ARG\]\.{3}$)/.test(call)))
      add('Synopsis', { kind: 'synopsis', forms: [[call]] });
    if (this.file.subscripts.length > 0) add('Commands', { kind: 'terms', items: this.subscripts() });
    if (parent)
      add('See also', { kind: 'paragraph', content: [{ kind: 'link', text: baseName(parent.path), target: parent }] });
    const filled = [...sections].filter(([, groups]) => groups.some(({ blocks }) => blocks.length > 0));
    return {
      lead,
      sections: filled.map(([title, groups]) => ({ title, groups })).sort((a, b) => rankOf(a.title) - rankOf(b.title)),
    };
  }

  private subscripts(): Term[] {
    return this.file.subscripts.map(({ name, location, summary }) => {
      const target = this.layout.medium === 'manual' ? undefined : this.context.links.fileAt(location);
      const term: Inline = target ? { kind: 'link', text: name, target } : code(name);
      return { term: [term], description: summary === '' ? [] : [summary] };
    });
  }

  private heading(text: string, depth: number): Heading {
    return { kind: 'heading', level: this.level + depth, text };
  }

  private section({ title, groups }: ManualSection, isFirst: boolean): Block[] {
    const needsHeading = !isFirst || title !== 'Description' || groups.length > 1;
    return [
      ...(needsHeading ? [this.heading(title, 1)] : []),
      ...groups.flatMap((group) => [...(group.title === '' ? [] : [this.heading(group.title, 2)]), ...group.blocks]),
    ];
  }

  private variables(): Block[] {
    const { file, layout } = this;
    const isInside = file.kind === 'command' && layout.medium === 'manual' && !layout.all;
    const items = (isInside ? [] : file.variables)
      .filter((variable) => !isWithheld(variable, layout))
      .map(({ name, doc }): Term => ({ term: [code(name)], ...itemOf(docBlocks(doc)) }));
    return items.length === 0 ? [] : [this.heading('Variables', 1), { kind: 'terms', items }];
  }

  private functions(): Block[] {
    const { file, layout } = this;
    const functions = listedFunctions(file, layout);
    const bySection = groupBy(functions, (entry) => entry.section);
    const entries = (list: readonly FunctionReference[] = []): Block[] => list.flatMap((entry) => this.function(entry));
    const rows = functions.map((entry): Term => ({
      term: [{ kind: 'link', text: entry.name, target: entry }],
      description: [summaryOfFunction(entry)],
    }));
    const hasIndex = layout.medium !== 'manual' && functions.length >= LEAST_INDEXED;
    // Under `--public`, a section without functions is about private ones.
    const isAboutNothing = layout.onlyPublic || (functions.length === 0 && file.kind === 'command');
    const sections = file.sections.filter((section) => bySection.has(section) || !isAboutNothing);
    return [
      ...(hasIndex || bySection.has(undefined) ? [this.heading('Functions', 1)] : []),
      ...(hasIndex ? [{ kind: 'terms', columns: ['Function', 'Summary'], items: rows } satisfies Block] : []),
      ...entries(bySection.get(undefined)),
      ...sections.flatMap((section) => [
        this.heading(section.title, 1),
        ...blocksOf(section.description),
        ...entries(bySection.get(section)),
      ]),
    ];
  }

  private function(entry: FunctionReference): Block[] {
    const marks = [
      ...(entry.internal ? ['Internal'] : []),
      ...(entry.nested ? ['Nested'] : []),
      ...(entry.isWritten || entry.help.length > 0 ? [] : ['Undocumented']),
    ];
    return [
      { ...this.heading(entry.name, 2), target: entry, isCode: true, source: this.source(entry.line) },
      ...docBlocks(entry.doc, marks),
      ...entry.help,
      ...(this.showsCode ? codeFacts(entry, this.layout, this.context.isShown) : []),
    ];
  }
}

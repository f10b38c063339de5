/** Lays a reference out as pages: one for all, or the overviews and one for each script. */
import type { Block, Page, Target } from '../document/model.js';
import type { FileReference, Reference } from '../reference/model.js';
import type { Layout } from './layout.js';
import { LinkResolver } from './links.js';
import { functionIndex, scriptTables, summaryOfFile } from './overviews.js';
import { ALL_FUNCTIONS, ALL_SCRIPTS, INDEX, pagePaths } from './paths.js';
import { type PageContext, ScriptPage, listedFunctions, titleOf } from './script-page.js';

function saysSomething(file: FileReference, layout: Layout): boolean {
  const { manual, variables, subscripts } = file;
  const parts = [manual.sections, manual.summaries, variables, subscripts, listedFunctions(file, layout)];
  return parts.some(({ length }) => length > 0);
}

function overview(path: string, title: string, blocks: Block[], target?: Target): Page {
  const heading: Block = { kind: 'heading', level: 1, text: title, ...(target && { target }) };
  return { path, kind: 'overview', title, summary: 'commands and libraries', blocks: [heading, ...blocks] };
}

function overviews(files: readonly FileReference[], layout: Layout): Page[] {
  const tables = scriptTables(files, layout, true);
  const index = layout.medium === 'manual' ? [] : functionIndex(files, layout);
  const functions = index.length === 0 ? [] : [overview(ALL_FUNCTIONS, 'All functions', index, index)];
  if (layout.medium === 'site' && layout.hasReadme)
    return [overview(INDEX, layout.title, []), overview(ALL_SCRIPTS, 'All scripts', tables), ...functions];
  const link: Block = {
    kind: 'paragraph',
    content: [{ kind: 'link', text: 'All functions', target: index, isProse: true }],
  };
  const hasLink = index.length > 0 && layout.medium === 'document';
  return [overview(INDEX, layout.title, hasLink ? [link, ...tables] : tables), ...functions];
}

/** `published` are the files to lay out. The others of the reference are not even named. */
export function buildPages(reference: Reference, published: readonly FileReference[], layout: Layout): Page[] {
  const files = published
    .filter((file) => published.length === 1 || layout.all || saysSomething(file, layout))
    .sort((a, b) => Number(a.kind === 'library') - Number(b.kind === 'library'));
  const isPublished = new Set(published);
  const context: PageContext = {
    layout,
    links: new LinkResolver(reference, files, layout.surroundings),
    isShown: ({ file }) => isPublished.has(file),
    parents: new Map(files.flatMap((file) => file.subscripts.map(({ location }) => [location, file]))),
  };
  const pageOf = (file: FileReference, path: string): Page => ({
    path,
    kind: file.kind,
    title: titleOf(file, true),
    summary: summaryOfFile(file, layout),
    blocks: new ScriptPage(file, path, 1, context).blocks(),
    script: file.path,
  });
  if (layout.split) {
    const paths = pagePaths(files, layout.medium === 'manual');
    return [...overviews(files, layout), ...files.map((file) => pageOf(file, paths.get(file) ?? ''))];
  }
  if (files[0] && files.length === 1) return [pageOf(files[0], INDEX)];
  const scripts = files.flatMap((file) => new ScriptPage(file, INDEX, 2, context).blocks());
  return [overview(INDEX, layout.title, [...scriptTables(files, layout, false), ...scripts])];
}

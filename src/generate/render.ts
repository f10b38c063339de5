import type { Inserts, OutputFile, Renderer } from './formats/format.js';
import { referenceJson } from './formats/json.js';
import type { Layout } from './pages/layout.js';
import { buildPages } from './pages/site-pages.js';
import type { FileReference, Reference } from './reference/model.js';

export const REFERENCE_FORMATS = ['markdown', 'html', 'asciidoc', 'man', 'json'] as const;
export type ReferenceFormat = (typeof REFERENCE_FORMATS)[number];

const RENDERERS: Readonly<Record<Exclude<ReferenceFormat, 'json'>, [Layout['medium'], () => Promise<Renderer>]>> = {
  markdown: ['document', async () => (await import('./formats/markdown.js')).markdown],
  html: ['site', async () => (await import('./html/site.js')).html],
  asciidoc: ['document', async () => (await import('./formats/asciidoc.js')).asciidoc],
  man: ['manual', async () => (await import('./formats/man.js')).man],
};

export interface Order extends Omit<Layout, 'medium' | 'hasReadme'> {
  format: ReferenceFormat;
  /** The files that get pages. JSON has all. */
  files: readonly FileReference[];
  inserts: Inserts;
  manSection: string | undefined;
}

/** One file, or with `split` those of a folder. */
export async function render(
  reference: Reference,
  { format, files, inserts, manSection, ...rest }: Order,
): Promise<OutputFile[]> {
  if (format === 'json') return [{ path: 'index.json', content: referenceJson(reference.files, rest) }];
  const [medium, load] = RENDERERS[format];
  const layout = { ...rest, medium, hasReadme: inserts.readme !== undefined };
  return (await load())({ pages: buildPages(reference, files, layout), files, layout, manSection, ...inserts });
}

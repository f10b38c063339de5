import type { OutputFile, Renderer } from './formats/format.js';
import { referenceJson } from './formats/json.js';
import type { Reference } from './links.js';
import { type Layout, buildPages } from './pages.js';

export const REFERENCE_FORMATS = ['markdown', 'html', 'asciidoc', 'man', 'json'] as const;
export type ReferenceFormat = (typeof REFERENCE_FORMATS)[number];

const RENDERERS: Readonly<Record<Exclude<ReferenceFormat, 'json'>, () => Promise<Renderer>>> = {
  markdown: async () => (await import('./formats/markdown.js')).markdown,
  html: async () => (await import('./html/site.js')).html,
  asciidoc: async () => (await import('./formats/asciidoc.js')).asciidoc,
  man: async () => (await import('./formats/man.js')).man,
};

/** One file, or with `split` those of a folder. */
export async function render(
  reference: Reference,
  format: ReferenceFormat,
  layout: Layout,
  preamble: string,
): Promise<OutputFile[]> {
  if (format === 'json') return [{ path: 'index.json', content: referenceJson(reference.files, layout.all) }];
  return (await RENDERERS[format]())({ pages: buildPages(reference, layout), preamble, split: layout.split });
}

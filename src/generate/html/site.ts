/** A site that needs no network and no server: one self-contained page, or a folder of pages with three shared files. */
import { readPackageFile } from '../../files/package-files.js';
import { baseName } from '../../shell/dialect.js';
import { escapeMarkup } from '../../text/markup.js';
import { Anchors } from '../document/anchors.js';
import type { Page } from '../document/model.js';
import { type OutputFile, type Renderer, type Site, generatedMark } from '../formats/format.js';
import { showsSource } from '../pages/layout.js';
import { SOURCE_SUFFIX } from '../pages/paths.js';
import type { FileReference } from '../reference/model.js';
import { ContentWriter } from './content.js';
import { type Frame, framed } from './frame.js';
import { highlight } from './highlight.js';
import { Inserter } from './inserts.js';
import { Sidebar, type Signpost, foldedSignposts, signpostLinks } from './navigation.js';
import type { Rendered } from './readme.js';
import { type SearchEntry, searchEntries, searchScript } from './search.js';

class SiteWriter {
  private readonly anchors: Anchors;
  private readonly inserter: Inserter;
  private readonly sidebar: Sidebar;
  private readonly readme: Rendered | undefined;
  private readonly style = readPackageFile('assets/site.css');
  private readonly script = readPackageFile('assets/site.js');

  constructor(private readonly site: Site) {
    const [first] = site.pages;
    this.anchors = new Anchors(site.pages);
    this.inserter = new Inserter(site, this.anchors);
    this.sidebar = new Sidebar(site.pages);
    this.readme = site.readme && first && this.inserter.render(site.readme, first);
  }

  files(): OutputFile[] {
    const { pages, files, layout } = this.site;
    const written = pages.map((page) => ({ path: `${page.path}.html`, content: this.page(page) }));
    if (!layout.split) return written;
    const byPath = new Map(showsSource(layout) ? files.map((file) => [file.path, file]) : []);
    const sources = pages.flatMap((page) => {
      const file = byPath.get(page.script ?? '');
      return file ? { path: `${page.path}${SOURCE_SUFFIX}.html`, content: this.source(page, file) } : [];
    });
    const mark = generatedMark(true);
    return [
      ...written,
      ...sources,
      { path: 'shdoclint.css', content: `/* ${mark} */\n${this.style}` },
      { path: 'shdoclint.js', content: `// ${mark}\n${this.script}` },
      { path: 'shdoclint-search.js', content: `// ${mark}\n${this.search()}` },
    ];
  }

  private search(): string {
    const { pages, layout } = this.site;
    const urlOf = (page: Page | undefined): string => (layout.split && page ? `${page.path}.html` : '');
    const ofReadme = (this.readme?.parts ?? []).map(({ title, anchor, text }): SearchEntry => [
      title || layout.title,
      'Overview',
      `${urlOf(pages[0])}#${anchor}`,
      text,
      0,
    ]);
    return searchScript([...pages.flatMap((page) => searchEntries(page, this.anchors, urlOf(page))), ...ofReadme]);
  }

  private frame(page: Page): Omit<Frame, 'main' | 'contents'> {
    const { split, title } = this.site.layout;
    const root = '../'.repeat(page.path.split('/').length - 1);
    return {
      mark: generatedMark(split),
      siteName: title,
      title: page.title,
      summary: page.script === undefined ? '' : page.summary,
      root,
      home: split ? `${root}index.html` : '#',
      assets: split
        ? `<link rel="stylesheet" href="${root}shdoclint.css">\n<script src="${root}shdoclint.js"></script>`
        : `<style>\n${this.style}</style>\n<script>\n${this.search()}${this.script}</script>`,
      sidebar: split ? this.sidebar.for(page) : [],
    };
  }

  private page(page: Page): string {
    const readme = page === this.site.pages[0] ? this.readme : undefined;
    // A README has its own title.
    const hasTitle = readme !== undefined && page.kind === 'overview' && /<h1[^<>]*>(?!<\/h1>)/.test(readme.html);
    const [title, rest] = [page.blocks.slice(0, hasTitle ? 0 : 1), page.blocks.slice(1)];
    const writer = new ContentWriter(page, this.anchors);
    const opening = readme ? `<div class="readme">\n${readme.html.replace(/<h1><\/h1>\n/, '')}</div>\n` : '';
    const parts = page.kind === 'overview' ? [writer.blocks(title), opening] : [opening, writer.blocks(title)];
    const main = this.inserter.preamble(page) + [...parts, writer.blocks(rest)].filter(Boolean).join('\n');
    const signposts = rest.flatMap((block): Signpost | [] =>
      block.kind === 'heading' ? { ...block, title: block.text, anchor: this.anchors.slugOf(block) } : [],
    );
    const ofReadme = readme?.parts.filter(({ level }) => level === 2 || level === 3) ?? [];
    const contents = signpostLinks([...ofReadme, ...signposts], 2);
    if (this.site.layout.split) return framed({ ...this.frame(page), main, contents });
    const sidebar =
      page.kind === 'overview' ? [...signpostLinks(ofReadme, 2), ...foldedSignposts(signposts)] : contents;
    return framed({ ...this.frame(page), main, contents: [], sidebar });
  }

  private source(page: Page, { text, shell, path }: FileReference): string {
    const lines = highlight(text.replace(/\n$/, ''), shell).map(
      (line, index) =>
        `<span id="L${index + 1}"><a href="#L${index + 1}" tabindex="-1" aria-hidden="true"></a>${line}\n</span>`,
    );
    const back = `<a class="source" href="${escapeMarkup(baseName(page.path))}.html">Docs</a>`;
    const main = `<div class="script"><h1>${escapeMarkup(path)}</h1>${back}</div>\n<pre class="lines"><code>${lines.join('')}</code></pre>`;
    return framed({ ...this.frame(page), title: `Source of ${page.title}`, main, contents: [], isWide: true });
  }
}

export const html: Renderer = (site) => new SiteWriter(site).files();

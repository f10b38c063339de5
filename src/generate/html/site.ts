import { readPackageFile } from '../../files/package-files.js';
import { escapeMarkup } from '../../text/markup.js';
import { compareText } from '../../text/strings.js';
import { Anchors, relativeUrl } from '../anchors.js';
import { type Heading, type Page, plainText } from '../document.js';
import { type Renderer, type Site, generatedMark } from '../formats/format.js';
import { summaryOf } from '../pages.js';
import { inlinesOf } from '../prose.js';
import type { FunctionReference } from '../reference.js';
import { ContentWriter } from './content.js';

type AnchoredSite = Site & { anchors: Anchors };

const folderOf = (page: Page): string => page.path.replace(/[^/]*$/, '');
const headingsOf = (page: Page): Heading[] => page.blocks.filter((block) => block.kind === 'heading');

/** A script, not JSON, because a page opened from disk may not fetch. */
function searchIndex({ pages, anchors, split }: AnchoredSite): string {
  const entries = pages.flatMap((page) =>
    headingsOf(page).flatMap((heading) => {
      const { target } = heading;
      if (!target) return [];
      const [path, { doc }] =
        'path' in target ? [target.path, target] : [target.file.path, target as FunctionReference];
      const url = `${split ? `${page.path}.html` : ''}#${anchors.slugOf(heading)}`;
      return [[heading.text, path, plainText(inlinesOf(summaryOf(doc))), url, doc.description.slice(0, 500)]];
    }),
  );
  return `const SEARCH_INDEX = ${JSON.stringify(entries).replace(/[<\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)};\n`;
}

function navigation({ pages, anchors, split }: AnchoredSite, page: Page): string {
  const ownEntries = headingsOf(page)
    .slice(1)
    .map(
      (heading) =>
        `<a class="${heading.isCode ? 'entry' : 'group'}" href="#${escapeMarkup(anchors.slugOf(heading))}">${escapeMarkup(heading.text)}</a>`,
    )
    .join('\n');
  if (!split) return ownEntries;
  let folder = '';
  return pages
    .slice(1)
    .map((other) => {
      const ownFolder = folderOf(other);
      const title = ownFolder === folder ? '' : `<p class="folder">${escapeMarkup(ownFolder || './')}</p>\n`;
      folder = ownFolder;
      const link = `<a class="group"${other === page ? ' aria-current="page"' : ''} href="${escapeMarkup(relativeUrl(page, `${other.path}.html`))}">${escapeMarkup(other.path.slice(ownFolder.length))}</a>`;
      return `${title}${link}${other === page ? `\n${ownEntries}` : ''}`;
    })
    .join('\n');
}

/** Scripts at the top first, then each folder's together. */
const byFolder = (pages: readonly Page[]): Page[] => pages.toSorted((a, b) => compareText(folderOf(a), folderOf(b)));

function pageText(site: AnchoredSite, page: Page, style: string, script: string): string {
  const writer = new ContentWriter(page, site.anchors);
  const root = escapeMarkup(site.split ? relativeUrl(page, 'index.html').replace(/index\.html$/, '') : '');
  return `<!doctype html>
<!-- ${generatedMark(site.split)} -->
<html lang="en" data-root="${root}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(page.title)}</title>
<link rel="icon" href="data:,">
${site.split ? `<link rel="stylesheet" href="${root}shdoclint.css">\n<script src="${root}shdoclint.js"></script>` : `<style>\n${style}</style>\n<script>\n${script}</script>`}
</head>
<body>
<header>
<button class="menu" type="button" aria-label="Show the contents">☰</button>
<a class="home" href="${site.split ? `${root}index.html` : `#${escapeMarkup(site.anchors.slugOf(headingsOf(page)[0] ?? { kind: 'heading', level: 1, text: '' }))}`}">Shell reference</a>
<div class="search" role="search">
<input type="search" placeholder="Search (press /)" aria-label="Search functions and scripts" autocomplete="off" spellcheck="false">
<div class="results" aria-live="polite" hidden></div>
</div>
<button class="theme" type="button" aria-label="Switch between the light and the dark theme">◐</button>
</header>
<nav aria-label="Contents">
${navigation(site, page)}
</nav>
<main>
${site.preamble}${page.blocks.map((block) => writer.block(block)).join('\n')}
</main>
</body>
</html>
`;
}

/** A site that needs no network and no server: one self-contained page, or a folder of pages with two shared files. */
export const html: Renderer = (given) => {
  const site = { ...given, pages: byFolder(given.pages), anchors: new Anchors(given.pages) };
  const style = readPackageFile('assets/site.css');
  const script = searchIndex(site) + readPackageFile('assets/site.js');
  const pages = site.pages.map((page) => ({ path: `${page.path}.html`, content: pageText(site, page, style, script) }));
  const shared = [
    { path: 'shdoclint.css', content: `/* ${generatedMark(site.split)} */\n${style}` },
    { path: 'shdoclint.js', content: `// ${generatedMark(site.split)}\n${script}` },
  ];
  return site.split ? [...pages, ...shared] : pages;
};

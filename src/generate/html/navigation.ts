/** The sidebar, and a page's own contents. */
import { baseName } from '../../shell/dialect.js';
import { groupBy } from '../../text/group-by.js';
import { escapeMarkup } from '../../text/markup.js';
import { compareText } from '../../text/strings.js';
import { relativeUrl } from '../document/anchors.js';
import type { Page } from '../document/model.js';
import { INDEX, shortPaths } from '../pages/paths.js';

export interface Signpost {
  level: number;
  title: string;
  anchor: string;
  isCode?: boolean | undefined;
}

function link(href: string, text: string, attributes = ''): string {
  return `<a href="${escapeMarkup(href)}"${attributes}>${escapeMarkup(text)}</a>`;
}

function fold(summary: string, inner: readonly string[], isOpen: boolean, className = ''): string {
  const attributes = `${className === '' ? '' : ` class="${className}"`}${isOpen ? ' open' : ''}`;
  return `<details${attributes}><summary>${summary}</summary><div>\n${inner.join('\n')}\n</div></details>`;
}

export function signpostLinks(signposts: readonly Signpost[], topLevel: number): string[] {
  return signposts.map(({ level, title, anchor, isCode }) => {
    const classes = [...(level > topLevel ? ['inner'] : []), ...(isCode ? ['name'] : [])].join(' ');
    return link(`#${anchor}`, title, classes === '' ? '' : ` class="${classes}"`);
  });
}

/** For one page with several scripts: each script, with its headings folded below it. */
export function foldedSignposts(signposts: readonly Signpost[]): string[] {
  let script: Signpost | undefined;
  const byScript = groupBy(signposts, (signpost) => (script = signpost.level === 2 ? signpost : script));
  return [...byScript].map(([own, [, ...inner]]) => {
    const title = link(`#${own?.anchor ?? ''}`, own?.title ?? '');
    return inner.length === 0 ? title : fold(title, signpostLinks(inner, 3), byScript.size <= 3);
  });
}

interface Folder {
  name: string;
  pages: Page[];
  folders: Folder[];
  holds: Set<Page>;
}

/** A folder that holds only one other is shown as one with it. */
function folderOf(name: string, entries: readonly { page: Page; parts: string[] }[]): Folder {
  const pages = entries.filter(({ parts }) => parts.length === 1).map(({ page }) => page);
  const below = groupBy(
    entries.filter(({ parts }) => parts.length > 1),
    ({ parts }) => parts[0] ?? '',
  );
  const folders = [...below]
    .sort(([a], [b]) => compareText(a, b))
    .map(([own, inner]) =>
      folderOf(
        own,
        inner.map(({ page, parts }) => ({ page, parts: parts.slice(1) })),
      ),
    );
  const [only] = pages.length === 0 && folders.length === 1 ? folders : [];
  if (only) return { ...only, name: `${name}/${only.name}` };
  return { name, pages, folders, holds: new Set(entries.map(({ page }) => page)) };
}

/** Each page holds the sidebar. In a larger site, a closed folder is only a link to its first page. */
const MOST_PAGES_IN_FULL = 300;
/** A list of this length is no burden when it is open. */
const MOST_PAGES_OPEN = 40;

export class Sidebar {
  private readonly trees: Folder[];

  constructor(private readonly pages: readonly Page[]) {
    this.trees = (['command', 'library'] as const).flatMap((kind) => {
      const own = pages.filter((page) => page.kind === kind);
      const paths = shortPaths(own.map(({ script = '' }) => script));
      const tree = folderOf(
        '',
        own.map((page, index) => ({ page, parts: paths[index]?.split('/') ?? [] })),
      );
      return own.length === 0 ? [] : { ...tree, name: kind === 'command' ? 'Commands' : 'Libraries' };
    });
  }

  for(current: Page): string[] {
    const overviews = this.pages.filter(({ kind }) => kind === 'overview');
    return [
      ...overviews.map((page) => this.link(page, page.path === INDEX ? 'Overview' : page.title, current)),
      ...this.trees.map((tree) => fold(escapeMarkup(tree.name), this.contents(tree, current), true, 'kind')),
    ];
  }

  private link(page: Page, text: string, current: Page): string {
    return link(relativeUrl(current.path, `${page.path}.html`), text, page === current ? ' aria-current="page"' : '');
  }

  private contents({ pages, folders }: Folder, current: Page): string[] {
    const inner = (folder: Folder): string => {
      const isOpen = folder.holds.has(current) || this.pages.length <= MOST_PAGES_OPEN;
      const [first] = folder.holds;
      if (!isOpen && first && this.pages.length > MOST_PAGES_IN_FULL)
        return link(relativeUrl(current.path, `${first.path}.html`), `${folder.name}/`, ' class="folder"');
      return fold(escapeMarkup(`${folder.name}/`), this.contents(folder, current), isOpen);
    };
    return [...pages.map((page) => this.link(page, baseName(page.script ?? ''), current)), ...folders.map(inner)];
  }
}

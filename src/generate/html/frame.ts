/** What every page of the site has around its content. */
import { escapeMarkup } from '../../text/markup.js';

export interface Frame {
  mark: string;
  siteName: string;
  title: string;
  summary: string;
  /** The way from the page to the output folder. */
  root: string;
  home: string;
  /** The style and the script, or the links to them. */
  assets: string;
  sidebar: readonly string[];
  /** The page's own headings. */
  contents: readonly string[];
  main: string;
  isWide?: boolean;
}

const icon = (path: string): string => `<svg viewBox="0 0 20 20" aria-hidden="true">${path}</svg>`;
const MENU_ICON = icon('<path d="M3 5h14M3 10h14M3 15h14"/>');
const THEME_ICON = icon('<circle cx="10" cy="10" r="7"/><path class="filled" d="M10 3a7 7 0 0 1 0 14z"/>');

export function framed({
  mark,
  siteName,
  title,
  summary,
  root,
  home,
  assets,
  sidebar,
  contents,
  main,
  isWide,
}: Frame): string {
  const description = summary === '' ? '' : `\n<meta name="description" content="${escapeMarkup(summary)}">`;
  const aside = `<aside aria-label="On this page"><p>On this page</p>\n${contents.join('\n')}\n</aside>\n`;
  return `<!doctype html>
<!-- ${mark} -->
<html lang="en" data-root="${escapeMarkup(root)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">${description}
<title>${escapeMarkup(title === siteName ? title : `${title} · ${siteName}`)}</title>
<link rel="icon" href="data:,">
${assets}
</head>
<body>
<a class="skip" href="#-content">Skip to the content</a>
<header>
<button class="menu" type="button" aria-label="Show or hide the sidebar">${MENU_ICON}</button>
<a class="home" href="${escapeMarkup(home)}">${escapeMarkup(siteName)}</a>
<div class="search" role="search">
<input type="search" placeholder="Search" aria-label="Search" aria-keyshortcuts="/" autocomplete="off" spellcheck="false"><kbd>/</kbd>
<div class="results" aria-live="polite" hidden></div>
</div>
<button class="theme" type="button" aria-label="Switch between the light and the dark theme">${THEME_ICON}</button>
</header>
<nav aria-label="Contents">
${sidebar.join('\n')}
</nav>
<main id="-content"${isWide ? ' class="wide"' : ''}>
${main}
</main>
${contents.length > 1 ? aside : ''}</body>
</html>
`;
}

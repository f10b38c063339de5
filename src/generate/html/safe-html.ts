/** Lets the HTML of a README through as far as it only formats. Each tag is written anew; all else becomes text. */
import { escapeMarkup } from '../../text/markup.js';

const TAGS = new Set(
  (
    'a b blockquote br center code dd del details div dl dt em h1 h2 h3 h4 h5 h6 hr i img kbd li ol p picture pre s samp ' +
    'source span strong sub summary sup table tbody td tfoot th thead tr tt u ul var'
  ).split(' '),
);
const PLAIN_ATTRIBUTES = new Set([
  'align',
  'alt',
  'colspan',
  'height',
  'id',
  'name',
  'open',
  'rowspan',
  'title',
  'width',
]);
const PART =
  /<!--[^]*?(?:-->|$)|<(?<slash>\/?)(?<name>[a-z][a-z\d]*)(?<attributes>\s(?:"[^"]*"|'[^']*'|[^<>"'])*|\/)?>|[<>]/gi;
const ATTRIBUTE = /(?<name>[^\s=/]+)(?:\s*=\s*(?:"(?<double>[^"]*)"|'(?<single>[^']*)'|(?<bare>\S+)))?/g;

/** Each returns undefined for a URL that is not to be written. */
export interface UrlFilter {
  link: (url: string) => string | undefined;
  image: (url: string) => string | undefined;
}

function attributesOf(written: string, urls: UrlFilter, decode: (text: string) => string): string {
  const kept = [...written.matchAll(ATTRIBUTE)].map(({ groups = {} }) => {
    const name = groups.name?.toLowerCase() ?? '';
    const own = decode(groups.double ?? groups.single ?? groups.bare ?? '');
    const filter = name === 'href' ? urls.link : name === 'src' ? urls.image : undefined;
    const value = PLAIN_ATTRIBUTES.has(name) ? own : filter?.(own);
    return value === undefined ? '' : ` ${name}="${escapeMarkup(value)}"`;
  });
  return kept.join('');
}

/** `decode` reads the entities of an attribute's value. */
export function safeHtml(html: string, urls: UrlFilter, decode: (text: string) => string): string {
  return html.replace(PART, (written, slash?: string, name?: string, attributes?: string) => {
    if (written.startsWith('<!--')) return '';
    const tag = name?.toLowerCase() ?? '';
    if (!TAGS.has(tag)) return escapeMarkup(written);
    return slash ? `</${tag}>` : `<${tag}${attributesOf(attributes ?? '', urls, decode)}>`;
  });
}

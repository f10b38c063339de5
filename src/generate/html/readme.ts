/** Renders a file of the user's, such as a README, much as GitHub would. */
import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { escapeMarkup } from '../../text/markup.js';
import type { Insert } from '../formats/format.js';
import { listing } from './content.js';
import { type UrlFilter, safeHtml } from './safe-html.js';

/** A heading, with the text below it. What stands before the first has no anchor. */
export interface ReadmePart {
  level: number;
  title: string;
  anchor: string;
  text: string;
}

export interface Rendered {
  html: string;
  parts: ReadmePart[];
}

type Parser = InstanceType<typeof MarkdownIt>;
type Token = ReturnType<Parser['parse']>[number];

export const isMarkdown = ({ location }: Insert): boolean => /\.(?:md|markdown)$/i.test(location);

const SHELL_LANGUAGE = /^(?:(?:ba|z|k)?sh|shell)\b/i;
const ALERT = /^\[!(?<kind>NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]\s*$/;

function parserFor(urls: UrlFilter): Parser {
  const parser = new MarkdownIt({ html: true, linkify: true });
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  const { rules } = parser.renderer;
  rules.html_block = rules.html_inline = (tokens, index) =>
    safeHtml(tokens[index]?.content ?? '', urls, parser.utils.unescapeAll);
  rules.fence = (tokens, index) => {
    const [content = '', info = ''] = [tokens[index]?.content, tokens[index]?.info];
    return `${listing(content.replace(/\n$/, ''), SHELL_LANGUAGE.test(info.trim()))}\n`;
  };
  return parser;
}

function filterUrls(children: readonly Token[], urls: UrlFilter): void {
  for (const token of children.filter(({ type }) => type === 'link_open' || type === 'image')) {
    const name = token.type === 'image' ? 'src' : 'href';
    const url = (name === 'src' ? urls.image : urls.link)(String(token.attrGet(name)));
    token.attrs = token.attrs?.filter(([own]) => own !== name) ?? null;
    if (url !== undefined) token.attrSet(name, url);
  }
}

/** GitHub sets a quote that opens with `[!NOTE]` as a box with that title. */
function markAlert(quote: Token | undefined, [first]: readonly Token[]): void {
  const kind = ALERT.exec(first?.content ?? '')?.groups?.kind;
  if (quote?.type !== 'blockquote_open' || !first || kind === undefined) return;
  quote.attrSet('class', 'warning');
  Object.assign(first, {
    type: 'html_inline',
    content: `<strong>${kind.charAt(0)}${kind.slice(1).toLowerCase()}:</strong>`,
  });
}

const textOf = ({ children, content, type }: Token): string =>
  children?.map(textOf).join('') ??
  (type === 'softbreak' ? ' ' : type.startsWith('html') ? content.replace(/<[^<>]*>/g, '') : content);

/** `taken` are the anchors that the page has already. */
export function renderInsert(insert: Insert, urls: UrlFilter, taken: readonly string[]): Rendered {
  const parts: ReadmePart[] = [{ level: 1, title: '', anchor: '', text: '' }];
  if (!isMarkdown(insert))
    return {
      html: `<pre class="plain">${escapeMarkup(insert.text)}</pre>\n`,
      parts: parts.map((part) => ({ ...part, text: insert.text })),
    };
  const parser = parserFor(urls);
  const slugger = new GithubSlugger();
  for (const anchor of taken) slugger.slug(anchor);
  const tokens = parser.parse(insert.text, {});
  tokens.forEach((token, index) => {
    const [above, part] = [tokens[index - 1], parts.at(-1)];
    filterUrls(token.children ?? [], urls);
    markAlert(tokens[index - 2], token.children ?? []);
    const text = textOf(token).trim();
    if (above?.type === 'heading_open' && text !== '') {
      const anchor = slugger.slug(text);
      above.attrSet('id', anchor);
      parts.push({ level: Number(above.tag.slice(1)), title: text, anchor, text: '' });
    } else if (part && text !== '') {
      part.text += ` ${text}`;
    }
  });
  return { html: parser.renderer.render(tokens, parser.options, {}), parts };
}

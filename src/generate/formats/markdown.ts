/** Markdown that GitHub, MkDocs (Python-Markdown) and Docusaurus (MDX) all read alike. */
import { printable, printableLines } from '../../text/strings.js';
import { Anchors } from '../document/anchors.js';
import {
  type Block,
  type Heading,
  type Inline,
  type Item,
  type Target,
  synopsisText,
  termInlines,
} from '../document/model.js';
import { type Renderer, generatedMark } from './format.js';

const entity = (character: string): string => `&#${character.charCodeAt(0)};`;

/** GitHub takes what stands between two dollars for a formula, and between two tildes for struck text. */
const MAY_CLOSE_FORMULA = /\S\$(?!\w)/;
const TWO_TILDES = /~.*~/s;

/** Python-Markdown knows few backslash escapes, so the others are entities. An underscore inside a word is no emphasis. */
function escape(text: string, line = text): string {
  const escaped = printable(text)
    .replace(/&(?=#?\w+;)/g, '&amp;')
    .replace(/[\\`*[\]{}]|(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])|!$/g, '\\$&')
    .replaceAll('<', '&lt;');
  const hasFormula = MAY_CLOSE_FORMULA.test(line.slice(line.indexOf('$')));
  return escaped.replace(/[$~]/g, (sign) =>
    (sign === '$' ? hasFormula : TWO_TILDES.test(line)) ? entity(sign) : sign,
  );
}

const longestRun = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);

function codeSpan(text: string, inTable: boolean): string {
  // The dialects disagree on a bar in a cell's code span.
  if (inTable && text.includes('|')) return `<code>${escape(text).replaceAll('|', entity)}</code>`;
  const ticks = '`'.repeat(longestRun(text) + 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return text === '' ? '' : `${ticks}${padding}${printable(text)}${padding}${ticks}`;
}

/** What would open a heading, list, quote, rule or table, or in MDX a statement, at the start of a line. */
const guardLineStart = (line: string): string =>
  line
    .trimStart()
    .replace(/^[#>+-]/, '\\$&')
    .replace(/^(?:[=|:!]|i(?=mport\s)|e(?=xport\s))/, entity)
    .replace(/^(\d+)([.)])/, '$1\\$2');

const linkUrl = (url: string): string =>
  url.replace(/[()|\\{} ]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);

function fenced(text: string, language: string): string {
  const fence = '`'.repeat(Math.max(3, longestRun(text) + 1));
  return `${fence}${language}\n${printableLines(text)}\n${fence}`;
}

export class MarkdownWriter {
  constructor(private readonly hrefOf: (target: Target) => string | undefined) {}

  private inlines(content: readonly Inline[], inTable: boolean): string {
    const prose = content.filter((inline) => typeof inline === 'string').join('');
    const text = (own: string, line = own): string =>
      inTable ? escape(own, line).replaceAll('|', entity) : escape(own, line);
    const written = content.map((inline) => {
      if (typeof inline === 'string') return text(inline, prose);
      switch (inline.kind) {
        case 'break':
          return inTable ? '<br />' : '<br />\n';
        case 'mention':
          return text(inline.text);
        case 'code':
        case 'syntax':
          return codeSpan(inline.text, inTable);
        case 'strong':
          return `**${text(inline.text)}**`;
        case 'url':
          return `[${text(inline.text)}](${linkUrl(inline.url)})`;
        case 'link': {
          const [href, label] = [
            this.hrefOf(inline.target),
            inline.isProse ? text(inline.text) : codeSpan(inline.text, inTable),
          ];
          return href === undefined ? label : `[${label}](${href})`;
        }
      }
    });
    return written.join('');
  }

  private line(content: readonly Inline[], indent = ''): string {
    return this.inlines(content, false).split('\n').map(guardLineStart).join(`\n${indent}`).trimEnd();
  }

  private table(head: readonly Inline[][], rows: readonly Inline[][][]): string {
    const row = (cells: readonly Inline[][]): string =>
      `| ${cells.map((cell) => this.inlines(cell, true)).join(' | ')} |`;
    return [row(head), `|${'---|'.repeat(head.length)}`, ...rows.map(row)].join('\n');
  }

  /** Python-Markdown needs four spaces below an item, and a blank line after one that has several blocks. */
  private list(items: readonly Item[], ordered: boolean): string {
    const written = items.map(({ description, more = [] }, index) => {
      const rest = this.blocks(more).replace(/^(?=.)/gm, '    ');
      const first = this.line(description, '    ') || (more.length === 0 ? '' : '&nbsp;');
      return `${ordered ? `${index + 1}.` : '-'} ${first}${more.length === 0 ? '' : `\n\n${rest}`}`;
    });
    return written.join('\n').trimEnd();
  }

  private heading(heading: Heading): string {
    const text = heading.isCode ? codeSpan(heading.text, false) : escape(heading.text).replaceAll('#', '\\#');
    const source = heading.source === undefined ? '' : `\n\n[Source](${linkUrl(heading.source)})`;
    return `${'#'.repeat(heading.level)} ${text}${Anchors.hasOwnSlug(heading) ? '' : 'symbol'}${source}`;
  }

  private block(block: Block): string {
    switch (block.kind) {
      case 'heading':
        return this.heading(block);
      case 'label':
        return `**${escape(block.text)}**`;
      case 'paragraph':
        return block.role === 'warning' ? `> ${this.line(block.content, '> ')}` : this.line(block.content);
      case 'list':
        return this.list(block.items, block.ordered);
      case 'terms':
        return block.columns
          ? this.table(
              block.columns.map((text) => [text]),
              block.items.map(({ term, description }) => [term, description]),
            )
          : this.list(
              block.items.map((item) => ({ ...item, description: termInlines(item) })),
              false,
            );
      case 'table':
        return this.table(block.head, block.rows);
      case 'folded':
        return this.blocks([{ kind: 'label', text: block.title }, ...block.blocks]).trimEnd();
      case 'graph':
        return '';
      case 'synopsis':
        return fenced(synopsisText(block.forms), 'text');
      case 'code':
        return fenced(block.text, block.language);
    }
  }

  blocks(blocks: readonly Block[]): string {
    return `${blocks
      .map((block) => this.block(block))
      .filter((text) => text !== '')
      .join('\n\n')}\n`;
  }
}

export const markdown: Renderer = ({ pages, preamble, readme, layout }) => {
  const anchors = new Anchors(pages);
  return pages.map((page, index) => {
    const opening = index === 0 ? readme : undefined;
    // A README has its own title.
    const blocks = opening && page.kind === 'overview' ? page.blocks.slice(1) : page.blocks;
    const body = new MarkdownWriter((target) => anchors.href(target, page, '.md')).blocks(blocks);
    const parts = [preamble?.text, opening?.text, body, `<!-- ${generatedMark(layout.split)} -->\n`];
    return { path: `${page.path}.md`, content: parts.filter(Boolean).join('\n') };
  });
};

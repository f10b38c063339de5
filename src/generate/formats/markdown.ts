import { escapeMarkdown } from '../../text/markup.js';
import { printable, printableLines } from '../../text/strings.js';
import { Anchors } from '../anchors.js';
import { type Block, type Heading, type Inline, type Target, type Term, termInlines } from '../document.js';
import { type Renderer, generatedMark } from './format.js';

const longestRun = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);

function codeSpan(text: string, inTable: boolean): string {
  const ticks = '`'.repeat(longestRun(text) + 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  const body = printable(text);
  return text === '' ? '' : `${ticks}${padding}${inTable ? body.replaceAll('|', '\\|') : body}${padding}${ticks}`;
}

/** What would open a heading, list, quote or rule at the start of a line. */
const guardLineStart = (line: string): string =>
  line
    .trimStart()
    .replace(/^[#>+=-]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');

export class MarkdownWriter {
  constructor(private readonly hrefOf: (target: Target) => string | undefined) {}

  private inline(inline: Inline, inTable: boolean): string {
    if (typeof inline === 'string') return escapeMarkdown(inline).replace(/!$/, '\\!');
    switch (inline.kind) {
      case 'break':
        return inTable ? ' ' : '\\\n';
      case 'code':
        return codeSpan(inline.text, inTable);
      case 'strong':
        return `**${escapeMarkdown(inline.text)}**`;
      case 'url':
        return `[${escapeMarkdown(inline.text)}](${inline.url.replace(/[()|\\]/g, (character) => `%${character.charCodeAt(0).toString(16)}`)})`;
      case 'link': {
        const href = this.hrefOf(inline.target);
        return href === undefined ? codeSpan(inline.text, inTable) : `[${codeSpan(inline.text, inTable)}](${href})`;
      }
    }
  }

  private line(content: readonly Inline[], indent = ''): string {
    return content
      .map((inline) => this.inline(inline, false))
      .join('')
      .split('\n')
      .map(guardLineStart)
      .join(`\n${indent}`)
      .trimEnd();
  }

  private terms(items: readonly Term[], columns: readonly string[] | undefined): string {
    const cell = (content: readonly Inline[]): string => content.map((inline) => this.inline(inline, true)).join('');
    if (columns)
      return [
        `| ${columns.join(' | ')} |`,
        '|---|---|',
        ...items.map(({ term, description }) => `| ${cell(term)} | ${cell(description)} |`),
      ].join('\n');
    return items.map((item) => `- ${this.line(termInlines(item), '  ')}`).join('\n');
  }

  private heading(heading: Heading): string {
    const text = heading.isCode ? codeSpan(heading.text, false) : escapeMarkdown(heading.text).replaceAll('#', '\\#');
    return `${'#'.repeat(heading.level)} ${text}${Anchors.hasOwnSlug(heading) ? '' : 'symbol'}`;
  }

  private block(block: Block): string {
    switch (block.kind) {
      case 'heading':
        return this.heading(block);
      case 'label':
        return `**${block.text}**`;
      case 'paragraph':
        return block.role === 'warning' ? `> ${this.line(block.content, '> ')}` : this.line(block.content);
      case 'list':
        return block.items
          .map((item, index) => `${block.ordered ? `${index + 1}.` : '-'} ${this.line(item, '    ')}`)
          .join('\n');
      case 'terms':
        return this.terms(block.items, block.columns);
      case 'graph':
        return '';
      case 'code': {
        const fence = '`'.repeat(Math.max(3, longestRun(block.text) + 1));
        return `${fence}${block.language}\n${printableLines(block.text)}\n${fence}`;
      }
    }
  }

  blocks(blocks: readonly Block[]): string {
    return `${blocks
      .map((block) => this.block(block))
      .filter((text) => text !== '')
      .join('\n\n')}\n`;
  }
}

export const markdown: Renderer = ({ pages, preamble, split }) => {
  const anchors = new Anchors(pages);
  return pages.map((page) => {
    const body = new MarkdownWriter((target) => anchors.href(target, page, '.md')).blocks(page.blocks);
    return {
      path: `${page.path}.md`,
      content: `${preamble}${preamble === '' ? '' : '\n'}${body}\n<!-- ${generatedMark(split)} -->\n`,
    };
  });
};

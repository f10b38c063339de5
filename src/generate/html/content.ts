import { escapeMarkup } from '../../text/markup.js';
import type { Anchors } from '../document/anchors.js';
import { type Block, type Heading, type Inline, type Item, type Page, type Term } from '../document/model.js';
import { drawCallGraph } from './graph.js';
import { highlight } from './highlight.js';

export function listing(text: string, isShell: boolean): string {
  return `<pre><code>${isShell ? highlight(text).join('\n') : escapeMarkup(text)}</code></pre>`;
}

/** A line may break between the words of a call, but not within one, nor within `[-o FILE]`. */
const syntax = (text: string): string =>
  text.replace(/\[[^[\]]{1,40}\]\S*|\S+/g, (word) =>
    /.[- ]/.test(word) ? `<span>${escapeMarkup(word)}</span>` : escapeMarkup(word),
  );

/** Writes the blocks of one page as HTML. */
export class ContentWriter {
  constructor(
    private readonly page: Page,
    private readonly anchors: Anchors,
  ) {}

  private readonly hrefOf = (target: object): string | undefined => this.anchors.href(target, this.page, '.html');

  private inline(inline: Inline): string {
    if (typeof inline === 'string') return escapeMarkup(inline);
    if (inline.kind === 'break') return '<br>';
    const text = escapeMarkup(inline.text);
    switch (inline.kind) {
      case 'mention':
        return text;
      case 'strong':
        return `<strong>${text}</strong>`;
      case 'code':
        return `<code>${text}</code>`;
      case 'syntax':
        return `<code class="syntax">${syntax(inline.text)}</code>`;
      case 'url':
        return `<a href="${escapeMarkup(inline.url)}" rel="noreferrer">${text}</a>`;
      case 'link': {
        const [href, label] = [this.hrefOf(inline.target), inline.isProse ? text : `<code>${text}</code>`];
        return href === undefined ? label : `<a href="${escapeMarkup(href)}">${label}</a>`;
      }
    }
  }

  private line(content: readonly Inline[]): string {
    return content.map((inline) => this.inline(inline)).join('');
  }

  private item({ description, more = [] }: Item): string {
    return this.line(description) + this.blocks(more);
  }

  private terms(items: readonly Term[]): string {
    const rows = items.map((item) => {
      const description = this.item(item);
      return `<dt${description === '' ? ' class="alone"' : ''}>${this.line(item.term)}</dt><dd>${description}</dd>`;
    });
    return `<dl>\n${rows.join('\n')}\n</dl>`;
  }

  private table(head: readonly Inline[][], rows: readonly Inline[][][], isIndex: boolean): string {
    const row = (cells: readonly Inline[][], tag: string): string =>
      `<tr>${cells.map((cell) => `<${tag}>${this.line(cell)}</${tag}>`).join('')}</tr>`;
    const body = rows.map((cells) => row(cells, 'td')).join('\n');
    return `<table${isIndex ? ' class="index"' : ''}><thead>${row(head, 'th')}</thead><tbody>\n${body}\n</tbody></table>`;
  }

  private heading(heading: Heading): string {
    const { level, text, isCode, source } = heading;
    const id = escapeMarkup(this.anchors.slugOf(heading));
    const title = `<h${level} id="${id}"><a href="#${id}">${escapeMarkup(text)}</a></h${level}>`;
    if (!isCode && source === undefined) return title;
    const link = source === undefined ? '' : `<a class="source" href="${escapeMarkup(source)}">Source</a>`;
    return `<div class="${isCode ? 'function' : 'script'}">${title}${link}</div>`;
  }

  private block(block: Block): string {
    switch (block.kind) {
      case 'heading':
        return this.heading(block);
      case 'label':
        return `<p class="label">${escapeMarkup(block.text)}</p>`;
      case 'paragraph':
        return `<p${block.role ? ` class="${block.role}"` : ''}>${this.line(block.content)}</p>`;
      case 'list': {
        const tag = block.ordered ? 'ol' : 'ul';
        return `<${tag}>${block.items.map((item) => `<li>${this.item(item)}</li>`).join('')}</${tag}>`;
      }
      case 'terms':
        return block.columns
          ? this.table(
              block.columns.map((text) => [text]),
              block.items.map(({ term, description }) => [term, description]),
              true,
            )
          : this.terms(block.items);
      case 'table':
        return this.table(block.head, block.rows, this.page.kind === 'overview' && this.page.path !== 'index');
      case 'synopsis':
        return `<pre class="synopsis">${block.forms.map((lines) => `<code class="syntax">${syntax(lines.join(' ').replace(/ \\(?= )/g, ''))}</code>`).join('\n')}</pre>`;
      case 'code':
        return listing(block.text, block.language === 'bash');
      case 'folded':
        return `<details><summary>${escapeMarkup(block.title)}</summary>${this.blocks(block.blocks)}</details>`;
      case 'graph':
        return drawCallGraph(block, this.hrefOf);
    }
  }

  blocks(blocks: readonly Block[]): string {
    return blocks.map((block) => this.block(block)).join('\n');
  }
}

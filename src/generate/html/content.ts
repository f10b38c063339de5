import hljs from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import { escapeMarkup } from '../../text/markup.js';
import { printableLines } from '../../text/strings.js';
import type { Anchors } from '../anchors.js';
import type { Block, Inline, Page, Term } from '../document.js';
import type { Body, FunctionReference } from '../reference.js';
import { drawCallGraph } from './graph.js';

hljs.registerLanguage('bash', bash);
const LONGEST_HIGHLIGHTED = 20_000;

/** Writes the blocks of one page as HTML. */
export class ContentWriter {
  constructor(
    private readonly page: Page,
    private readonly anchors: Anchors,
  ) {}

  private inline(inline: Inline): string {
    if (typeof inline === 'string') return escapeMarkup(inline);
    if (inline.kind === 'break') return '<br>';
    const text = escapeMarkup(inline.text);
    if (inline.kind === 'strong') return `<strong>${text}</strong>`;
    if (inline.kind === 'url') return `<a href="${escapeMarkup(inline.url)}" rel="noreferrer">${text}</a>`;
    const href = inline.kind === 'link' ? this.anchors.href(inline.target, this.page, '.html') : undefined;
    return href === undefined ? `<code>${text}</code>` : `<a href="${escapeMarkup(href)}"><code>${text}</code></a>`;
  }

  private line(content: readonly Inline[]): string {
    return content.map((inline) => this.inline(inline)).join('');
  }

  private terms(items: readonly Term[], columns: readonly string[] | undefined): string {
    if (!columns)
      return `<dl>${items.map(({ term, description }) => `<dt>${this.line(term)}</dt><dd>${this.line(description)}</dd>`).join('')}</dl>`;
    const rows = items.map(
      ({ term, description }) => `<tr><td>${this.line(term)}</td><td>${this.line(description)}</td></tr>`,
    );
    return `<table><thead><tr>${columns.map((column) => `<th>${column}</th>`).join('')}</tr></thead><tbody>\n${rows.join('\n')}\n</tbody></table>`;
  }

  private code({ text, language, role }: Extract<Block, { kind: 'code' }>): string {
    const highlights = language === 'bash' && text.length < LONGEST_HIGHLIGHTED;
    const listing = `<pre><code>${highlights ? hljs.highlight(printableLines(text), { language }).value : escapeMarkup(text)}</code></pre>`;
    return role === 'call-tree' ? `<details><summary>Call tree</summary>${listing}</details>` : listing;
  }

  private graph(body: Body): string {
    const callers = body.name === undefined ? [] : (body as FunctionReference).calledBy;
    return drawCallGraph(body, callers, (other) =>
      this.anchors.href(other.name === undefined ? other.file : other, this.page, '.html'),
    );
  }

  block(block: Block): string {
    switch (block.kind) {
      case 'heading': {
        const id = escapeMarkup(this.anchors.slugOf(block));
        return `<h${block.level} id="${id}"${block.isCode ? ' class="function"' : ''}><a href="#${id}">${escapeMarkup(block.text)}</a></h${block.level}>`;
      }
      case 'label':
        return `<p class="label">${block.text}</p>`;
      case 'paragraph':
        return `<p${block.role ? ` class="${block.role}"` : ''}>${this.line(block.content)}</p>`;
      case 'list':
        return `<${block.ordered ? 'ol' : 'ul'}>${block.items.map((item) => `<li>${this.line(item)}</li>`).join('')}</${block.ordered ? 'ol' : 'ul'}>`;
      case 'terms':
        return this.terms(block.items, block.columns);
      case 'code':
        return this.code(block);
      case 'graph':
        return this.graph(block.body);
    }
  }
}

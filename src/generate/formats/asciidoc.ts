import { printable } from '../../text/strings.js';
import { Anchors, relativeUrl } from '../anchors.js';
import { type Block, type Inline, type Page, type Term, termInlines } from '../document.js';
import { type Renderer, generatedMark } from './format.js';

const reference = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Character references are the one escape that holds everywhere in AsciiDoc. */
function escape(text: string): string {
  return printable(text).replace(
    /[&*`#^~+{}[\]<>|\\@]|(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])|:(?=[:\S])|;(?=;)|-(?=-)|\.(?=\.\.)|\((?=\(|(?:C|R|TM)\))|'/g,
    reference,
  );
}

/** A line that starts with punctuation or `WORD:` could open a block, a list, an attribute or an admonition. */
const guardLineStart = (line: string): string =>
  /^(?:[a-zA-Z]\w*(?![\w:.)])|``|\*\*|<<|xref:|link:|$)/.test(line) ? line : `{empty}${line}`;

/** The preprocessor runs even inside a listing. */
export const defuseDirectives = (text: string): string =>
  text.replace(/^(?=\\*(?:include|ifn?def|ifeval|endif)::)/gm, '\\');

/** An id starts with a letter, and in a cross reference `--` or a loose `_` would be taken for markup. */
const anchorText = (text: string): string => ['ref', ...(text.match(/[\p{L}\p{N}]+/gu) ?? [])].join('-');

class AsciidocWriter {
  constructor(
    private readonly page: Page,
    private readonly anchors: Anchors,
  ) {}

  private inline(inline: Inline): string {
    if (typeof inline === 'string') return escape(inline);
    if (inline.kind === 'break') return ' +\n';
    const text = escape(inline.text.trim());
    if (text === '') return ' ';
    if (inline.kind === 'url')
      return `link:++${inline.url.replace(/[+[\]|]/g, (character) => `%${character.charCodeAt(0).toString(16)}`)}++[${text.replace(/[="]/g, reference)}]`;
    if (inline.kind === 'strong') return `**${text}**`;
    const place = inline.kind === 'link' ? this.anchors.placeOf(inline.target) : undefined;
    const label = `\`\`${text.replace(/[="]/g, reference)}\`\``;
    if (!place) return label;
    // A document's title is no anchor.
    const fragment = place.heading.level === 1 ? '' : place.slug;
    if (place.page === this.page) return fragment === '' ? label : `<<${fragment},${label}>>`;
    return `xref:${relativeUrl(this.page, `${place.page.path}.adoc`).replace(/^(?![\w.])/, './')}#${fragment}[${label}]`;
  }

  private line(content: readonly Inline[]): string {
    return (
      content
        .map((inline) => this.inline(inline))
        .join('')
        .trim()
        .split('\n')
        .map(guardLineStart)
        .join('\n') || '{empty}'
    );
  }

  private terms(items: readonly Term[], columns: readonly string[] | undefined): string {
    if (columns)
      return [
        '[%header,cols="1,2"]',
        '|===',
        `|${columns.join(' |')}`,
        ...items.map(({ term, description }) => `|${this.line(term)} |${this.line(description)}`),
        '|===',
      ].join('\n');
    return items.map((item) => `* ${this.line(termInlines(item))}`).join('\n');
  }

  block(block: Block): string {
    switch (block.kind) {
      case 'heading': {
        const title = `${'='.repeat(block.level)} ${escape(block.text).trim().replaceAll('=', reference('='))}`;
        return block.level === 1 ? title : `[#${this.anchors.slugOf(block)}]\n${title}`;
      }
      case 'label':
        return `**${block.text}**`;
      case 'paragraph':
        return this.line(block.content);
      case 'list':
        return block.items.map((item) => `${block.ordered ? '.' : '*'} ${this.line(item)}`).join('\n');
      case 'terms':
        return this.terms(block.items, block.columns);
      case 'graph':
        return '';
      case 'code': {
        const lines = block.text.split('\n').map(printable);
        const delimiter = '-'.repeat(
          lines.reduce((length, line) => (/^-+\s*$/.test(line) ? Math.max(length, line.length + 1) : length), 4),
        );
        return `[${block.language === 'bash' ? 'source,bash,' : ''}subs=specialchars]\n${delimiter}\n${defuseDirectives(lines.join('\n'))}\n${delimiter}`;
      }
    }
  }
}

export const asciidoc: Renderer = ({ pages, preamble, split }) => {
  const anchors = new Anchors(pages, anchorText);
  return pages.map((page) => {
    const writer = new AsciidocWriter(page, anchors);
    const body = page.blocks
      .map((block) => writer.block(block))
      .filter((text) => text !== '')
      .join('\n\n');
    return {
      path: `${page.path}.adoc`,
      content: `${preamble}${preamble === '' ? '' : '\n'}${body}\n\n// ${generatedMark(split)}\n`,
    };
  });
};

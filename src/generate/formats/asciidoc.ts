import { printable } from '../../text/strings.js';
import { Anchors, relativeUrl } from '../document/anchors.js';
import {
  type Block,
  type Heading,
  type Inline,
  type Item,
  type Page,
  synopsisText,
  termInlines,
} from '../document/model.js';
import { type Renderer, generatedMark } from './format.js';

const reference = (character: string): string => `&#${character.charCodeAt(0)};`;
const percentEncoded = (character: string): string => `%${character.charCodeAt(0).toString(16)}`;

/** Character references are the one escape that holds everywhere in AsciiDoc. */
function escape(text: string): string {
  return printable(text).replace(
    /[&*`#^~+{}[\]<>|\\@']|(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])|:(?=[:\S])|;(?=;)|-(?=-)|\$(?=\$|$)|\.(?=\.\.)|\((?=\(|(?:C|R|TM)\))/g,
    reference,
  );
}

/** In a macro's brackets, these would start an attribute. */
const linkText = (text: string): string => text.replace(/[="]/g, reference);

/** A line that starts with punctuation or `WORD:` could open a block, a list, an attribute or an admonition. */
const guardLineStart = (line: string): string =>
  /^(?:[a-zA-Z]\w*(?![\w:.)])|``|\*\*|<<|xref:|link:|$)/.test(line) ? line : `{empty}${line}`;

/** The preprocessor runs even inside a listing. */
export const defuseDirectives = (text: string): string =>
  text.replace(/^(?=\\*(?:include|ifn?def|ifeval|endif)::)/gm, '\\');

/** An id starts with a letter, and in a cross reference `--` or a loose `_` would be taken for markup. */
const anchorText = (text: string): string => ['ref', ...(text.match(/[\p{L}\p{N}]+/gu) ?? [])].join('-');

function listing(text: string, language: 'bash' | 'text'): string {
  const lines = text.split('\n').map(printable);
  const delimiter = '-'.repeat(
    lines.reduce((length, line) => (/^-+\s*$/.test(line) ? Math.max(length, line.length + 1) : length), 4),
  );
  const style = language === 'bash' ? 'source,bash,' : '';
  return `[${style}subs=specialchars]\n${delimiter}\n${defuseDirectives(lines.join('\n'))}\n${delimiter}`;
}

const urlMacro = (url: string, text: string): string =>
  `link:++${url.replace(/[+[\]|\s]/g, percentEncoded)}++[${linkText(text)}]`;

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
    if (inline.kind === 'mention') return text;
    if (inline.kind === 'url') return urlMacro(inline.url, text);
    if (inline.kind === 'strong') return `**${text}**`;
    const place = inline.kind === 'link' ? this.anchors.placeOf(inline.target) : undefined;
    const label = inline.kind === 'link' && inline.isProse ? linkText(text) : `\`\`${linkText(text)}\`\``;
    if (!place) return label;
    // A document's title is no anchor.
    const fragment = place.heading.level === 1 ? '' : place.slug;
    if (place.page === this.page) return fragment === '' ? label : `<<${fragment},${label}>>`;
    // Even in a path, `--` would become a dash and `...` an ellipsis.
    const path = relativeUrl(this.page.path, `${place.page.path}.adoc`).replace(
      /-(?=-)|\.(?=\.\.)|_(?![a-z\d])|(?<![a-z\d])_/gi,
      percentEncoded,
    );
    return `xref:${path.replace(/^(?![\w.])/, './')}#${fragment}[${label}]`;
  }

  private line(content: readonly Inline[]): string {
    const text = content.map((inline) => this.inline(inline)).join('');
    return text.trim().split('\n').map(guardLineStart).join('\n') || '{empty}';
  }

  private table(head: readonly Inline[][], rows: readonly Inline[][][], widths: string): string {
    const row = (cells: readonly Inline[][]): string => cells.map((cell) => `|${this.line(cell)}`).join(' ');
    return [`[%header,cols="${widths}"]`, '|===', row(head), ...rows.map(row), '|==='].join('\n');
  }

  /** Open blocks do not nest, so what is deeper than an item's own blocks hangs on by `+` alone. */
  private list(items: readonly Item[], ordered: boolean, depth: number): string {
    const written = items.map(({ description, more = [] }) => {
      const blocks = more.map((block) => this.block(block, depth + 1));
      const rest = depth === 1 && blocks.length > 0 ? [`--\n${blocks.join('\n\n')}\n--`] : blocks;
      return [`${(ordered ? '.' : '*').repeat(Math.min(depth, 5))} ${this.line(description)}`, ...rest].join('\n+\n');
    });
    return written.join('\n');
  }

  private heading(heading: Heading): string {
    const title = `${'='.repeat(heading.level)} ${escape(heading.text).trim().replaceAll('=', reference('='))}`;
    const source = heading.source === undefined ? '' : `\n\n${urlMacro(heading.source, 'Source')}`;
    return (heading.level === 1 ? title : `[#${this.anchors.slugOf(heading)}]\n${title}`) + source;
  }

  private block(block: Block, depth = 1): string {
    switch (block.kind) {
      case 'heading':
        return this.heading(block);
      case 'label':
        return `**${escape(block.text)}**`;
      case 'paragraph':
        return this.line(block.content);
      case 'list':
        return this.list(block.items, block.ordered, depth);
      case 'terms':
        return block.columns
          ? this.table(
              block.columns.map((text) => [text]),
              block.items.map(({ term, description }) => [term, description]),
              '1,2',
            )
          : this.list(
              block.items.map((item) => ({ ...item, description: termInlines(item) })),
              false,
              depth,
            );
      case 'table':
        return this.table(block.head, block.rows, `${block.head.length}*`);
      case 'folded':
        return this.blocks([{ kind: 'label', text: block.title }, ...block.blocks]);
      case 'graph':
        return '';
      case 'synopsis':
        return listing(synopsisText(block.forms), 'text');
      case 'code':
        return listing(block.text, block.language);
    }
  }

  blocks(blocks: readonly Block[]): string {
    const isList = (block: Block | undefined): boolean => block !== undefined && 'items' in block;
    // A comment keeps a list from going on with the one above.
    const written = blocks.map(
      (block, index) => (isList(block) && isList(blocks[index - 1]) ? '//\n\n' : '') + this.block(block),
    );
    return written.filter((text) => text !== '').join('\n\n');
  }
}

export const asciidoc: Renderer = ({ pages, preamble, layout }) => {
  const anchors = new Anchors(pages, anchorText);
  return pages.map((page) => {
    const body = new AsciidocWriter(page, anchors).blocks(page.blocks);
    const parts = [preamble?.text, `${body}\n`, `// ${generatedMark(layout.split)}\n`];
    return { path: `${page.path}.adoc`, content: parts.filter(Boolean).join('\n') };
  });
};

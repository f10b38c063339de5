/** Writes blocks with the macros of man(7). */
import { printable } from '../../text/strings.js';
import type { Block, Inline, Item } from '../document/model.js';
import { plainText } from '../document/traverse.js';

const GLYPHS: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '`': '\\(ga',
  '"': '\\(dq',
  '^': '\\(ha',
  '~': '\\(ti',
  '\t': ' ',
};
const LINE_WIDTH = 78;

export function escape(text: string): string {
  return printable(text).replace(
    /[\\'`"^~\t-]|[^ -~]/gu,
    (character) =>
      GLYPHS[character] ?? `\\[u${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`,
  );
}

/** A line that starts with a dot would be a request. */
const guard = (line: string): string => (line.startsWith('.') ? `\\&${line}` : line);

export const argument = (text: string): string => (/^[A-Za-z\d]+$/.test(text) ? text : `"${escape(text) || '\\&'}"`);

export function wrap(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter((part) => part !== '')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length + 3 < LINE_WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map(guard);
}

const SYNTAX_WORD = /(<[^<>]+>|[^\s[\]{}()|,=<>]+?(?=\.\.\.|[\s[\]{}()|,=<>]|$))/;

/** What is typed as it stands is bold, and what is replaced is italic. */
function syntaxText(text: string): string {
  const parts = text.split(SYNTAX_WORD);
  const written = parts.map((part, index) => {
    if (index % 2 === 0 || !/[\w?]/.test(part)) return escape(part);
    const isValue = parts[index - 1]?.endsWith('=') || (parts[index - 1] === ' ' && parts[index - 2]?.startsWith('-'));
    const isPlaceholder = /^<|^[A-Z][^a-z]*$|^options?$/.test(part) || (isValue && !part.startsWith('-'));
    return `\\f${isPlaceholder ? 'I' : 'B'}${escape(part)}\\fR`;
  });
  return written.join('');
}

/** The section of the page that a link leads to, if it leads to a page. */
export type SectionOf = (target: object) => number | undefined;

export class RoffWriter {
  /** Headings up to `topLevel` are sections, and those one below subsections. */
  constructor(
    private readonly topLevel: number,
    private readonly sectionOf: SectionOf,
  ) {}

  private inline(inline: Inline): string {
    if (typeof inline === 'string') return escape(inline);
    if (inline.kind === 'break') return '\n';
    if (inline.kind === 'mention') return escape(inline.text);
    if (inline.kind === 'syntax') return syntaxText(inline.text);
    if (inline.kind === 'url')
      return escape(inline.text === inline.url ? inline.url : `${inline.text} <${inline.url}>`);
    const section = inline.kind === 'link' ? this.sectionOf(inline.target) : undefined;
    return `\\fB${escape(inline.text)}\\fR${section === undefined ? '' : `(${section})`}`;
  }

  private oneLine(content: readonly Inline[]): string {
    return content.map((inline) => this.inline(inline)).join('');
  }

  private text(content: readonly Inline[]): string[] {
    const parts = this.oneLine(content)
      .split('\n')
      .map(wrap)
      .filter((lines) => lines.length > 0);
    return parts.flatMap((lines, index) => (index === 0 ? lines : ['.br', ...lines]));
  }

  private item(opening: string[], { description, more = [] }: Item): string[] {
    const text = this.text(description);
    const rest = more.length === 0 ? [] : ['.RS', ...this.blocks(more, text.length === 0), '.RE'];
    return [...opening, ...(text.length + rest.length === 0 && opening.length === 1 ? ['\\&'] : text), ...rest];
  }

  private block(block: Block, paragraph: string[]): string[] {
    switch (block.kind) {
      case 'heading':
        if (block.level <= this.topLevel)
          return [
            `.SH ${argument(this.topLevel === block.level && !block.target ? block.text.toUpperCase() : block.text)}`,
          ];
        if (block.level === this.topLevel + 1) return [`.SS ${argument(block.text)}`];
        return [...paragraph, `\\fB${escape(block.text)}\\fR`];
      case 'label':
        return [...paragraph, `\\fI${escape(block.text)}\\fR`];
      case 'paragraph':
        return this.text(block.content).length === 0 ? [] : [...paragraph, ...this.text(block.content)];
      case 'list':
        return block.items.flatMap((item, index) =>
          this.item([block.ordered ? `.IP ${index + 1}. 4` : '.IP \\(bu 2'], item),
        );
      case 'terms':
        return block.items.flatMap((item) =>
          this.item(
            item.term.length === 0
              ? ['.IP \\(bu 2']
              : ['.TP', guard(this.oneLine(item.term).replaceAll('\n', ' ').trim()) || '\\&'],
            item,
          ),
        );
      case 'table':
        return [...paragraph, ...preformatted(tableText([block.head, ...block.rows].map((row) => row.map(cellText))))];
      case 'synopsis':
        return block.forms.flatMap((lines, index) => synopsis(lines.join(' '), index === block.forms.length - 1));
      case 'code':
        return [...paragraph, ...preformatted(block.text)];
      case 'folded':
        return this.blocks([{ kind: 'label', text: block.title }, ...block.blocks], paragraph.length === 0);
      case 'graph':
        return [];
    }
  }

  /** mandoc warns of a paragraph break directly after a heading. */
  blocks(blocks: readonly Block[], followsHeading: boolean): string[] {
    const lines: string[] = [];
    for (const block of blocks) {
      const isFirst = lines.length === 0 ? followsHeading : /^\.S[HS] /.test(lines.at(-1) ?? '');
      for (const line of this.block(block, isFirst ? [] : ['.PP'])) lines.push(line);
    }
    return lines;
  }
}

/** `.SY` hangs the wrapped lines below the first argument. `.YS` turns hyphenation on again. */
function synopsis(text: string, isLast: boolean): string[] {
  const [program = '', ...words] = text.replace(/ \\(?= |$)/g, '').split(' ');
  return [
    `.SY ${argument(program)}`,
    ...wrap(syntaxText(words.join(' ')).replace(/\[[^[\]]{1,60}\]/g, (option) => option.replaceAll(' ', '\\~'))),
    ...(isLast ? ['.YS', '.nh'] : []),
  ];
}

function withoutTabs(line: string): string {
  return line.split('\t').reduce((before, part) => before.padEnd(before.length + 8 - (before.length % 8)) + part);
}

function preformatted(text: string): string[] {
  const lines = text.split('\n').map((line) => guard(escape(withoutTabs(line)).trimEnd()) || '\\&');
  return ['.RS 4', '.nf', ...lines, '.fi', '.RE'];
}

function cellText(cell: readonly Inline[]): string {
  const spelt = cell.map((inline) =>
    typeof inline !== 'string' && inline.kind === 'url' && inline.url !== inline.text
      ? `${inline.text} <${inline.url}>`
      : inline,
  );
  return plainText(spelt).replaceAll('\n', ' ');
}

const WIDEST_COLUMN = 40;

function tableText(rows: readonly string[][]): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.min(
      WIDEST_COLUMN,
      rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
    ),
  );
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')).join('\n');
}

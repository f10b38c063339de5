import { baseName } from '../../shell/dialect.js';
import { printable } from '../../text/strings.js';
import type { Block, Inline, Page } from '../document.js';
import { type Renderer, type Site, generatedMark } from './format.js';

const GLYPHS: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '`': '\\(ga',
  '"': '\\(dq',
  '^': '\\(ha',
  '~': '\\(ti',
  '\t': '    ',
};
const LINE_WIDTH = 78;

function escape(text: string): string {
  return printable(text).replace(
    /[\\'`"^~\t-]|[^ -~]/gu,
    (character) =>
      GLYPHS[character] ?? `\\[u${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`,
  );
}

/** A line that starts with a dot would be a request. */
const guard = (line: string): string => (line.startsWith('.') ? `\\&${line}` : line);

function wrap(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter((part) => part !== '')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length + 3 < LINE_WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map(guard);
}

function inlineText(inline: Inline): string {
  if (typeof inline === 'string') return escape(inline);
  if (inline.kind === 'break') return '\n';
  if (inline.kind === 'url') return escape(inline.text === inline.url ? inline.url : `${inline.text} <${inline.url}>`);
  return `\\fB${escape(inline.text)}\\fR`;
}

function textLines(content: readonly Inline[]): string[] {
  const parts = content
    .map(inlineText)
    .join('')
    .split('\n')
    .map(wrap)
    .filter((lines) => lines.length > 0);
  return parts.length === 0 ? ['\\&'] : parts.flatMap((lines, index) => (index === 0 ? lines : ['.br', ...lines]));
}

function blockLines(block: Block, followsHeading: boolean, topLevel: number): string[] {
  // mandoc warns of a paragraph break directly after a heading.
  const paragraph = followsHeading ? [] : ['.PP'];
  switch (block.kind) {
    case 'heading':
      return [`${block.level <= topLevel ? '.SH' : '.SS'} "\\&${escape(block.text)}"`];
    case 'label':
      return [...paragraph, `\\fI${block.text}\\fR`];
    case 'paragraph':
      return [...paragraph, ...textLines(block.content)];
    case 'list':
      return block.items.flatMap((item, index) => [
        block.ordered ? `.IP ${index + 1}. 4` : '.IP \\(bu 2',
        ...textLines(item),
      ]);
    case 'terms':
      return block.items.flatMap(({ term, description }) =>
        term.length === 0
          ? ['.IP \\(bu 2', ...textLines(description)]
          : ['.TP 8', `\\&${term.map(inlineText).join('').replaceAll('\n', ' ')}`, ...textLines(description)],
      );
    case 'code':
      return [
        ...paragraph,
        '.RS 4',
        '.nf',
        ...block.text.split('\n').map((line) => guard(escape(line).trimEnd()) || '\\&'),
        '.fi',
        '.RE',
      ];
    case 'graph':
      return [];
  }
}

/** A library of functions belongs in section 3, a program in section 1. */
const sectionOf = ({ file }: Page): number => (file && file.doc.usage.trim() !== '' ? 1 : 3);

function pageText(page: Page, { preamble, split }: Site): string {
  const name = page.file ? baseName(page.file.path) : 'shell-reference';
  const [, ...blocks] = page.blocks;
  const firstFunction = blocks.find((block) => block.kind === 'heading');
  const body = blocks.flatMap((block, index) => [
    ...(page.file && block === firstFunction ? ['.SH FUNCTIONS'] : []),
    ...blockLines(block, index === 0 || blocks[index - 1]?.kind === 'heading', page.file ? 1 : 2),
  ]);
  return (
    preamble +
    [
      `.\\" ${generatedMark(split)}`,
      // A page has no date, so that its bytes never change; mandoc demands the field, and the next line keeps groff from printing it.
      `.TH "${name.toUpperCase().replace(/[^A-Z\d._+-]/g, '_')}" ${sectionOf(page)} "$Mdocdate$" "" "Shell reference"`,
      '.ds an-extra1',
      '.SH NAME',
      ...wrap(`${escape(name)} \\- ${escape(page.summary || 'shell functions')}`),
      '.SH DESCRIPTION',
      ...body,
      '',
    ].join('\n')
  );
}

export const man: Renderer = (site) =>
  site.pages.map((page) => ({ path: `${page.path}.${sectionOf(page)}`, content: pageText(page, site) }));

import { plus } from '../text/lists.js';
import type { Comment, Script, Span } from '../shell/syntax.js';
import { firstCharacterCode } from './comment-search.js';
import { endsInDeadFunction } from './dead-code.js';
import type { DocLine } from '../doc/model.js';
import { classify, documentationLines } from './noise.js';

const [AT_SIGN, BACKSLASH] = [64, 92];

/** `#`, `##`, `#@`, or `#/` where no path follows. */
function markerEndOf(text: string, start: number): number {
  let end = start + 1;
  while (text[end] === '#') end++;
  const isSpecial = text[end] === '@' || (text[end] === '/' && text.charAt(end + 1).trim() === '');
  return end === start + 1 && isSpecial ? end + 1 : end;
}

function lineOf(text: string, { start, end, lineStart }: Comment): DocLine {
  const markerEnd = markerEndOf(text, start);
  // Text that was pasted from a web page has no-break spaces.
  const textStart = text[markerEnd] === ' ' || text[markerEnd] === '\u00a0' ? markerEnd + 1 : markerEnd;
  return {
    start,
    end,
    lineStart,
    marker: text.slice(start, markerEnd),
    text: text.slice(textStart, end).trimEnd().replaceAll('\u00a0', ' '),
    textStart,
    kind: 'text',
  };
}

/** A comment that follows code on its line. */
export function trailingLine(text: string, comment: Comment): DocLine {
  const line = lineOf(text, comment);
  classify([line]);
  return line;
}

/** Comment lines that follow each other. Most blocks are remarks inside code, so lines are read only on demand. */
export class Block implements Span {
  comments: Comment[] = [];
  end = 0;
  /** Whether a line starts with `@` or a backslash. */
  mayHaveTags = false;
  private allLines: DocLine[] | undefined;
  private ownDocLines: DocLine[] | undefined;

  /** `start` is that of the block's first line, indentation included. */
  constructor(
    private readonly text: string,
    readonly start: number,
  ) {}

  get lines(): DocLine[] {
    if (!this.allLines) {
      this.allLines = this.comments.map((comment) => lineOf(this.text, comment));
      classify(this.allLines);
    }
    return this.allLines;
  }

  /** Whether it ends in a function that was commented out, whose doc is then no other function's. */
  get endsInDeadFunction(): boolean {
    return endsInDeadFunction(this.lines);
  }

  get docLines(): DocLine[] {
    return (this.ownDocLines ??= documentationLines(this.lines));
  }
}

export class Blocks {
  readonly all: Block[] = [];
  readonly mayHaveTags: boolean;
  private readonly byEnd = new Map<number, Block>();
  private readonly text: string;

  constructor({ text, comments }: Script) {
    this.text = text;
    let block: Block | undefined;
    for (const comment of comments) {
      if (!comment.ownLine) continue;
      if (block?.end !== comment.lineStart - 1) this.all.push((block = new Block(text, comment.lineStart)));
      block.comments = plus(block.comments, comment);
      block.end = comment.end;
      const first = firstCharacterCode(text, comment);
      block.mayHaveTags ||= first === AT_SIGN || first === BACKSLASH;
    }
    for (const each of this.all) this.byEnd.set(each.end, each);
    this.mayHaveTags = this.all.some((each) => each.mayHaveTags);
  }

  /** The block that ends on the line above the one starting at `lineStart`. */
  touching(lineStart: number): Block | undefined {
    return this.byEnd.get(lineStart - 1);
  }

  /** The block above `lineStart`, with or without blank lines between. */
  above(lineStart: number): Block | undefined {
    for (let position = lineStart - 1; position >= 0; position--) {
      const character = this.text[position];
      if (character === '\n') {
        const block = this.byEnd.get(position);
        if (block) return block;
      } else if (character !== ' ' && character !== '\t') {
        break;
      }
    }
    return undefined;
  }
}

/** A line outside any comment. */
function textLine(raw: string, start: number): DocLine {
  return {
    start,
    end: start + raw.length,
    lineStart: start,
    marker: '',
    text: raw.trimEnd(),
    textStart: start,
    kind: raw.trim() === '' ? 'blank' : 'text',
  };
}

/** The lines of a here-document or string that serves as a doc. */
export function textLines(text: string, span: Span): DocLine[] {
  let start = span.start;
  return text
    .slice(span.start, span.end)
    .split('\n')
    .map((raw) => {
      const line = textLine(raw, start);
      start = line.end + 1;
      return line;
    });
}

/** Whether it opens and ends with a bare `#` line. */
export const isPadded = ({ lines }: Block): boolean => lines[0]?.kind === 'blank' && lines.at(-1)?.kind === 'blank';

/** Whether the line below a block holds anything. */
export const touchesNextLine = (text: string, { end }: Block): boolean => /^\n[ \t]*\S/.test(text.slice(end, end + 40));

import type { DocLine } from '../../doc/model.js';
import type { Run } from '../../shell/runs.js';
import type { SimpleCommand, Span } from '../../shell/syntax.js';
import { plus } from '../../text/lists.js';
import { countAtMost } from '../../text/lines.js';

/** One line of a help text as its reader sees it, with the way back to where each part of it is written. */
export interface HelpLine {
  text: string;
  /** The comment's marker; empty in a printed text. */
  marker: string;
  /** The column at which each run of the text starts, and its offset in the script. */
  columns: number[];
  offsets: number[];
  comment?: DocLine;
  printedBy?: SimpleCommand;
  /** Whether a branch of an `if` prints it. */
  isConditional?: boolean;
}

export function offsetAt({ columns, offsets }: HelpLine, column: number): number {
  const run = Math.max(0, countAtMost(columns, column) - 1);
  return (offsets[run] ?? 0) + column - (columns[run] ?? 0);
}

export function spanIn(line: HelpLine, column: number, length: number): Span {
  const start = offsetAt(line, column);
  return { start, end: Math.max(start, offsetAt(line, column + Math.max(0, length - 1))) + Math.min(length, 1) };
}

export function linesOfDoc(lines: readonly DocLine[]): HelpLine[] {
  return lines.map((line) => ({
    text: line.text,
    marker: line.marker,
    columns: [0],
    offsets: [line.textStart],
    comment: line,
  }));
}

/** The width of a line's margin on a terminal. */
export function marginOf(text: string, end = text.length - text.trimStart().length): number {
  let width = 0;
  for (let index = 0; index < Math.min(end, 200); index++)
    width = text[index] === '\t' ? width + 8 - (width % 8) : width + 1;
  return width;
}

const LINE_END = /\n/g;
/** What `printf` and `echo -e` act on: line ends, tabs and colours. */
const ESCAPE = /\n|\\(?:[nt]|(?:e|E|0?33|x1[bB])(?:\[[\d;]*[mK]|\(B)?)/g;

/** Lays printed runs out as lines. */
export class LineWriter {
  lines: HelpLine[] = [];
  private open: HelpLine | undefined;
  command: SimpleCommand | undefined;

  /** What the open line holds so far. */
  get written(): string {
    return this.open?.text ?? '';
  }

  write({ text, offset }: Run, readsEscapes = false): void {
    let from = 0;
    for (const { 0: escape, index } of text.matchAll(readsEscapes ? ESCAPE : LINE_END)) {
      this.add(text.slice(from, index), offset + from);
      if (escape === '\\t') this.add('\t', offset + index);
      else if (escape === '\n' || escape === '\\n') this.endLine(offset + index);
      from = index + escape.length;
    }
    this.add(text.slice(from), offset + from);
  }

  endLine(offset: number): void {
    const line = this.open ?? this.newLine(offset);
    line.text = line.text.trimEnd();
    this.open = undefined;
  }

  /** Ends a line that has been started. */
  flush(): void {
    if (this.open) this.endLine(0);
  }

  private newLine(offset: number): HelpLine {
    const line = { text: '', marker: '', columns: [0], offsets: [offset], printedBy: this.command };
    this.lines = plus(this.lines, line);
    return line;
  }

  private add(text: string, offset: number): void {
    if (text === '') return;
    if (this.open) {
      this.open.columns = plus(this.open.columns, this.open.text.length);
      this.open.offsets = plus(this.open.offsets, offset);
    }
    (this.open ??= this.newLine(offset)).text += text;
  }
}

export interface Position {
  line: number;
  column: number;
}

/** How many of the ascending `values` are at most `target`. */
export function countAtMost<Value extends number | string>(values: readonly Value[], target: Value): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((values[middle] ?? target) <= target) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Converts between offsets and lines. Lines and columns start at 1; columns count UTF-16 units. */
export class LineIndex {
  private readonly starts = [0];
  private scannedTo = 0;

  constructor(private readonly text: string) {}

  /** Indexes the text only as far as it is asked about. */
  private scan(done: () => boolean): void {
    while (this.scannedTo <= this.text.length && !done()) {
      const newline = this.text.indexOf('\n', this.scannedTo);
      this.scannedTo = newline === -1 ? this.text.length + 1 : newline + 1;
      if (newline !== -1) this.starts.push(newline + 1);
    }
  }

  lineOf(offset: number): number {
    if (this.scannedTo <= offset) this.scan(() => this.scannedTo > offset);
    return countAtMost(this.starts, offset);
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    return { line, column: offset - this.startOf(line) + 1 };
  }

  /** The offset at which a line starts; past the last line, the end of the text. */
  startOf(line: number): number {
    if (this.starts.length < line) this.scan(() => this.starts.length >= line);
    return this.starts[line - 1] ?? this.text.length;
  }

  /** The offset of a line's line end. */
  endOf(line: number): number {
    const next = this.startOf(line + 1);
    return this.starts.length > line ? next - 1 : next;
  }

  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }
}

/** The blank lines, each with its line end, after the line that holds `from` and before the one that holds `to`. */
export function blankLines(lines: LineIndex, from: number, to: number): { start: number; end: number }[] {
  const blanks = [];
  for (let line = lines.lineOf(from) + 1, last = lines.lineOf(to); line < last; line++)
    if (lines.textOf(line).trim() === '') blanks.push({ start: lines.startOf(line), end: lines.startOf(line + 1) });
  return blanks;
}

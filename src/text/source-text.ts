import { type Edit, applyEdits } from './edits.js';
import { countAtMost } from './lines.js';

/** A text as it was saved, and the form that the parser reads: no BOM, and LF line ends. Lines and columns are the same in both. */
export class SourceText {
  readonly text: string;
  private readonly bomLength: number;
  private readonly endsLinesInCr: boolean;
  /** The offsets in `text` of the line ends that were CRLF. */
  private readonly crlfs: number[] = [];

  constructor(readonly saved: string) {
    this.bomLength = saved.charCodeAt(0) === 0xfeff ? 1 : 0;
    const body = this.bomLength === 0 ? saved : saved.slice(1);
    const hasCr = body.includes('\r');
    this.endsLinesInCr = hasCr && !body.includes('\n');
    this.text = !hasCr
      ? body
      : this.endsLinesInCr
        ? body.replaceAll('\r', '\n')
        : body.replace(/\r\n/g, (_, offset: number) => {
            this.crlfs.push(offset - this.crlfs.length);
            return '\n';
          });
  }

  /** The same edit in the saved text, with the line ends of the line that it touches. */
  toSaved({ start, end, text }: Edit): Edit {
    const offsetOf = (offset: number): number => this.bomLength + offset + countAtMost(this.crlfs, offset - 1);
    return { start: offsetOf(start), end: offsetOf(end), text: text.replaceAll('\n', this.lineEndAt(start)) };
  }

  /** The saved text after `edits`, which must be sorted and not overlap. */
  edited(edits: readonly Edit[]): SourceText {
    return new SourceText(
      applyEdits(
        this.saved,
        edits.map((edit) => this.toSaved(edit)),
      ),
    );
  }

  private lineEndAt(offset: number): string {
    if (this.crlfs.length === 0) return this.endsLinesInCr ? '\r' : '\n';
    const next = this.text.indexOf('\n', offset);
    const newline = next === -1 ? this.text.lastIndexOf('\n') : next;
    return this.crlfs[countAtMost(this.crlfs, newline) - 1] === newline ? '\r\n' : '\n';
  }
}

import { Char, isBlank } from './characters.js';
import { LimitError, MAX_NESTING } from '../limits.js';
import type { Comment, Dialect, Heredoc, Span, Unclosed, Word } from '../syntax.js';

/** The parser's lowest layer: the cursor, and all that lies between words (blanks, comments, heredoc bodies). */
export abstract class Scanner {
  readonly comments: Comment[] = [];
  readonly heredocs: Heredoc[] = [];
  unclosed: Unclosed | undefined = undefined;
  /** The offset of the last token that fitted nowhere and was skipped, or -1. */
  lastStray = -1;

  protected readonly zsh: boolean;
  protected position = 0;
  protected pendingHeredocs: Heredoc[] = [];
  /** A string that runs over a line end and closes against a word: the likely cause of a later unclosed one. */
  protected suspectQuote: Unclosed | undefined = undefined;
  private depth = 0;

  constructor(
    protected readonly text: string,
    protected readonly dialect: Dialect,
    protected limit: number,
  ) {
    this.zsh = dialect === 'zsh';
  }

  protected abstract readHeredocBody(body: Span): Word;

  protected at(offset: number): Char {
    return offset < this.limit ? this.text.charCodeAt(offset) : Char.End;
  }

  /** The offset of the next `needle`, or the limit. */
  protected find(needle: string, from: number): number {
    const found = this.text.indexOf(needle, from);
    return found === -1 || found > this.limit ? this.limit : found;
  }

  protected enter(): void {
    if (++this.depth > MAX_NESTING) throw new LimitError(`nested deeper than the limit of ${MAX_NESTING} levels`);
  }

  protected leave(): void {
    this.depth--;
  }

  protected reportUnclosed(start: number, opener: string, closer: string): void {
    this.unclosed ??= { start, end: start + opener.length, opener, closer };
  }

  /** Parses a region that the shell reads only when it runs it, so a fault inside hides nothing outside. */
  protected confined<Result>(region: Span, read: () => Result): Result {
    const { limit, unclosed, pendingHeredocs, suspectQuote } = this;
    this.enter();
    this.position = region.start;
    this.limit = region.end;
    this.pendingHeredocs = [];
    const result = read();
    this.position = region.end;
    this.limit = limit;
    this.unclosed = unclosed;
    this.pendingHeredocs = pendingHeredocs;
    this.suspectQuote = suspectQuote;
    this.leave();
    return result;
  }

  /** Skips blanks, line continuations and a comment. Returns the character that follows. */
  protected skipBlanks(): Char {
    let position = this.position;
    let code = this.at(position);
    for (;;) {
      if (isBlank(code)) position++;
      else if (code === Char.Backslash && this.at(position + 1) === Char.Newline) position += 2;
      else break;
      code = this.at(position);
    }
    if (code === Char.Hash) {
      position = this.readComment(position);
      code = this.at(position);
    }
    this.position = position;
    return code;
  }

  /** Like `skipBlanks`, over line ends too. */
  protected skipLines(): Char {
    let code = this.skipBlanks();
    while (code === Char.Newline) {
      this.readNewline();
      code = this.skipBlanks();
    }
    return code;
  }

  protected readNewline(): void {
    this.position++;
    if (this.pendingHeredocs.length === 0) return;
    const pending = this.pendingHeredocs;
    this.pendingHeredocs = [];
    for (const heredoc of pending) this.readHeredoc(heredoc);
  }

  private readComment(start: number): number {
    const end = this.find('\n', start);
    let lineStart = start;
    while (lineStart > 0 && isBlank(this.text.charCodeAt(lineStart - 1))) lineStart--;
    const ownLine = lineStart === 0 || this.at(lineStart - 1) === Char.Newline;
    this.comments.push({ start, end, ownLine, lineStart });
    return end;
  }

  private readHeredoc(heredoc: Heredoc): void {
    const start = this.position;
    let lineStart = start;
    let resume = -1;
    while (lineStart < this.limit) {
      resume = this.afterDelimiter(heredoc, lineStart);
      if (resume !== -1) break;
      lineStart = this.find('\n', lineStart) + 1;
    }
    const end = Math.min(lineStart, this.limit);
    heredoc.body = heredoc.expands
      ? this.readHeredocBody({ start, end })
      : { start, end, quoted: true, expansions: [] };
    if (resume === -1) this.reportUnclosed(heredoc.start, '<<', heredoc.delimiter);
    this.position = resume === -1 ? end : resume;
  }

  /** Where parsing resumes if this line ends the heredoc, else -1. */
  private afterDelimiter({ delimiter, stripsTabs }: Heredoc, lineStart: number): number {
    let position = lineStart;
    if (stripsTabs) while (this.at(position) === Char.Tab) position++;
    if (!this.text.startsWith(delimiter, position)) return -1;
    position += delimiter.length;
    const next = this.at(position);
    if (next === Char.Newline) return position + 1;
    if (next === Char.End) return this.limit;
    return next === Char.CloseParen && this.closesHeredocAtParen() ? position : -1;
  }

  /** bash lets `EOF)` end both a heredoc and the substitution around it. */
  protected abstract closesHeredocAtParen(): boolean;
}

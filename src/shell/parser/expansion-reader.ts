import { plus } from '../../text/lists.js';
import { Char, isBlank, isDigit, isNameCharacter, isSpecialParameter } from './characters.js';
import { MAX_NESTING } from '../limits.js';
import { Scanner } from './scanner.js';
import type { Arithmetic, Command, Expansion, Parameter, Span, Substitution, Word } from '../syntax.js';

export const NONE: readonly never[] = [];

/** Reads quotes and everything that starts with `$` or a backtick. */
export abstract class ExpansionReader extends Scanner {
  /** The expansions of the word being read. */
  private collected: Expansion[] | undefined = undefined;
  private openSubstitutions = 0;

  /** Reads commands up to `closer`, which it leaves unread. */
  protected abstract readNestedCommands(closer: ')' | '}' | ''): Command[];

  protected beginWord(): Expansion[] | undefined {
    const outer = this.collected;
    this.collected = undefined;
    return outer;
  }

  protected endWord(start: number, quoted: boolean, outer: Expansion[] | undefined): Word {
    const word = { start, end: this.position, quoted, expansions: this.collected ?? NONE };
    this.collected = outer;
    return word;
  }

  protected collect(expansion: Expansion): void {
    this.collected = plus(this.collected, expansion);
  }

  protected override closesHeredocAtParen(): boolean {
    return this.openSubstitutions > 0 && !this.zsh;
  }

  protected override readHeredocBody(body: Span): Word {
    return this.confined(body, () => {
      const outer = this.beginWord();
      this.readExpandingText(Char.End);
      return this.endWord(body.start, true, outer);
    });
  }

  protected skipEscape(): void {
    this.position = Math.min(this.position + 2, this.limit);
  }

  protected readSingleQuoted(): void {
    const start = this.position;
    this.position = this.find("'", start + 1);
    this.closeQuote(start, "'");
  }

  protected readDoubleQuoted(): void {
    const start = this.position++;
    this.readExpandingText(Char.DoubleQuote);
    this.closeQuote(start, '"');
  }

  private closeQuote(start: number, quote: string): void {
    if (this.position >= this.limit) {
      this.unclosed ??= this.suspectQuote;
      this.reportUnclosed(start, quote, quote);
      return;
    }
    const next = this.at(++this.position);
    if (this.suspectQuote || !(isNameCharacter(next) || next === Char.Dollar)) return;
    if (this.text.slice(start, this.position).includes('\n')) {
      this.suspectQuote = { start, end: start + 1, opener: quote, closer: quote };
    }
  }

  private readExpandingText(closer: Char): void {
    const { text, limit } = this;
    let position = this.position;
    while (position < limit) {
      const code: Char = text.charCodeAt(position);
      if (code === closer) break;
      if (code === Char.Backslash) {
        position += 2;
      } else if (code === Char.Dollar || code === Char.Backtick) {
        this.position = position;
        if (code === Char.Dollar) this.readDollar(true);
        else this.readBackticks();
        position = this.position;
      } else {
        position++;
      }
    }
    this.position = Math.min(position, limit);
  }

  /** Reads the quote, escape or expansion at the cursor. Returns false, and stays, if there is none. */
  protected readQuoting(code: Char, inQuotes: boolean): boolean {
    if (code === Char.Backslash) this.skipEscape();
    else if (code === Char.Dollar) this.readDollar(inQuotes);
    else if (code === Char.DoubleQuote) this.readDoubleQuoted();
    else if (code === Char.Backtick) this.readBackticks();
    else if (code === Char.Quote && !inQuotes) this.readSingleQuoted();
    else return false;
    return true;
  }

  /** The offset of the next `closer` that no backslash escapes, or the limit. */
  private findUnescaped(closer: Char, from: number): number {
    let position = from;
    for (let code = this.at(position); code !== closer && code !== Char.End; code = this.at(position)) {
      position += code === Char.Backslash ? 2 : 1;
    }
    return Math.min(position, this.limit);
  }

  private readBackticks(): void {
    const start = this.position;
    const close = this.findUnescaped(Char.Backtick, start + 1);
    if (close === this.limit) {
      this.reportUnclosed(start, '`', '`');
      this.position = close;
      return;
    }
    const body = this.confined({ start: start + 1, end: close }, () => this.readNestedCommands(''));
    this.position = close + 1;
    this.collect({ kind: 'substitution', start, end: this.position, form: 'backtick', body });
  }

  private readDollar(inQuotes: boolean): void {
    const start = this.position;
    const next = this.at(start + 1);
    if (next === Char.OpenBrace) {
      const first = this.at(start + 2);
      const runsCommands = !this.zsh && (isBlank(first) || first === Char.Newline) && this.dialect !== 'sh';
      if (runsCommands) this.readSubstitution('dollar', '}');
      else this.readBracedParameter(inQuotes);
    } else if (next === Char.OpenParen) {
      if (!this.readArithmetic(start + 1)) this.readSubstitution('dollar', ')');
    } else if (next === Char.Quote && !inQuotes) {
      this.position = this.findUnescaped(Char.Quote, start + 2);
      this.closeQuote(start + 1, "'");
    } else if (next !== Char.OpenBracket || !this.readBracketArithmetic()) {
      this.readBareParameter();
    }
  }

  private readBareParameter(): void {
    const start = this.position;
    let nameStart = start + 1;
    if (this.zsh) {
      while (isZshPrefix(this.at(nameStart))) nameStart++;
      const first = this.at(nameStart);
      if (!isNameCharacter(first) && first !== Char.At && first !== Char.Star) nameStart = start + 1;
    }
    const oneDigit = !this.zsh && isDigit(this.at(nameStart));
    const end = oneDigit ? nameStart + 1 : this.nameEnd(nameStart);
    this.position = end;
    if (end === nameStart) return;
    const prefix = nameStart === start + 1 ? '' : this.text.slice(start + 1, nameStart);
    this.collect({ kind: 'parameter', start, end, name: this.nameAt(nameStart, end), prefix, nameEnd: end });
  }

  private nameAt(start: number, end: number): string {
    const name = this.text.slice(start, end);
    return this.zsh && name === 'argv' ? '@' : name;
  }

  private nameEnd(start: number): number {
    const first = this.at(start);
    if (isSpecialParameter(first)) return start + 1;
    let end = start;
    if (isDigit(first)) while (isDigit(this.at(end))) end++;
    else while (isNameCharacter(this.at(end))) end++;
    return end;
  }

  private readBracedParameter(inQuotes: boolean): void {
    this.enter();
    const start = this.position;
    const nameStart = this.afterParameterPrefix(start + 2);
    const nested = this.at(nameStart) === Char.Dollar && this.at(nameStart + 1) !== Char.CloseBrace;
    const nameEnd = nested ? nameStart : this.nameEnd(nameStart);
    const name = this.nameAt(nameStart, nameEnd);
    const parameter: Parameter = {
      kind: 'parameter',
      start,
      end: start,
      name,
      prefix: this.text.slice(start + 2, nameStart),
      nameEnd,
    };
    this.collect(parameter);
    // zsh's flags may hold quotes and expansions of their own, so they are read with the rest.
    this.position = this.at(start + 2) === Char.OpenParen ? start + 2 : nameEnd;
    this.readParameterRest(parameter, inQuotes);
    parameter.end = this.position;
    this.leave();
  }

  private afterParameterPrefix(from: number): number {
    let position = from;
    if (this.at(position) === Char.OpenParen) {
      ZSH_FLAGS.lastIndex = position;
      if (ZSH_FLAGS.test(this.text) && ZSH_FLAGS.lastIndex <= this.limit) position = ZSH_FLAGS.lastIndex;
    }
    for (let code = this.at(position); code === Char.Bang || isZshPrefix(code); code = this.at(position)) {
      const next = this.at(position + 1);
      const isTheName = isSpecialParameter(code) && !isNameCharacter(next) && !STARTS_NAME.includes(next);
      if (isTheName) break;
      position++;
    }
    return position;
  }

  private readParameterRest(parameter: Parameter, inQuotes: boolean): void {
    let openBraces = 0;
    for (let code = this.at(this.position); code !== Char.End; code = this.at(this.position)) {
      if (code === Char.CloseBrace && openBraces-- === 0) {
        this.position++;
        return;
      }
      if (code === Char.OpenBrace && this.zsh && !inQuotes) openBraces++;
      if (inQuotes && this.opensQuoteInQuotedParameter(code, parameter)) this.readQuoting(code, false);
      else if (!this.readQuoting(code, inQuotes)) this.position++;
    }
    this.reportUnclosed(parameter.start, '${', '}');
  }

  /** Inside `"${...}"`, bash pairs single quotes, POSIX shells do so only in a pattern, and zsh never does. */
  private opensQuoteInQuotedParameter(code: Char, { nameEnd }: Parameter): boolean {
    if (this.zsh) return false;
    if (code === Char.Dollar) return this.at(this.position + 1) === Char.Quote && this.dialect !== 'sh';
    if (code !== Char.Quote) return false;
    const operator = this.at(nameEnd);
    if (this.dialect === 'sh' && operator !== Char.Hash && operator !== Char.Percent && operator !== Char.Slash)
      return false;
    let position = this.position + 1;
    for (let next = this.at(position); next !== Char.Quote; next = this.at(++position)) {
      if (next === Char.Newline || next === Char.End) return false;
    }
    return true;
  }

  /** Reads a two-character opener such as `$(` or `<(`, the commands, and the closer. */
  protected readSubstitution(form: Substitution['form'], closer: ')' | '}'): void {
    this.enter();
    const start = this.position;
    const outerHeredocs = this.pendingHeredocs;
    this.pendingHeredocs = [];
    this.position += 2;
    this.openSubstitutions++;
    const body = this.readNestedCommands(closer);
    this.openSubstitutions--;
    if (this.position < this.limit) this.position++;
    else this.reportUnclosed(start, this.text.slice(start, start + 2), closer);
    for (const heredoc of this.pendingHeredocs) outerHeredocs.push(heredoc);
    this.pendingHeredocs = outerHeredocs;
    this.collect({ kind: 'substitution', start, end: this.position, form, body });
    this.leave();
  }

  /** Reads up to the end of the `((...))` that opens at `open`. Returns false, and stays, if those are two subshells. */
  protected readArithmetic(open: number): boolean {
    if (this.at(open + 1) !== Char.OpenParen) return false;
    const close = this.matching(open + 1, Char.OpenParen, Char.CloseParen);
    if (close === -1 || this.at(close + 1) !== Char.CloseParen) return false;
    this.readArithmeticRegion({ start: open + 2, end: close }, close + 2);
    return true;
  }

  private readBracketArithmetic(): boolean {
    BRACKET_ARITHMETIC.lastIndex = this.position;
    if (!BRACKET_ARITHMETIC.test(this.text) || BRACKET_ARITHMETIC.lastIndex > this.limit) return false;
    const end = BRACKET_ARITHMETIC.lastIndex;
    this.readArithmeticRegion({ start: this.position + 2, end: end - 1 }, end);
    return true;
  }

  private readArithmeticRegion(region: Span, end: number): void {
    const arithmetic: Arithmetic = { kind: 'arithmetic', start: this.position, end };
    this.collect(arithmetic);
    this.confined(region, () => {
      this.readExpandingText(Char.End);
    });
    this.position = end;
  }

  /** Looks ahead for the bracket that closes the one at `open`, without parsing. Returns -1 if there is none. */
  protected matching(open: number, opener: Char, closer: Char): number {
    let depth = 0;
    // zsh counts no bracket inside `${...}`.
    let braces = 0;
    for (let position = open; position < this.limit && depth <= MAX_NESTING; position++) {
      const code = this.at(position);
      if (this.zsh && code === Char.OpenBrace && this.at(position - 1) === Char.Dollar) braces++;
      else if (braces > 0 && code !== Char.Backslash && code !== Char.Newline)
        braces -= Number(code === Char.CloseBrace);
      else if (code === Char.Newline) braces = 0;
      else if (code === opener) depth++;
      else if (code === closer && --depth === 0) return position;
      else if (code === Char.Backslash) position++;
      else if (code === Char.Quote || code === Char.DoubleQuote) position = this.skipQuoteOnLine(position);
    }
    return -1;
  }

  private skipQuoteOnLine(open: number): number {
    const quote = this.at(open);
    for (let position = open + 1; ; position++) {
      const code = this.at(position);
      if (code === quote) return position;
      if (code === Char.Newline || code === Char.End) return open;
      if (code === Char.Backslash && quote === Char.DoubleQuote) position++;
    }
  }
}

/** `(flags)`, where an argument may sit in parentheses of its own, as in `${(j(,))list}`. */
const ZSH_FLAGS = /\((?:[^()\n]|\([^()\n]{0,40}\)){0,80}\)/y;
const BRACKET_ARITHMETIC = /\$\[(?:[^[\]\n'"`]|\[[^[\]\n]{0,80}\]){1,200}\]/y;
const STARTS_NAME: readonly Char[] = [Char.At, Char.Star, Char.Dollar, Char.Hash, Char.DoubleQuote];

function isZshPrefix(code: Char): boolean {
  return code === Char.Hash || code === Char.Plus || code === Char.Equals || code === Char.Tilde || code === Char.Caret;
}

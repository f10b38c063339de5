import { plus } from '../../text/lists.js';
import { Char, isDelimiter, isLowercase } from './characters.js';
import { CLOSERS, Closer, keywordAt } from './keywords.js';
import type { Chain, Command } from '../syntax.js';
import { WordReader } from './word-reader.js';

/** Reads lists, `&&` chains and pipelines. A token that fits nowhere is skipped: this is no syntax checker. */
export abstract class ListReader extends WordReader {
  /** The closers that the constructs around the cursor wait for, as `Closer` bits. */
  protected awaited = 0;
  private keywordPosition = -1;
  private keywordLimit = -1;
  private keyword = '';

  protected abstract readCommand(): Command | undefined;

  /** The reserved word at the cursor, or an empty string. */
  protected peekKeyword(): string {
    if (this.keywordPosition !== this.position || this.keywordLimit !== this.limit) {
      this.keywordPosition = this.position;
      this.keywordLimit = this.limit;
      this.keyword = this.scanKeyword();
    }
    return this.keyword;
  }

  /** The shell drops a line continuation before it splits words. */
  private endsWordAt(offset: number): boolean {
    const continues = this.at(offset) === Char.Backslash && this.at(offset + 1) === Char.Newline;
    return isDelimiter(this.at(continues ? offset + 2 : offset));
  }

  private scanKeyword(): string {
    const start = this.position;
    const first = this.at(start);
    if (isLowercase(first)) {
      let end = start + 1;
      while (isLowercase(this.at(end))) end++;
      const ends = this.endsWordAt(end) || (this.zsh && this.at(end) === Char.CloseBrace);
      return ends ? keywordAt(this.text, start, end) : '';
    }
    const next = this.at(start + 1);
    if (first === Char.OpenBracket) return next === Char.OpenBracket && this.endsWordAt(start + 2) ? '[[' : '';
    if (first === Char.OpenBrace) return this.endsWordAt(start + 1) || this.zsh ? '{' : '';
    if (first === Char.CloseBrace)
      return this.endsWordAt(start + 1) || (this.zsh && next === Char.CloseBrace) ? '}' : '';
    return first === Char.Bang && this.endsWordAt(start + 1) ? '!' : '';
  }

  /** Consumes `keyword` if it is next on this line. */
  protected accept(keyword: string): boolean {
    this.skipBlanks();
    if (this.peekKeyword() !== keyword) return false;
    this.position += keyword.length;
    return true;
  }

  /** Skips line ends and single semicolons. Returns the character that follows. */
  protected skipSeparators(): Char {
    let code = this.skipLines();
    while (code === Char.Semicolon && this.peekCloser(code) === Closer.None) {
      this.position++;
      code = this.skipLines();
    }
    return code;
  }

  protected peekCloser(code: Char): Closer {
    if (code === Char.CloseParen) return Closer.Paren;
    if (code === Char.Semicolon) {
      const next = this.at(this.position + 1);
      return next === Char.Semicolon || next === Char.Ampersand || next === Char.Pipe ? Closer.CaseArm : Closer.None;
    }
    const keyword = this.peekKeyword();
    if (keyword === '') return Closer.None;
    if (keyword === 'end') return (this.awaited & Closer.End) === 0 ? Closer.None : Closer.End;
    return CLOSERS.get(keyword) ?? Closer.None;
  }

  /**
   * Reads commands up to one of `closers`, or one that an outer construct waits for.
   * zsh's short forms (`if [[ x ]] { ... }`) end a condition at the first command that no separator follows.
   */
  protected readList(closers: number, endsWithoutSeparator = false): Command[] {
    const outer = this.awaited;
    this.awaited |= closers;
    let commands: Command[] = [];
    for (let code = this.skipSeparators(); code !== Char.End; code = this.skipSeparators()) {
      const closer = this.peekCloser(code);
      if ((closer & this.awaited) !== 0) break;
      const command = closer === Closer.None ? this.readStatement() : undefined;
      if (!command) {
        this.skipStray();
        continue;
      }
      commands = plus(commands, command);
      if (endsWithoutSeparator && !this.followsSeparator(command)) break;
    }
    this.awaited = outer;
    return commands;
  }

  private followsSeparator(command: Command): boolean {
    const code = this.skipBlanks();
    return code === Char.Newline || code === Char.Semicolon || this.at(command.end - 1) === Char.Ampersand;
  }

  protected skipStray(): void {
    this.lastStray = this.position;
    this.position = Math.min(this.position + Math.max(1, this.peekKeyword().length), this.limit);
  }

  /** Reads a chain, and the `&` that may send it to the background. */
  protected readStatement(): Command | undefined {
    const command = this.readChain();
    if (!command || this.skipBlanks() !== Char.Ampersand) return command;
    const next = this.at(++this.position);
    if (this.zsh && (next === Char.Pipe || next === Char.Bang)) this.position++;
    return { kind: 'group', start: command.start, end: this.position, subshell: true, body: [command] };
  }

  protected readChain(): Command | undefined {
    const first = this.readPipeline();
    if (!first) return undefined;
    let chain: Chain | undefined;
    for (;;) {
      const code = this.skipBlanks();
      if ((code !== Char.Ampersand && code !== Char.Pipe) || this.at(this.position + 1) !== code) break;
      this.position += 2;
      this.skipLines();
      const next = this.readPipeline();
      if (!next) break;
      chain ??= { kind: 'chain', start: first.start, end: first.end, commands: [first], operators: [] };
      chain.commands = plus(chain.commands, next);
      chain.operators = plus(chain.operators, code === Char.Pipe ? '||' : '&&');
      chain.end = next.end;
    }
    return chain ?? first;
  }

  private readPipeline(): Command | undefined {
    this.skipBlanks();
    const start = this.position;
    let negated = false;
    for (let keyword = this.peekKeyword(); this.isPipelinePrefix(keyword); keyword = this.peekKeyword()) {
      if (keyword === '!') negated = !negated;
      this.position += keyword.length;
      this.skipBlanks();
    }
    const first = this.readCommand();
    if (!first)
      return this.position === start
        ? undefined
        : { kind: 'pipeline', start, end: this.position, negated, commands: [] };
    let last = first;
    let commands: Command[] | undefined;
    while (this.skipBlanks() === Char.Pipe && this.at(this.position + 1) !== Char.Pipe) {
      this.position += this.at(this.position + 1) === Char.Ampersand ? 2 : 1;
      this.skipLines();
      const next = this.readCommand();
      if (!next) break;
      commands = plus(commands ?? [first], next);
      last = next;
    }
    return commands || negated
      ? { kind: 'pipeline', start, end: last.end, negated, commands: commands ?? [first] }
      : first;
  }

  private isPipelinePrefix(keyword: string): boolean {
    if (keyword === '!') return true;
    const isPrefix = keyword === 'time' || keyword === 'coproc' || (keyword === 'nocorrect' && this.zsh);
    return isPrefix && !this.isFunctionName(keyword);
  }

  /** Whether `()` follows: a word that only some shells reserve may name a function in the others. */
  protected isFunctionName(keyword: string): boolean {
    return this.afterEmptyParens(this.position + keyword.length) !== -1;
  }

  /** The offset after the `()` that starts at `from` or after blanks, or -1. */
  protected afterEmptyParens(from: number): number {
    const open = this.afterSpaces(from);
    if (this.at(open) !== Char.OpenParen) return -1;
    const close = this.afterSpaces(open + 1);
    return this.at(close) === Char.CloseParen ? close + 1 : -1;
  }

  protected afterSpaces(from: number): number {
    let position = from;
    while (this.at(position) === Char.Space || this.at(position) === Char.Tab) position++;
    return position;
  }

  protected override readNestedCommands(closer: ')' | '}' | ''): Command[] {
    const outer = this.awaited;
    this.awaited = 0;
    const commands = this.readList(closer === ')' ? Closer.Paren : closer === '}' ? Closer.Brace : Closer.None);
    this.awaited = outer;
    return commands;
  }
}

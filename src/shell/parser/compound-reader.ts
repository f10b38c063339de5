import { plus } from '../../text/lists.js';
import { Char, isDelimiter } from './characters.js';
import { NONE } from './expansion-reader.js';
import { Closer } from './keywords.js';
import { ListReader } from './list-reader.js';
import type { Case, CaseArm, Command, Conditional, Group, Loop, Test, Word } from '../syntax.js';
import { Place } from './word-reader.js';

/** Reads groups, conditionals, loops and tests, zsh's short forms included. */
export abstract class CompoundReader extends ListReader {
  protected readCompound(keyword: string): Command | undefined {
    switch (keyword) {
      case '{':
        return this.readBraces();
      case '[[':
        return this.readTest();
      case 'if':
        return this.readIf();
      case 'case':
        return this.readCase();
      case 'while':
      case 'until':
        return this.readWhile(keyword);
      case 'for':
        return this.readFor(keyword);
      case 'select':
        return this.isFunctionName(keyword) || this.callsSelect() ? undefined : this.readFor(keyword);
      case 'foreach':
        return this.zsh ? this.readFor(keyword) : undefined;
      case 'repeat':
        return this.zsh ? this.readRepeat() : undefined;
      default:
        return undefined;
    }
  }

  /** To dash and ash, `select` is a command like any other. A loop would name its variable. */
  private callsSelect(): boolean {
    return /^select[ \t]+["'$]/.test(this.text.slice(this.position, this.position + 20));
  }

  private expect(closer: string, start: number, opener: string): void {
    if (!this.accept(closer)) this.reportUnclosed(start, opener, closer);
  }

  private readBraceBody(): Command[] {
    const start = this.position++;
    const body = this.readList(Closer.Brace);
    this.expect('}', start, '{');
    return body;
  }

  private readBraces(): Group {
    const start = this.position;
    let body = this.readBraceBody();
    let end = this.position;
    if (this.zsh && this.accept('always')) {
      this.skipSeparators();
      if (this.peekKeyword() === '{') body = body.concat(this.readBraceBody());
      end = this.position;
    }
    return { kind: 'group', start, end, subshell: false, body };
  }

  /** Reads `(( ))` or a subshell. */
  protected readParenthesised(): Command {
    const start = this.position;
    const word = this.readArithmeticWord();
    if (word) return { kind: 'test', start, end: word.end, arithmetic: true, words: [word] };
    this.position++;
    const body = this.readList(Closer.Paren);
    if (this.at(this.position) === Char.CloseParen) this.position++;
    else this.reportUnclosed(start, '(', ')');
    return { kind: 'group', start, end: this.position, subshell: true, body };
  }

  private readArithmeticWord(): Word | undefined {
    const start = this.position;
    const outer = this.beginWord();
    const found = this.at(start) === Char.OpenParen && this.readArithmetic(start);
    const word = this.endWord(start, false, outer);
    return found ? word : undefined;
  }

  private readTest(): Test {
    const start = this.position;
    this.position += 2;
    let words: Word[] = [];
    let previous = '';
    for (let code = this.skipLines(); !this.closesTest(code); code = this.skipLines()) {
      if (code === Char.End || code === Char.Semicolon) {
        this.reportUnclosed(start, '[[', ']]');
        return { kind: 'test', start, end: this.position, arithmetic: false, words };
      }
      const word = this.readTestWord(code, previous);
      previous = word.end - word.start > 2 ? '' : this.text.slice(word.start, word.end);
      words = plus(words, word);
    }
    this.position += 2;
    return { kind: 'test', start, end: this.position, arithmetic: false, words };
  }

  private closesTest(code: Char): boolean {
    if (code !== Char.CloseBracket || this.at(this.position + 1) !== Char.CloseBracket) return false;
    const next = this.at(this.position + 2);
    return isDelimiter(next) || next === Char.CloseBrace;
  }

  private readTestWord(code: Char, previous: string): Word {
    const start = this.position;
    const isPattern = previous === '=' || previous === '==' || previous === '!=' || previous === '=~';
    // Where no pattern can stand, `!(` negates a group.
    const negates = !isPattern && this.text.startsWith('!(', start);
    if (isPattern || (code !== Char.OpenParen && !negates)) {
      const word = this.readWord(previous === '=~' ? Place.Regex : Place.Pattern);
      if (word.end > start) return word;
    }
    const doubled = (code === Char.Ampersand || code === Char.Pipe) && this.at(start + 1) === code;
    this.position += doubled ? 2 : 1;
    return { start, end: this.position, quoted: false, expansions: NONE };
  }

  private readIf(): Conditional {
    const node: Conditional = { kind: 'if', start: this.position, end: 0, branches: [], otherwise: undefined };
    this.position += 2;
    let needsFi: boolean;
    do {
      const condition = this.readList(Closer.Then | Closer.Fi, this.zsh);
      needsFi = this.accept('then') || !this.zsh;
      const body = needsFi ? this.readList(Closer.Else | Closer.Fi) : this.readShortBody();
      node.branches = plus(node.branches, { condition, body });
      node.end = this.position;
    } while (this.accept('elif'));
    if (this.accept('else')) {
      if (!needsFi) this.skipSeparators();
      needsFi ||= this.peekKeyword() !== '{';
      node.otherwise = needsFi ? this.readList(Closer.Fi) : this.readBraceBody();
    }
    if (needsFi) this.expect('fi', node.start, 'if');
    if (needsFi || node.otherwise) node.end = this.position;
    return node;
  }

  /** The `{ ... }` or single command that stands for `then ... fi` or `do ... done`. */
  private readShortBody(): Command[] {
    if (this.peekKeyword() === '{') return this.readBraceBody();
    const command = this.peekCloser(this.at(this.position)) === Closer.None ? this.readChain() : undefined;
    return command ? [command] : [];
  }

  private readLoop(start: number, keyword: string, head: Pick<Loop, 'variables' | 'words' | 'condition'>): Loop {
    this.skipSeparators();
    let body: Command[];
    if (this.accept('do')) {
      body = this.readList(Closer.Done);
      this.expect('done', start, keyword);
    } else if (keyword === 'foreach' && this.peekKeyword() !== '{') {
      body = this.readList(Closer.End);
      this.expect('end', start, keyword);
    } else {
      if (!this.zsh && this.peekKeyword() !== '{') this.reportUnclosed(start, keyword, 'do');
      body = this.readShortBody();
    }
    return {
      kind: 'loop',
      start,
      end: this.position,
      variables: head.variables,
      words: head.words,
      condition: head.condition,
      body,
    };
  }

  private readWhile(keyword: string): Loop {
    const start = this.position;
    this.position += keyword.length;
    return this.readLoop(start, keyword, {
      variables: NONE,
      words: NONE,
      condition: this.readList(Closer.Do, this.zsh),
    });
  }

  private readRepeat(): Loop {
    const start = this.position;
    this.position += 'repeat'.length;
    this.skipBlanks();
    return this.readLoop(start, 'repeat', { variables: NONE, words: [this.readWord(Place.Ordinary)], condition: [] });
  }

  private readFor(keyword: string): Loop {
    const start = this.position;
    this.position += keyword.length;
    this.skipBlanks();
    const arithmetic = this.readArithmeticWord();
    if (arithmetic) return this.readLoop(start, keyword, { variables: NONE, words: [arithmetic], condition: [] });

    const variables: Word[] = [];
    while (
      !isDelimiter(this.skipBlanks()) &&
      (variables.length === 0 || !['in', 'do', '{'].includes(this.peekKeyword()))
    ) {
      const variable = this.readLoopVariable();
      if (variable.end === variable.start) break;
      variables.push(variable);
    }
    let words: Word[] | undefined;
    if (this.at(this.position) === Char.OpenParen) {
      this.position++;
      words = this.readWords(true);
      if (this.at(this.position) === Char.CloseParen) this.position++;
      else this.reportUnclosed(start, keyword, ')');
    } else {
      this.skipLines();
      if (this.accept('in')) words = this.readWords(false);
    }
    return this.readLoop(start, keyword, { variables, words, condition: [] });
  }

  private readLoopVariable(): Word {
    const start = this.position;
    while (!isDelimiter(this.at(this.position))) this.position++;
    return { start, end: this.position, quoted: false, expansions: NONE };
  }

  protected readWords(overLines: boolean): Word[] {
    let words: Word[] = [];
    for (;;) {
      if (overLines) this.skipLines();
      else this.skipBlanks();
      const word = this.readWord(Place.Ordinary);
      if (word.end === word.start) return words;
      words = plus(words, word);
    }
  }

  private readCase(): Case {
    const start = this.position;
    this.position += 'case'.length;
    this.skipBlanks();
    const subject = this.readWord(Place.Ordinary);
    this.skipSeparators();
    const braced = !this.accept('in') && this.accept('{');
    let arms: CaseArm[] = [];
    for (;;) {
      const code = this.skipSeparators();
      if (this.accept('esac') || ((braced || this.zsh) && this.accept('}'))) break;
      const arm = code === Char.End ? undefined : this.readCaseArm(braced);
      if (!arm) {
        this.reportUnclosed(start, 'case', braced ? '}' : 'esac');
        break;
      }
      arms = plus(arms, arm);
    }
    return { kind: 'case', start, end: this.position, subject, arms };
  }

  private readCaseArm(braced: boolean): CaseArm | undefined {
    const start = this.position;
    if (this.peekKeyword() === '}' && this.at(this.afterSpaces(start + 1)) === Char.Newline) return undefined;
    const isParenthesised = this.at(start) === Char.OpenParen && !this.opensPatternGroup();
    if (isParenthesised) this.position++;
    let patterns: Word[] = [];
    for (let code = this.skipBlanks(); code !== Char.CloseParen; code = this.skipBlanks()) {
      if (code === Char.Pipe || (code === Char.Newline && isParenthesised && this.zsh)) {
        this.position++;
        if (this.zsh) this.skipLines();
        continue;
      }
      const pattern = this.readWord(Place.Pattern);
      if (pattern.end === pattern.start) break;
      patterns = plus(patterns, pattern);
    }
    if (this.at(this.position) === Char.CloseParen) this.position++;
    else if (this.position === start) return undefined;
    else this.lastStray = this.position;

    const body = this.readList(Closer.CaseArm | Closer.Esac | (braced ? Closer.Brace : Closer.None));
    const terminatorStart = this.position;
    const closer = this.peekCloser(this.at(terminatorStart));
    if (closer === Closer.CaseArm) this.position += this.at(terminatorStart + 2) === Char.Ampersand ? 3 : 2;
    else if (closer !== Closer.Esac && !braced) return undefined;
    const fallsThrough = closer === Closer.CaseArm && this.at(this.position - 1) !== Char.Semicolon;
    return { patterns, body, fallsThrough };
  }

  /** In zsh's `(a|b)*)`, the parenthesis belongs to the pattern; in `(a|b) ...`, to the arm. */
  private opensPatternGroup(): boolean {
    if (!this.zsh) return false;
    const close = this.matching(this.position, Char.OpenParen, Char.CloseParen);
    if (close === -1) return false;
    const next = this.at(this.afterSpaces(close + 1));
    if (next === Char.CloseParen || next === Char.Pipe) return true;
    const adjacent = this.at(close + 1);
    return !isDelimiter(adjacent) || adjacent === Char.OpenParen || adjacent === Char.Less;
  }
}

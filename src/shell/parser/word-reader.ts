import { Char, isDelimiter, isDigit, isNameCharacter, isSpecialInWord } from './characters.js';
import { ExpansionReader, NONE } from './expansion-reader.js';
import type { Heredoc, Redirect, Word } from '../syntax.js';
import { unquote } from '../words.js';

/** Where a word stands decides what its parentheses and braces mean. */
export const enum Place {
  /** `(` opens a group only in an extended glob, or anywhere in zsh. */
  Ordinary,
  /** In a `case` pattern or `[[ ]]`: any `(` opens a group. */
  Pattern,
  /** After `=~`: a `|` belongs to the word too. */
  Regex,
  /** After `name=`: a `}` never closes a zsh block. */
  Value,
}

const EXTENDED_GLOBS: readonly Char[] = [Char.Question, Char.Star, Char.Plus, Char.At, Char.Bang];
const ZSH_WORD_ENDS: readonly Char[] = [Char.Semicolon, Char.Ampersand, Char.Less, Char.Greater];
const NUMERIC_GLOB = /<\d{0,20}-\d{0,20}>/y;
const SUBSCRIPT = /\[(?:[^[\]\\\n]|\\.|\[(?:[^[\]\n]|\[[^[\]\n]{0,80}\]){0,80}\]){0,200}\](?=\+?=)/y;
const NAMED_DESCRIPTOR = /\{\w{1,80}\}(?=[<>])/y;
const OPERATOR = /<<<|<<-?|<[&>]?|(?:&>>?|>>?&?)\|?/y;

/** Reads words, assignments and redirections. */
export abstract class WordReader extends ExpansionReader {
  /** Reads one word, which is empty if none starts at the cursor. */
  protected readWord(place: Place): Word {
    const start = this.position;
    const outer = this.beginWord();
    return this.endWord(start, this.readWordText(place), outer);
  }

  /** Returns whether any of it was quoted. */
  private readWordText(place: Place): boolean {
    const { text, limit } = this;
    const start = this.position;
    let quoted = false;
    let openBraces = 0;
    let position = start;
    while (position < limit) {
      const code: Char = text.charCodeAt(position);
      if (!isSpecialInWord(code)) {
        position++;
        continue;
      }
      if (code === Char.Space || code === Char.Newline) break;
      this.position = position;
      if (code === Char.OpenBrace) {
        openBraces++;
        position++;
      } else if (code === Char.CloseBrace) {
        // A word `}}` closes two blocks.
        const after = position + (position === start && this.at(position + 1) === Char.CloseBrace ? 2 : 1);
        const closesZshBlock = this.zsh && openBraces === 0 && place === Place.Ordinary && isDelimiter(this.at(after));
        if (closesZshBlock) break;
        if (openBraces > 0) openBraces--;
        position++;
      } else if (this.readQuoting(code, false)) {
        quoted ||= (code !== Char.Dollar && code !== Char.Backtick) || this.at(position + 1) === Char.Quote;
        position = this.position;
      } else if (this.readOperatorInWord(code, place, start)) {
        position = this.position;
      } else {
        break;
      }
    }
    this.position = position;
    return quoted;
  }

  /** Reads what would end the word, where it is part of it instead. */
  private readOperatorInWord(code: Char, place: Place, wordStart: number): boolean {
    const { position } = this;
    if (code === Char.OpenParen) {
      if (!this.opensGroup(place, wordStart)) return false;
      if (this.zsh && position === wordStart + 1 && this.at(wordStart) === Char.Equals && place !== Place.Regex) {
        this.position = wordStart;
        this.readSubstitution('process', ')');
      } else {
        this.readGroup(place);
      }
    } else if (code === Char.Pipe && place === Place.Regex && this.at(position + 1) !== Char.Pipe) {
      this.position++;
    } else if (code !== Char.Less && code !== Char.Greater) {
      return false;
    } else if (this.at(position + 1) === Char.OpenParen) {
      this.readSubstitution('process', ')');
    } else if (this.startsNumericGlob(position)) {
      this.position = NUMERIC_GLOB.lastIndex;
    } else {
      return false;
    }
    return true;
  }

  private opensGroup(place: Place, wordStart: number): boolean {
    if (place === Place.Pattern || place === Place.Regex) return true;
    if (this.at(this.position + 1) === Char.CloseParen && place === Place.Ordinary) return false;
    return this.zsh || (this.position > wordStart && EXTENDED_GLOBS.includes(this.at(this.position - 1)));
  }

  private startsNumericGlob(position: number): boolean {
    NUMERIC_GLOB.lastIndex = position;
    return this.zsh && NUMERIC_GLOB.test(this.text) && NUMERIC_GLOB.lastIndex <= this.limit;
  }

  /** Reads a parenthesised part of a pattern, inside which blanks and `|` are ordinary. */
  private readGroup(place: Place): void {
    const start = this.position;
    let depth = 0;
    for (let code = this.at(start); code !== Char.End; code = this.at(this.position)) {
      if (this.readQuoting(code, false)) continue;
      if (this.startsNumericGlob(this.position)) {
        this.position = NUMERIC_GLOB.lastIndex;
        continue;
      }
      // zsh lets an operator, or `()`, end the word, open group or not.
      if (
        this.zsh &&
        place !== Place.Regex &&
        ZSH_WORD_ENDS.includes(code) &&
        this.at(this.position + 1) !== Char.OpenParen
      )
        return;
      if (
        this.zsh &&
        place === Place.Ordinary &&
        code === Char.OpenParen &&
        this.at(this.position + 1) === Char.CloseParen
      )
        return;
      this.position++;
      if (code === Char.OpenParen) depth++;
      else if (code === Char.CloseParen && --depth === 0) return;
    }
    this.reportUnclosed(start, '(', ')');
  }

  /** Reads `name=value`, `name[key]+=value` or `name=(...)`. Stays where it is if there is no assignment. */
  protected readAssignment(): Word | undefined {
    const start = this.position;
    let position = start;
    while (isNameCharacter(this.at(position))) position++;
    if (position === start || (isDigit(this.at(start)) && !this.zsh)) return undefined;
    const nameEnd = position;
    if (this.at(position) === Char.OpenBracket) {
      SUBSCRIPT.lastIndex = position;
      if (!SUBSCRIPT.test(this.text)) return undefined;
      position = SUBSCRIPT.lastIndex;
    }
    const subscriptEnd = position;
    if (this.at(position) === Char.Plus) position++;
    if (this.at(position) !== Char.Equals) return undefined;

    const outer = this.beginWord();
    if (subscriptEnd > nameEnd)
      this.confined({ start: nameEnd, end: subscriptEnd }, () => {
        this.readSubscript();
      });
    this.position = position + 1;
    const quoted = this.at(this.position) === Char.OpenParen ? this.readArray() : this.readWordText(Place.Value);
    return this.endWord(start, quoted, outer);
  }

  private readSubscript(): void {
    for (let code = this.at(this.position); code !== Char.End; code = this.at(this.position)) {
      if (!this.readQuoting(code, false)) this.position++;
    }
  }

  /** Reads the `(...)` of an array into the current word. Returns whether any of it was quoted. */
  private readArray(): boolean {
    const start = this.position++;
    let quoted = false;
    for (let code = this.skipLines(); code !== Char.CloseParen; code = this.skipLines()) {
      if (code === Char.End) {
        this.reportUnclosed(start, '(', ')');
        return quoted;
      }
      const before = this.position;
      quoted = this.readWordText(Place.Pattern) || quoted;
      if (this.position === before) this.position++;
    }
    this.position++;
    return quoted;
  }

  /** Reads a word, with the array that follows it in `local "$name"=(...)` or `eval name=(...)`. */
  protected readArgument(mayBeArray: boolean): Word {
    const start = this.position;
    const outer = this.beginWord();
    let quoted = this.readWordText(Place.Ordinary);
    if (
      mayBeArray &&
      this.at(this.position) === Char.OpenParen &&
      this.position > start &&
      this.at(this.position - 1) === Char.Equals
    ) {
      quoted = this.readArray() || quoted;
    }
    return this.endWord(start, quoted, outer);
  }

  /** Reads a redirection, given its first character. Stays where it is if there is none. */
  protected readRedirect(first: Char): Redirect | undefined {
    const start = this.position;
    const operatorStart = this.afterDescriptor(first);
    const code = this.at(operatorStart);
    const next = this.at(operatorStart + 1);
    const isOperator =
      code === Char.Ampersand
        ? next === Char.Greater && operatorStart === start
        : (code === Char.Less || code === Char.Greater) &&
          next !== Char.OpenParen &&
          !this.startsNumericGlob(operatorStart);
    if (!isOperator) return undefined;

    OPERATOR.lastIndex = operatorStart;
    OPERATOR.test(this.text);
    this.position = Math.min(OPERATOR.lastIndex, this.limit);
    const operator = this.text.slice(operatorStart, this.position);
    if (this.zsh && code !== Char.Less && this.at(this.position) === Char.Bang) this.position++;
    this.skipBlanks();
    const target = this.readWord(Place.Ordinary);
    const isHeredoc = (operator === '<<' || operator === '<<-') && target.end > target.start;
    const heredoc = isHeredoc ? this.expectHeredoc(operatorStart, operator, target) : undefined;
    return { start, end: target.end, descriptor: this.text.slice(start, operatorStart), operator, target, heredoc };
  }

  private afterDescriptor(first: Char): number {
    let position = this.position;
    if (first === Char.OpenBrace) {
      NAMED_DESCRIPTOR.lastIndex = position;
      return NAMED_DESCRIPTOR.test(this.text) ? NAMED_DESCRIPTOR.lastIndex : position;
    }
    while (isDigit(this.at(position))) position++;
    return position;
  }

  private expectHeredoc(start: number, operator: string, delimiter: Word): Heredoc {
    const heredoc: Heredoc = {
      start,
      delimiter: unquote(this.text, delimiter),
      expands: !delimiter.quoted,
      stripsTabs: operator === '<<-',
      body: { start: delimiter.end, end: delimiter.end, quoted: true, expansions: NONE },
    };
    this.heredocs.push(heredoc);
    this.pendingHeredocs.push(heredoc);
    return heredoc;
  }
}

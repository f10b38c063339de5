import { plus } from '../../text/lists.js';
import { Char, isDigit, isNameCharacter } from './characters.js';
import { CompoundReader } from './compound-reader.js';
import { NONE } from './expansion-reader.js';
import { Closer } from './keywords.js';
import type { Command, FunctionDefinition, Redirect, Word } from '../syntax.js';
import { Place } from './word-reader.js';
import { literal } from '../words.js';

const DECLARATIONS = new Set(['local', 'declare', 'typeset', 'export', 'readonly', 'integer', 'float', 'private']);
const ESCAPED_ARRAY = /[\w\\\u0080-\uffff]{1,200}\+?=\(/y;
const TEST_NAME =
  /@test[ \t]+(?:"[^"\n]{0,500}"|'[^'\n]{0,500}'|[^\n]{1,500}?)[ \t]{1,80}(?=\{\s)|@test[^\n]{1,500} \{[^\s][^\n]{0,500}\}(?=[ \t]*[#\n])/y;

/** The top layer of the parser: commands and function definitions. One instance reads one text, once. */
export class Parser extends CompoundReader {
  readonly functions: FunctionDefinition[] = [];
  /** The start of the line after the first `exit` or `exec PROGRAM` that always runs. The shell reads no further. */
  unreachableFrom: number | undefined = undefined;
  private currentFunction: FunctionDefinition | undefined = undefined;

  readScript(): Command[] {
    const body: Command[] = [];
    for (let code = this.skipSeparators(); code !== Char.End; code = this.skipSeparators()) {
      const command = this.peekCloser(code) === Closer.None ? this.readStatement() : undefined;
      if (!command) {
        this.skipStray();
        continue;
      }
      body.push(command);
      if (this.unreachableFrom === undefined && !this.unclosed && this.endsScript(command)) this.markUnreachable();
    }
    return body;
  }

  private endsScript(command: Command): boolean {
    if (command.kind === 'chain') return command.commands.slice(-2).every((link) => this.endsScript(link));
    if (command.kind !== 'simple' || !command.words[0] || command.words[0].end - command.words[0].start > 8)
      return false;
    const name = literal(this.text, command.words[0]);
    return name === 'exit' || (name === 'exec' && command.words.length > 1);
  }

  private markUnreachable(): void {
    if (this.skipBlanks() === Char.Newline) this.readNewline();
    this.unreachableFrom = this.position;
  }

  protected override readCommand(): Command | undefined {
    const code = this.skipBlanks();
    const start = this.position;
    if (code === Char.At && this.skipTestName())
      return this.readCommand() ?? { kind: 'group', start, end: this.position, subshell: false, body: [] };
    const keyword = this.peekKeyword();
    if (keyword === '' && code !== Char.OpenParen) return this.readSimpleCommand();
    if (this.peekCloser(code) !== Closer.None) return undefined;
    if (keyword === 'function') return this.readKeywordFunction();
    if (code === Char.OpenParen && this.zsh && this.at(this.position + 1) === Char.CloseParen) {
      this.position += 2;
      return this.readFunctionBody(start, []);
    }
    this.enter();
    const command = code === Char.OpenParen ? this.readParenthesised() : this.readCompound(keyword);
    this.leave();
    return command ? this.withRedirects(command) : this.readSimpleCommand();
  }

  /** bats rewrites each `@test NAME {` line before bash sees it, so neither the name nor a body on that line need be shell. */
  private skipTestName(): boolean {
    TEST_NAME.lastIndex = this.position;
    if (!TEST_NAME.test(this.text) || TEST_NAME.lastIndex >= this.limit) return false;
    this.position = TEST_NAME.lastIndex;
    return true;
  }

  private readOptionalRedirect(code: Char): Redirect | undefined {
    const mayRedirect =
      code === Char.Greater ||
      code === Char.Less ||
      code === Char.Ampersand ||
      isDigit(code) ||
      code === Char.OpenBrace;
    return mayRedirect ? this.readRedirect(code) : undefined;
  }

  private withRedirects(command: Command): Command {
    let redirects: Redirect[] | undefined;
    let end = command.end;
    for (
      let redirect = this.readOptionalRedirect(this.skipBlanks());
      redirect;
      redirect = this.readOptionalRedirect(this.skipBlanks())
    ) {
      redirects = plus(redirects, redirect);
      end = redirect.end;
    }
    return redirects ? { kind: 'redirected', start: command.start, end, command, redirects } : command;
  }

  private readSimpleCommand(): Command | undefined {
    const start = this.position;
    let end = start;
    let assignments: Word[] | undefined;
    let words: Word[] | undefined;
    let redirects: Redirect[] | undefined;
    for (let code = this.at(start); code !== Char.Newline && code !== Char.Semicolon; code = this.skipBlanks()) {
      const redirect = this.readOptionalRedirect(code);
      if (redirect) {
        redirects = plus(redirects, redirect);
        end = redirect.end;
        continue;
      }
      if (code === Char.OpenParen && words && !assignments && (words.length === 1 || this.zsh)) {
        const afterParens = this.afterEmptyParens(this.position);
        if (afterParens !== -1) {
          this.position = afterParens;
          return this.readFunctionBody(start, words);
        }
      }
      if (this.startsCompound(code, start, words)) break;
      const assignment = isNameCharacter(code) && (!words || this.declares(words)) ? this.readAssignment() : undefined;
      const word =
        assignment ?? this.readArgument(!this.zsh || (words ? this.declares(words) : this.startsEscapedArray()));
      if (word.end === word.start) break;
      if (assignment && !words) assignments = plus(assignments, word);
      else words = plus(words, word);
      end = word.end;
    }
    if (end === start) return undefined;
    return {
      kind: 'simple',
      start,
      end,
      assignments: assignments ?? NONE,
      words: words ?? NONE,
      redirects: redirects ?? NONE,
    };
  }

  /** zsh takes `a\b=()` for an array, and any other odd word before `()` for a function's name. */
  private startsEscapedArray(): boolean {
    ESCAPED_ARRAY.lastIndex = this.position;
    return ESCAPED_ARRAY.test(this.text);
  }

  private declares(words: Word[]): boolean {
    const name = words[0];
    return name !== undefined && name.end - name.start >= 5 && DECLARATIONS.has(this.text.slice(name.start, name.end));
  }

  /** A block may follow bash's `coproc NAME`, and in zsh any keyword a leading redirection or assignment. */
  private startsCompound(code: Char, start: number, words: Word[] | undefined): boolean {
    if (this.position === start) return false;
    if (!words) return this.zsh && (code === Char.OpenParen || this.peekKeyword() !== '');
    if (code !== Char.OpenBrace || this.peekKeyword() !== '{') return false;
    return words.length === 1 && /coproc\s+$/.test(this.text.slice(Math.max(0, start - 16), start));
  }

  private readKeywordFunction(): Command {
    const start = this.position;
    this.position += 'function'.length;
    const names: Word[] = [];
    for (
      let code = this.skipBlanks();
      code !== Char.OpenParen && !this.opensFunctionBody(code);
      code = this.skipBlanks()
    ) {
      const name = this.readWord(Place.Ordinary);
      if (name.end === name.start) break;
      const isOption = this.zsh && names.length === 0 && /^(?:-T|--)$/.test(this.text.slice(name.start, name.end));
      if (!isOption) names.push(name);
      if (!this.zsh) break;
    }
    const afterParens = this.afterEmptyParens(this.position);
    if (afterParens !== -1) this.position = afterParens;
    return this.readFunctionBody(start, names);
  }

  /** `function {a,b}_x {` names two functions before its body opens. */
  private opensFunctionBody(code: Char): boolean {
    return (
      code === Char.OpenBrace &&
      !/^\{[^\s{}]*(?:,|\.\.)[^\s{}]*\}/.test(this.text.slice(this.position, this.position + 200))
    );
  }

  private readBody(definition: FunctionDefinition): void {
    // The braces of a body count as its level.
    const isBraced = this.peekKeyword() === '{';
    if (!isBraced) this.enter();
    const body = this.readCommand();
    if (!isBraced) this.leave();
    if (!body) return;
    definition.body = body.kind === 'group' && !body.subshell ? body.body : [body];
    definition.end = body.end;
  }

  private readFunctionBody(start: number, names: Word[]): Command {
    const parent = this.currentFunction;
    const definition: FunctionDefinition = {
      kind: 'function',
      start,
      end: this.position,
      names,
      bodyStart: start,
      body: [],
      words: NONE,
      parent,
    };
    if (names.length > 0) {
      this.functions.push(definition);
      this.currentFunction = definition;
    }
    if (this.zsh) this.skipSeparators();
    else this.skipLines();
    definition.bodyStart = this.position;
    this.readBody(definition);
    this.currentFunction = parent;
    if (names.length > 0) return definition;
    definition.words = this.readWords(false);
    definition.end = definition.words.at(-1)?.end ?? definition.end;
    return this.withRedirects(definition);
  }
}

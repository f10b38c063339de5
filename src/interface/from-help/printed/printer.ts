/** Works out what `echo`, `printf`, a here-document or a helper would show, without running it. */
import type { ShellFile } from '../../../comments/shell-file.js';
import { baseName } from '../../../shell/dialect.js';
import { isHelpFunctionName } from '../../../shell/facts/help-regions.js';
import { PRINTERS } from '../../../shell/facts/output.js';
import { DECLARATIONS } from '../../../shell/facts/variable-index.js';
import { type Run, runsOf } from '../../../shell/runs.js';
import type { Expansion, Heredoc, SimpleCommand, Word } from '../../../shell/syntax.js';
import { callOf } from '../../../shell/walk.js';
import { literal, soleParameter, source, splitAssignment } from '../../../shell/words.js';
import { wordsOfName } from '../../../text/strings.js';
import { isOwnName } from '../../own-name.js';
import { type HelpLine, LineWriter } from '../help-line.js';

const STYLES = new Set(
  (
    'black red green yellow blue magenta purple cyan white gray grey bold dim italic underline ul reset normal norm nc noc ' +
    'color colour colors col clr fg bg off endc rst sgr tty'
  ).split(' '),
);
const ESCAPE_SEQUENCE = /\\(?:e|E|0?33|x1[bB])[[(]/;
const ECHO_FLAG = /^-(?:[neErPl]+|u2|-)$/;
const CONVERSION = /%(?:%|(?<left>-)?(?<width>\d+|\*)?(?:\.\d+)?[sbdiq])/g;
const TRANSLATORS = new Set(['gettext', 'eval_gettext', '_']);
const FUNCTION_NAMES = new Set(['FUNCNAME', 'funcstack']);
const WIDEST_COLUMN = 80;
const SHORTEST_HELP = 8;

/** What `printf` or `echo -e` puts into a here-document has its escapes acted on, unlike the rest. */
type PrintedRun = Run & { hasEscapes?: boolean };

const isRun = (part: Run | Expansion): part is Run => 'text' in part;

export class Printer {
  private readonly writer = new LineWriter();
  private readonly text: string;

  /** `functionName` is that of the function which prints. `zeroIsFunction` is for zsh, whose `$0` may be that too. */
  constructor(
    private readonly file: ShellFile,
    private readonly functionName: string | undefined,
    private readonly zeroIsFunction: boolean,
  ) {
    this.text = file.text;
  }

  get lines(): HelpLine[] {
    this.writer.flush();
    return this.writer.lines;
  }

  print(command: SimpleCommand): void {
    const { name, args } = callOf(this.text, command);
    this.writer.command = command;
    if (name === 'echo' || name === 'print') this.echo(args, command);
    else if (name === 'printf') this.printf(args);
    else if (command.words.length === 0) this.assigned(command.assignments);
    else if (DECLARATIONS.has(name ?? '')) this.assigned(args);
    else if (name !== 'read') this.helper(args);
    for (const { heredoc, operator, target } of command.redirects) {
      if (heredoc) this.heredoc(heredoc);
      else if (operator === '<<<') this.helper([target]);
    }
  }

  private runs(word: Word, isHeredoc = false): PrintedRun[] {
    const parts = runsOf(this.text, word, isHeredoc);
    return parts.flatMap((part, index) => (isRun(part) ? part : this.expand(part, parts[index + 1])));
  }

  private expand(expansion: Expansion, next: Run | Expansion | undefined): PrintedRun[] {
    const as = (text: string): PrintedRun[] => [{ text, offset: expansion.start }];
    if (expansion.kind === 'substitution') {
      const [only] = expansion.body;
      const call = only?.kind === 'simple' ? callOf(this.text, only) : undefined;
      if (call?.name === 'tput') return [];
      const heredoc = only?.kind === 'simple' && call?.name === 'cat' ? only.redirects[0]?.heredoc : undefined;
      if (heredoc && call?.args.length === 0) return this.heredocRuns(heredoc);
      // `$(printf "${BOLD}lend${PLAIN}")` only lets a here-document have colours.
      const [shown, more] = PRINTERS.has(call?.name ?? '')
        ? (call?.args.filter((word) => !ECHO_FLAG.test(source(this.text, word))) ?? [])
        : [];
      if (shown?.quoted && !more && expansion.body.length === 1)
        return this.runs(shown).map((run) => ({ ...run, hasEscapes: true }));
      // `$(green --all)`.
      if (call && STYLES.has(call.name ?? '') && call.args.length === 1 && call.args[0]) return this.runs(call.args[0]);
      if (TRANSLATORS.has(call?.name ?? '') && call?.args[0]) return this.runs(call.args[0]);
    } else if (expansion.kind === 'parameter') {
      const isFunction = FUNCTION_NAMES.has(expansion.name) || (expansion.name === '0' && this.zeroIsFunction);
      if (isFunction && this.functionName !== undefined) return as(this.functionName);
      if (this.holdsHelp(expansion.name)) return [];
      const options = this.optionsIn(expansion.name);
      if (options) return runsOf(this.text, options, false).filter(isRun);
      // `${B}-v` and `${B}Usage:` are set in bold, by a variable of any name.
      const opensWord =
        next &&
        isRun(next) &&
        /^(?:--?\w|usage)/i.test(next.text) &&
        /[\s"'[|,]/.test(this.text.charAt(expansion.start - 1));
      if (
        !isOwnName(this.file, expansion) &&
        (this.isStyle(expansion.name) || (opensWord && (expansion.name.length < 3 || this.opensLine(expansion))))
      )
        return [];
    }
    if (isOwnName(this.file, expansion)) return as(baseName(this.file.fileName) || '$0');
    return as(source(this.text, expansion).replace(/\s+/g, ' '));
  }

  /** Such a variable's text is a passage of its own. */
  private holdsHelp(name: string): boolean {
    const writes = isHelpFunctionName(name) ? this.file.facts.variables.writesOf(name).slice(0, 8) : [];
    return writes.some(
      ({ value }) =>
        value?.quoted &&
        value.expansions.reduce((rest, part) => rest - (part.end - part.start), value.end - value.start) >
          SHORTEST_HELP &&
        value.expansions.every((part) => part.kind === 'parameter' || isOwnName(this.file, part)),
    );
  }

  private opensLine({ start }: Expansion): boolean {
    return /[\n"'][ \t]+$/.test(this.text.slice(Math.max(0, start - 20), start));
  }

  private heredocRuns({ body, expands }: Heredoc): PrintedRun[] {
    return expands ? this.runs(body, true) : [{ text: source(this.text, body), offset: body.start }];
  }

  /** The one literal of a variable that holds a part of a synopsis. */
  private optionsIn(name: string): Word | undefined {
    const [only, second] = /opt|flag|arg/i.test(name) ? this.file.facts.variables.writesOf(name) : [];
    return !second && /^\[?--?\w.* .*[>\]]$|^--\w[\w-]*$/.test(literal(this.text, only?.value)?.slice(0, 300) ?? '')
      ? only?.value
      : undefined;
  }

  private isStyle(name: string): boolean {
    const writes = this.file.facts.variables.writesOf(name).slice(0, 8);
    const setsEscape = ({ expansions, ...span }: Word): boolean =>
      expansions.some(
        (part) =>
          part.kind === 'substitution' &&
          part.body[0]?.kind === 'simple' &&
          callOf(this.text, part.body[0]).name === 'tput',
      ) ||
      (span.end - span.start < 40 && ESCAPE_SEQUENCE.test(source(this.text, span)));
    if (writes.some(({ value }) => value && setsEscape(value))) return true;
    const words = wordsOfName(name);
    return (
      words.length <= 3 &&
      words.some((word) => STYLES.has(word)) &&
      writes.every(({ value }) => !literal(this.text, value))
    );
  }

  private words(words: readonly Word[], separator: string): void {
    words.forEach((word, index) => {
      if (index > 0) this.writer.write({ text: separator, offset: word.start - separator.length });
      for (const run of this.runs(word)) this.writer.write(run, true);
    });
  }

  private echo(args: readonly Word[], command: SimpleCommand): void {
    const first = args.findIndex((word) => word.end - word.start > 5 || !ECHO_FLAG.test(source(this.text, word)));
    const flags = (first === -1 ? args : args.slice(0, first)).map((word) => source(this.text, word)).join('');
    this.words(first === -1 ? [] : args.slice(first), flags.includes('l') ? '\n' : ' ');
    if (!flags.includes('n')) this.writer.endLine(command.end);
  }

  private printf(args: readonly Word[]): void {
    const flag = literal(this.text, args[0]);
    const [format, ...values] = args.slice(flag === '-v' ? 2 : flag === '--' ? 1 : 0);
    const runs = format ? this.runs(format) : [];
    let next = 0;
    const convert = ({ 0: conversion, groups: { width } = {} }: RegExpExecArray, offset: number): void => {
      if (width === '*') next++;
      const before = this.writer.written.length;
      const value = conversion === '%%' ? undefined : values[next++];
      if (value) this.words([value], '');
      else if (conversion === '%%') this.writer.write({ text: '%', offset });
      const padding =
        Math.min(Number(width === '*' ? 0 : width), WIDEST_COLUMN) - (this.writer.written.length - before);
      // A column is set apart from the next, however long its value.
      if (width !== undefined) this.writer.write({ text: ' '.repeat(Math.max(padding, value ? 2 : 0)), offset });
    };
    for (let before = -1; before < next && (before === -1 || next < values.length);) {
      before = next;
      for (const { text, offset } of runs) {
        let from = 0;
        for (const match of text.matchAll(CONVERSION)) {
          this.writer.write({ text: text.slice(from, match.index), offset: offset + from }, true);
          convert(match, offset + match.index);
          from = match.index + match[0].length;
        }
        this.writer.write({ text: text.slice(from), offset: offset + from }, true);
      }
    }
  }

  private assigned(words: readonly Word[]): void {
    for (const word of words) {
      const { name = '', value } = { ...splitAssignment(this.text, word) };
      // An array of options is data, such as a completion's, unless its name says otherwise.
      if (value && this.text[value.start] === '(' && !isHelpFunctionName(name)) continue;
      const [first] = value?.expansions ?? [];
      const isOutput =
        first?.kind === 'substitution' && first.start <= (value?.start ?? 0) + 1 && !isOwnName(this.file, first);
      if (!value?.quoted || isOutput) continue;
      this.words([value], '');
      this.writer.flush();
    }
  }

  /** A function of the script's own, which is taken to print its strings as the columns of one line. */
  private helper(args: readonly Word[]): void {
    if (!args.some((word) => word.quoted) || (args.length === 1 && soleParameter(this.text, args[0]))) return;
    const first = args.findIndex((word) => word.quoted || /^--\w/.test(source(this.text, word)));
    this.words(args.slice(first), '  ');
    this.writer.endLine(args.at(-1)?.end ?? 0);
  }

  private heredoc(heredoc: Heredoc): void {
    const start = this.writer.lines.length;
    for (const run of this.heredocRuns(heredoc)) this.writer.write(run, run.hasEscapes);
    this.writer.flush();
    for (const line of heredoc.stripsTabs ? this.writer.lines.slice(start) : []) {
      const tabs = /^\t*/.exec(line.text)?.[0].length ?? 0;
      line.text = line.text.slice(tabs);
      line.columns = line.columns.map((column) => column - tabs);
    }
  }
}

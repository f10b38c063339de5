/** Gathers all that a script says about how to call it, and tells the script's usage from a function's. */
import type { Block } from '../../comments/blocks.js';
import type { FunctionEntry } from '../../comments/ownership.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { isOwnNameExpansion, namesFile } from '../../doc/program-name.js';
import { HEADING_WORD, commandWords, usageSections } from '../../doc/usage.js';
import { functionName } from '../../shell/facts/scope.js';
import type { FunctionDefinition, SimpleCommand, Span } from '../../shell/syntax.js';
import { commandsHolding } from '../../shell/walk.js';
import { source } from '../../shell/words.js';
import { Attached } from '../../text/attached.js';
import { groupBy } from '../../text/group-by.js';
import { cached, once } from '../../text/once.js';
import { type HelpLine, linesOfDoc } from './help-line.js';
import { type Layout, readLayout } from './layout.js';
import { showsSetting } from './layouts/rows.js';
import { complaintsOf } from './printed/complaints.js';
import { type Passage, findPassages } from './printed/passages.js';

export interface HelpText extends Layout {
  /** Absent for a comment. */
  passage: Passage | undefined;
  /** The function that it describes; absent for the script. */
  subject: FunctionDefinition | undefined;
}

/** The words of a text's first synopsis, from the program's name on. */
export function firstCommandOf({ synopses }: Layout): string[] {
  const [first] = (synopses.find(({ isHeaded }) => isHeaded) ?? synopses[0])?.parts ?? [];
  return first ? commandWords({ text: first.line.text.slice(first.column) }) : [];
}

const listsAnything = ({ synopses, rows }: Layout): boolean => synopses.length > 0 || rows.some(({ isSure }) => isSure);

const LONGEST_CALL = 300;
/** After the script's name, any word but the verb of a sentence about it. */
const CALL_ARGUMENT = /^(?!(?:is|must|needs|requires|takes|expects|can|cannot|should|failed)$)\S/;
const LINES_OF_EXPLANATION = 3;

export class Help {
  constructor(private readonly file: ShellFile) {}

  readonly namesScript = (words: readonly string[]): boolean =>
    isOwnNameExpansion(words[0] ?? '') || namesFile(words, this.file.fileName);

  readonly header = once((): HelpText | undefined => {
    const lines = this.file.header?.lines;
    return lines && this.helpText(linesOfDoc(lines), undefined);
  });

  /** Every text that is printed near a word such as "usage", whatever it turns out to be. */
  readonly candidates = once((): HelpText[] =>
    (this.file.script.dialect === 'bats' ? [] : findPassages(this.file)).map((passage) =>
      this.helpText(passage.lines, passage),
    ),
  );

  /** The usage texts that the code prints, and its answers to a call for help. */
  readonly printed = once((): HelpText[] =>
    this.candidates().filter(
      (text) =>
        text.passage?.isAnswer ||
        (text.usage
          ? !this.isHint(text)
          : this.isOptionTable(text) || this.isCommandTable(text) || this.isBareSynopsis(text)),
    ),
  );

  /** The commands that print those texts. */
  readonly commands = once((): SimpleCommand[] => [
    ...new Set(this.printed().flatMap(({ passage }) => passage?.commands ?? [])),
  ]);

  /** Whether a line shows a call of the script. */
  readonly showsCall = ({ text }: HelpLine): boolean => {
    const words = text.slice(0, LONGEST_CALL).split(/\s+/);
    return words.some(
      (word, index) =>
        (index === 0 || /[.$/_-]/.test(word)) &&
        !word.endsWith(':') &&
        CALL_ARGUMENT.test(words[index + 1] ?? '') &&
        this.namesScript([word]),
    );
  };

  /** The answers to a wrong call that show a right one, or are long enough to explain it. */
  readonly explanations = once((): HelpLine[][] =>
    complaintsOf(this.file).filter((lines) => lines.length >= LINES_OF_EXPLANATION || lines.some(this.showsCall)),
  );

  /** The header and the printed texts, where they describe the script itself. */
  readonly ofScript = once((): HelpText[] =>
    [this.header() ?? [], this.printed()].flat().filter((text) => !text.subject),
  );

  /** Where the printed texts are written, in order. */
  readonly spans = once((): Span[] =>
    this.printed()
      .filter(listsAnything)
      .flatMap(({ passage }) => passage?.commands ?? [])
      .flatMap((command) => [command, ...command.redirects.flatMap(({ heredoc }) => heredoc?.body ?? [])])
      .sort((a, b) => a.start - b.start),
  );

  private readonly byOwner = once(() => groupBy(this.candidates(), ({ passage }) => passage?.owner));

  printedBy(definition: FunctionDefinition): readonly HelpText[] {
    return this.byOwner().get(definition) ?? [];
  }

  /** A function's doc, laid out. */
  ofDoc({ doc, names, definition }: FunctionEntry): HelpText | undefined {
    const isOwnName = (word: string): boolean => names.includes(word.replace(/\(\)$/, ''));
    return (
      doc && Object.assign(readLayout(linesOfDoc(doc.lines), isOwnName), { passage: undefined, subject: definition })
    );
  }

  private isOptionTable({ rows }: HelpText): boolean {
    const options = rows.filter(
      ({ kind, isSure, section }) => kind === 'option' && isSure && section.kind === 'options',
    );
    return options.length > 1 && options.filter(showsSetting).length * 2 < options.length;
  }

  /** `$0 [-n] FILE`, with no word such as "usage" before it. */
  private isBareSynopsis(text: HelpText): boolean {
    const words = firstCommandOf(text);
    return (
      text.synopses[0]?.parts[0]?.line === text.lines[0] &&
      this.namesScript(words) &&
      words.some((word) => word.startsWith('[-'))
    );
  }

  private isCommandTable({ rows, synopses }: HelpText): boolean {
    return synopses.length > 0 && rows.filter(({ kind, isSure }) => kind === 'word' && isSure).length > 2;
  }

  /** An installer ends by telling how to call what it installed. A script's own usage answers a call for help, or a wrong call. */
  private isHint(text: HelpText): boolean {
    const words = firstCommandOf(text);
    const { subject, passage } = text;
    const [first] = passage?.commands ?? [];
    if (!first || subject !== undefined || /[$%`]/.test(words[0] ?? '$') || this.namesScript(words)) return false;
    const path = commandsHolding(this.file.script.body, first.start);
    const isAssigned = path.some(
      (command) => command.kind === 'simple' && (command !== first || command.words.length === 0),
    );
    const isAllOfFunction = passage?.owner && passage.owner.body.length - passage.commands.length <= 1;
    const header = this.header();
    return (
      !isAssigned &&
      ((path.length === (passage?.owner ? 2 : 1) && !isAllOfFunction) ||
        (!!header?.usage && this.namesScript(firstCommandOf(header))))
    );
  }

  /** In a module of a larger tool, `lend_help` prints "Usage: tool lend" for the function `lend`. */
  private moduleCommand(
    [, word = '']: readonly string[],
    passage: Passage | undefined,
  ): FunctionDefinition | undefined {
    const { facts, text } = this.file;
    const [printer] = passage?.owner?.names ?? [];
    const [command] = printer && functionName(text, printer).includes(word) ? facts.functionsNamed(word) : [];
    return command && !facts.topLevel.takesArguments ? command : undefined;
  }

  /** A comment further down that gives the script's usage, as above its parser. */
  readonly laterUsage = once((): HelpText | undefined => {
    const { blocks, text, header } = this.file;
    const headerEnd = header?.lines.at(-1)?.end ?? 0;
    const showsUsage = ({ docLines }: Block): boolean =>
      usageSections(docLines).some(({ synopses: [first] }) => first && this.namesScript(commandWords(first)));
    const block = blocks.all.find(
      (each) => each.start > headerEnd && HEADING_WORD.test(source(text, each)) && showsUsage(each),
    );
    return block && this.helpText(linesOfDoc(block.docLines), undefined);
  });

  private helpText(lines: Passage['lines'], passage: Passage | undefined): HelpText {
    const { file } = this;
    const layout = readLayout(lines, (word) => this.namesScript([word]));
    const words = firstCommandOf(layout);
    const isScript = file.hasShebang && this.namesScript(words) && file.facts.topLevel.takesArguments;
    const named = file.facts.functionsNamed((words[0] ?? '').replace(/\(\)$|:$/, ''))[0];
    const subject = isScript ? undefined : (named ?? this.moduleCommand(words, passage));
    return Object.assign(layout, { passage, subject });
  }
}

const helps = new Attached<ShellFile, Help>();

export function helpOf(file: ShellFile): Help {
  return cached(helps, file, () => new Help(file));
}

/** Finds the texts that a script prints to explain itself. */
import type { ShellFile } from '../../../comments/shell-file.js';
import { isHelpArm, isHelpFunctionName, testsForHelp } from '../../../shell/facts/help-regions.js';
import { functionName } from '../../../shell/facts/scope.js';
import type { Command, FunctionDefinition, SimpleCommand } from '../../../shell/syntax.js';
import { callOf, childLists, substitutionsOf, testWords } from '../../../shell/walk.js';
import { literal, soleParameter, source } from '../../../shell/words.js';
import { countAtMost } from '../../../text/lines.js';
import { spanAt } from '../../../text/spans.js';
import type { HelpLine } from '../help-line.js';
import {
  appends,
  asksForHelp,
  assignsHelp,
  goesToFile,
  hasHeredoc,
  isAssignment,
  isSilent,
  prints,
  runsTool,
} from './commands.js';
import { Printer } from './printer.js';

/** The text of commands that follow each other. */
export interface Passage {
  lines: HelpLine[];
  commands: SimpleCommand[];
  owner: FunctionDefinition | undefined;
  /** Whether it answers a call for help: in a help function or variable, or in a branch on `-h`. */
  isAnswer: boolean;
  /** The words of the `case` branch of a help function that it stands in. */
  topic: string[];
  /** Whether it shows more than its lines, such as a manual page or a file. */
  showsMore: boolean;
  /** The help functions of other files that it calls, for rows that several scripts share. */
  borrows: string[];
}

/** Only narrows the search, which then asks the tree. */
const NEAR_HELP =
  /usage|synopsis|syntax *:|options[ \w-]{0,30}:|(?:commands|arguments|parameters|flags):|help(?!er)|\$0"? (?:[\w<>-]{1,30} ){0,4}\[--?\w/gi;
const SHOWS_OTHER_TEXT = new Set(['man', 'perldoc', 'pod2text', 'pod2usage', 'cat', 'less', 'more']);
const COMPUTED_OPTION = /(?<![\w-])--?(?:\$|%s|\\1)/;
const REWRITES_ROWS = /^awk\b[^]{0,400}?printf/;
const MAX_CALL_DEPTH = 3;
/** In a help function, an assignment of this length may be a part of the text. */
const LONG_STRING = 60;

function emptyPassage(owner: FunctionDefinition | undefined, isAnswer: boolean, topic: string[] = []): Passage {
  return { lines: [], commands: [], owner, isAnswer, topic, showsMore: false, borrows: [] };
}

/** `[ "$show_help" = yes ]`, after a parser that only notes the call for help. */
function testsHelpVariable(text: string, [test, second]: readonly Command[]): boolean {
  const words = (second ? undefined : test?.kind === 'test' ? test.words : testWords(text, test)) ?? [];
  const isNegated = words.some((word) => ['!', '!=', '-z', '-ne'].includes(literal(text, word) ?? ''));
  return !isNegated && words.some((word) => isHelpFunctionName(soleParameter(text, word)?.name ?? ''));
}

const printsComputedOption = (text: string, command: Command): boolean =>
  prints(text, command) && COMPUTED_OPTION.test(source(text, command).slice(0, 400));

class Finder {
  readonly passages: Passage[] = [];
  private readonly text: string;
  private readonly conditional = new Set<SimpleCommand | undefined>();
  private readonly read = new Set<FunctionDefinition>();

  constructor(
    private readonly file: ShellFile,
    private readonly offsets: readonly number[],
  ) {
    this.text = file.text;
  }

  /** Looks at the commands near a telling word, and at the printing commands on either side of them. */
  search(commands: readonly Command[], owner: FunctionDefinition | undefined): void {
    const { text, offsets } = this;
    for (let index = 0; index < commands.length; index++) {
      const command = commands[index];
      if (!command || countAtMost(offsets, command.end - 1) === countAtMost(offsets, command.start - 1)) continue;
      let first = index;
      if (prints(text, command)) {
        while (prints(text, commands[first - 1])) first--;
        while (prints(text, commands[index + 1])) index++;
        this.add({ ...emptyPassage(owner, false), commands: commands.slice(first, index + 1) as SimpleCommand[] });
      } else if (!goesToFile(text, command)) {
        this.searchIn(command, owner);
      }
    }
  }

  private searchIn(command: Command, owner: FunctionDefinition | undefined): void {
    const { text } = this;
    const branch = (body: readonly Command[], isAnswer: boolean): void => {
      if (isAnswer) this.answer(body, emptyPassage(owner, true), true);
      else this.search(body, owner);
    };
    const substitutions = substitutionsOf(command);
    const holdsHelp = substitutions.length > 0 && assignsHelp(text, command);
    for (const body of substitutions) branch(body, holdsHelp);
    switch (command.kind) {
      case 'simple':
        if (isAssignment(text, command))
          this.add({ ...emptyPassage(owner, assignsHelp(text, command)), commands: [command] });
        break;
      case 'function':
        if (isHelpFunctionName(this.nameOf(command) ?? '')) this.helpFunction(command);
        else if (!this.read.has(command)) this.search(command.body, command.names.length > 0 ? command : owner);
        break;
      case 'case':
        for (const arm of command.arms) branch(arm.body, isHelpArm(text, arm));
        break;
      case 'if':
        for (const { condition, body } of command.branches)
          branch(body, testsForHelp(text, condition) || testsHelpVariable(text, condition));
        this.search(command.otherwise ?? [], owner);
        break;
      case 'chain':
        branch(command.commands, command.commands.length < 8 && testsForHelp(text, command.commands));
        break;
      default:
        for (const list of childLists(command)) this.search(list, owner);
    }
  }

  private nameOf(definition: FunctionDefinition | undefined): string | undefined {
    return definition?.names[0] && functionName(this.text, definition.names[0]);
  }

  private add(passage: Passage): void {
    const name = this.nameOf(passage.owner);
    const printer = new Printer(this.file, name, this.file.script.dialect === 'zsh' && !isHelpFunctionName(name ?? ''));
    for (const command of passage.commands) printer.print(command);
    passage.lines = printer.lines;
    for (const line of passage.lines) if (this.conditional.has(line.printedBy)) line.isConditional = true;
    if (passage.lines.length > 0 || passage.showsMore) this.passages.push(passage);
  }

  private helpFunction(definition: FunctionDefinition): void {
    if (this.read.has(definition)) return;
    this.read.add(definition);
    this.answer(definition.body, emptyPassage(definition, true), false);
  }

  /** All that these commands print is one text. In a branch on `-h`, a function that is called is a text of its own. */
  private answer(commands: readonly Command[], passage: Passage, isBranch: boolean): void {
    this.gather(commands, passage, isBranch, 0);
    this.add(passage);
  }

  private gather(commands: readonly Command[], passage: Passage, isBranch: boolean, depth: number): void {
    const inner = (list: readonly Command[]): void => {
      this.gather(list, passage, isBranch, depth);
    };
    for (const command of commands.filter((each) => !goesToFile(this.text, each))) {
      if (command.kind === 'simple' && isAssignment(this.text, command)) {
        for (const body of substitutionsOf(command)) inner(body.filter(hasHeredoc));
        if (
          assignsHelp(this.text, command) ||
          command.end - command.start > LONG_STRING ||
          appends(this.text, command, passage.commands.at(-1))
        )
          passage.commands.push(command);
      } else if (command.kind === 'simple') {
        this.gatherCall(command, passage, isBranch, depth);
      } else if (command.kind === 'case') {
        for (const { patterns, body } of command.arms) {
          const topic = patterns.flatMap((word) => literal(this.text, word) ?? []);
          this.answer(body, emptyPassage(passage.owner, true, topic), isBranch);
        }
      } else if (command.kind === 'if') {
        const before = passage.commands.length;
        for (const body of [...command.branches.map((each) => each.body), command.otherwise ?? []]) inner(body);
        for (const printed of passage.commands.slice(before)) this.conditional.add(printed);
      } else if (command.kind === 'redirected' && command.command.kind === 'loop' && hasHeredoc(command)) {
        // A loop that reads a here-document stands in for `cat`.
        const { start, end, redirects } = command;
        passage.commands.push({ kind: 'simple', start, end, redirects, words: [], assignments: [] });
      } else if (command.kind === 'pipeline') {
        passage.showsMore ||= command.commands
          .slice(1)
          .some(
            (stage) =>
              REWRITES_ROWS.test(source(this.text, stage)) ||
              COMPUTED_OPTION.test(source(this.text, stage).slice(0, 400)),
          );
        inner(command.commands.filter((stage, index) => index === 0 || prints(this.text, stage)));
      } else {
        passage.showsMore ||=
          command.kind === 'loop' && command.body.some((each) => printsComputedOption(this.text, each));
        childLists(command).forEach(inner);
      }
    }
  }

  private gatherCall(command: SimpleCommand, passage: Passage, isBranch: boolean, depth: number): void {
    const { text } = this;
    const { name = '', args } = callOf(text, command);
    const [callee] = this.file.facts.functionsNamed(name);
    const hasText = args.some((word) => word.quoted) || hasHeredoc(command);
    passage.showsMore ||= SHOWS_OTHER_TEXT.has(name) && args.some((word) => !literal(text, word)?.startsWith('-'));
    if (!callee && asksForHelp(text, command)) {
      passage.showsMore = true;
      return;
    }
    if (!callee && !isBranch && isHelpFunctionName(name)) passage.borrows.push(name);
    if (callee && isHelpFunctionName(name) && (isBranch || !hasText)) {
      this.helpFunction(callee);
    } else if (!callee || hasText) {
      if (prints(text, command) || !(isSilent(text, command) || (!callee && runsTool(text, args))))
        passage.commands.push(command);
    } else if (isBranch && this.mostlyPrints(callee)) {
      this.helpFunction(callee);
    } else if (depth < MAX_CALL_DEPTH && !this.read.has(callee) && this.mostlyPrints(callee)) {
      this.read.add(callee);
      this.gather(callee.body, passage, false, depth + 1);
    }
  }

  private mostlyPrints({ body }: FunctionDefinition): boolean {
    return (
      body.filter((command) => command.kind === 'redirected' || prints(this.text, command)).length * 2 >= body.length
    );
  }
}

export function findPassages(file: ShellFile): Passage[] {
  const { text, script } = file;
  const offsets: number[] = [];
  let heredocs: { start: number; end: number; opening: number }[] | undefined;
  for (const { index } of text.matchAll(NEAR_HELP)) {
    if (spanAt(script.comments, index)) continue;
    // A heredoc's body lies outside its command.
    heredocs ??= script.heredocs
      .map(({ start, body }) => ({ ...body, opening: start }))
      .sort((a, b) => a.start - b.start);
    offsets.push(spanAt(heredocs, index)?.opening ?? index);
  }
  if (offsets.length === 0) return [];
  const finder = new Finder(
    file,
    offsets.sort((a, b) => a - b),
  );
  finder.search(script.body, undefined);
  return finder.passages;
}

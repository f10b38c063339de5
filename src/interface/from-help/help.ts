/** Gathers all that a script says about how to call it, and tells the script's usage from a function's. */
import { isHelpFunctionName, isInHelp } from '../../shell/facts/help-regions.js';
import { functionName } from '../../shell/facts/scope.js';
import type { FunctionDefinition } from '../../shell/syntax.js';
import { commandsHolding } from '../../shell/walk.js';
import { once } from '../../text/once.js';
import { spanAt } from '../../text/spans.js';
import { type OptionList, mergeLists, optionsOfDoc, optionsOfText, tableOptions } from './listed-options.js';
import type { DocLine } from '../../doc/model.js';
import { type Focus, type Passage, findPassages } from './printed-text.js';
import { isOwnNameExpansion, namesFile } from '../../doc/program-name.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { type UsageSection, commandWords, usageSections } from '../../doc/usage.js';

export interface HelpText {
  lines: DocLine[];
  /** Where the command that prints it starts. */
  start: number;
  /** Its first usage section. */
  usage: UsageSection | undefined;
  /** The function that it describes; absent for the script. */
  subject: FunctionDefinition | undefined;
  /** The function that prints it. */
  printer: FunctionDefinition | undefined;
}

const USAGE_WORD =
  /(?:[Uu]sage|USAGE|[Ss]ynopsis|SYNOPSIS)(?<![_-]\w{5})(?=["'\\$]|[ \t]*:|[ \t]+(?:\$\{?0|%s|\.\/)|(?<=[US]\w+)[ \t]*\n)/g;
const EXAMPLE_LABEL = /^\s*(?:e\.g\.[,:]?|(?:for )?examples?[,:])\s+/i;
const DESCRIBES_ARGUMENTS = /^\s*(?:[*-]\s+)?(?:\$\{?1\}?\s*[-:=\s]\s*\S|(?:arguments|parameters|args):$)/i;

const firstCommandOf = (usage: UsageSection | undefined): string[] =>
  usage?.synopses[0] ? commandWords(usage.synopses[0]) : [];

const helps = new WeakMap<ShellFile, Help>();

export function helpOf(file: ShellFile): Help {
  let help = helps.get(file);
  if (!help) helps.set(file, (help = new Help(file)));
  return help;
}

export class Help {
  constructor(private readonly file: ShellFile) {}

  private readonly passages = once(() => findPassages(this.file.script));

  readonly header = once((): HelpText | undefined => {
    const lines = this.file.header?.lines;
    return lines && this.helpText({ lines, start: 0, owner: undefined, isShown: true });
  });

  /** The usage texts that the code prints, and the texts of its help functions. */
  readonly printed = once((): HelpText[] => {
    const focus = this.file.script.dialect === 'bats' ? undefined : this.whereHelpMayBe();
    const passages = focus ? findPassages(this.file.script, focus).filter((passage) => passage.isShown) : [];
    return passages
      .map((passage) => this.helpText(passage))
      .filter((text) => (text.usage ? !this.isHint(text) : this.isHelpFunction(text.printer)));
  });

  /** An installer ends by telling how to call what it installed. A script's own usage answers a call for help, or a wrong call. */
  private isHint({ usage, start, subject, printer }: HelpText): boolean {
    const { script, text } = this.file;
    const [program = '$'] = firstCommandOf(usage);
    if (subject !== undefined || /[$%`]/.test(program) || this.isOwnUsage(usage) || isInHelp(script, start))
      return false;
    const path = commandsHolding(script.body, start);
    const isAssigned =
      path.some((command) => command.kind === 'simple' && command.words.length === 0) ||
      /^(?:read|local|declare)/.test(text.slice(start, start + 8));
    return !isAssigned && (path.length === (printer ? 2 : 1) || this.isOwnUsage(this.header()?.usage));
  }

  /** Most scripts print no help, and most of the others' code is far from it. */
  private whereHelpMayBe(): Focus | undefined {
    const { text, script, functions } = this.file;
    const helpers = functions.filter((entry) => entry.names.some(isHelpFunctionName)).map((entry) => entry.definition);
    const offsets = helpers.map((definition) => definition.start);
    USAGE_WORD.lastIndex = 0;
    for (let match = USAGE_WORD.exec(text); match; match = USAGE_WORD.exec(text)) {
      if (spanAt(script.comments, match.index)) continue;
      // A heredoc's body lies outside its command.
      const heredoc = script.heredocs.length > 0 ? spanAt(this.heredocBodies(), match.index) : undefined;
      offsets.push(heredoc?.opening ?? match.index);
    }
    return offsets.length === 0 ? undefined : { offsets: offsets.sort((a, b) => a - b), functions: new Set(helpers) };
  }

  private readonly heredocBodies = once(() =>
    this.file.script.heredocs
      .map(({ start, body }) => ({ start: body.start, end: body.end, opening: start }))
      .sort((a, b) => a.start - b.start),
  );

  /** The header and the printed texts, where they describe the script itself. */
  readonly ofScript = once((): HelpText[] =>
    [this.header() ?? [], this.printed()].flat().filter((text) => !text.subject),
  );

  private isHelpFunction(definition: FunctionDefinition | undefined): boolean {
    return definition?.names.some((name) => isHelpFunctionName(functionName(this.file.text, name))) ?? false;
  }

  private helpText({ lines, start, owner }: Passage): HelpText {
    const [usage] = usageSections(lines);
    const words = firstCommandOf(usage);
    const [program = ''] = words;
    const isScript =
      this.file.hasShebang && namesFile(words, this.file.fileName) && this.file.facts.topLevel.takesArguments;
    // Inside a function, zsh's `$0` is the function's name.
    const isOwnName =
      /FUNCNAME|funcstack/.test(program) ||
      (isOwnNameExpansion(program) && this.file.script.dialect === 'zsh' && !this.isHelpFunction(owner));
    const subject = isOwnName ? owner : isScript ? undefined : this.file.facts.functionsNamed(program)[0];
    return { lines, start, usage, subject, printer: owner };
  }

  /** Whether anything tells a reader how to call the script. */
  hasUsage(): boolean {
    const { header, functions, text } = this.file;
    if (
      this.header()?.usage ||
      (header && header.arguments.length + header.options.length + header.examples.length > 0) ||
      header?.usage
    )
      return true;
    if (
      header?.lines.some((line) => DESCRIBES_ARGUMENTS.test(line.text) || this.isCallOfScript(line)) ||
      tableOptions(header?.lines ?? []).some((option) => option.sure)
    )
      return true;
    if (this.printed().length > 0 || functions.some((entry) => isHelpFunctionName(entry.name))) return true;
    if (
      /^\s*(?:\w+ )?(?:\w*USAGE|OPTIONS_SPEC)=|--argc-eval|\$\{\w+:?\?["' ]*usage|^#\/ |(?:echo|printf) ["']?\$\{?0\S*\s+[[<]/im.test(
        text,
      ) ||
      this.printsOnHelpFlag()
    )
      return true;
    return this.file.blocks.all.some(
      (block) =>
        /usage|synopsis/i.test(text.slice(block.start, block.end)) &&
        usageSections(block.docLines).some((usage) => this.isOwnUsage(usage)),
    );
  }

  /** Whether a branch on `-h` prints something, or calls on a manual. */
  private printsOnHelpFlag(): boolean {
    const { text, script } = this.file;
    const answers = [...text.matchAll(/(?:-h|help)\b[^]{0,80}?\b(?=echo|printf|cat <<|man )/g)].slice(0, 20);
    return answers.some((match) => isInHelp(script, match.index + match[0].length));
  }

  /** Whether a usage line names this very script, or its header has option tags. */
  namesScript(): boolean {
    return (this.file.header?.options.length ?? 0) > 0 || this.ofScript().some(({ usage }) => this.isOwnUsage(usage));
  }

  private isOwnUsage(usage: UsageSection | undefined): boolean {
    const words = firstCommandOf(usage);
    return isOwnNameExpansion(words[0] ?? '') || namesFile(words, this.file.fileName);
  }

  /** `./tool FILE`, `tool [-v] <file>` or `e.g. tool notes.txt`: a usage line in all but its heading. */
  private isCallOfScript(line: DocLine): boolean {
    const example = EXAMPLE_LABEL.exec(line.text)?.[0];
    const text = line.text.replace(example ?? /^\s*[\w ]{1,20}:\s/, '').trim();
    const words = commandWords({ text, start: line.textStart });
    return (
      (namesFile(words, this.file.fileName) || isOwnNameExpansion(words[0] ?? '')) &&
      (example === undefined ? /^(?:[[<{]|--?\w|[A-Z_]{3,}$)/.test(words[1] ?? '') : words.length > 1)
    );
  }

  readonly scriptOptions = once((): OptionList => {
    const { header } = this.file;
    return mergeLists(
      this.ofScript().map((text) =>
        header && text === this.header() ? optionsOfDoc(header) : optionsOfText(text.lines),
      ),
    );
  });

  /** The options in any string of the script, whatever it belongs to. */
  private readonly listedInStrings = once(
    () =>
      new Set(
        this.passages()
          .flatMap((passage) => optionsOfText(passage.lines).options)
          .flatMap((option) => option.names),
      ),
  );

  private readonly listedInDocs = once(
    () => new Set(this.file.docs.flatMap(({ doc }) => optionsOfDoc(doc).options).flatMap((option) => option.names)),
  );

  /** Whether a list that could not be tied to the script, or to the function `symbol`, has this option. */
  isListedElsewhere(name: string, symbol: string | undefined): boolean {
    return this.listedInStrings().has(name) || (symbol === undefined && this.listedInDocs().has(name));
  }
}

/** Sets what the docs say of a script and of its functions beside the code that each describes. */
import type { FunctionEntry } from '../comments/ownership.js';
import type { ShellFile } from '../comments/shell-file.js';
import type { Doc } from '../doc/model.js';
import { lengthOfFileName } from '../doc/program-name.js';
import { isHelpFunctionName } from '../shell/facts/help-regions.js';
import type { FunctionDefinition } from '../shell/syntax.js';
import { Attached } from '../text/attached.js';
import { groupBy } from '../text/group-by.js';
import { cached, once } from '../text/once.js';
import { wordsOfName } from '../text/strings.js';
import type { Workspace } from '../workspace/workspace.js';
import { mostAgree } from './evidence.js';
import { readAccepted } from './from-code/accepted.js';
import { readDocumented } from './from-help/documented.js';
import { type HelpText, firstCommandOf, helpOf } from './from-help/help.js';
import { showsSetting } from './from-help/layouts/rows.js';
import { ANY_OPTION } from './from-help/mentions.js';
import { type Accepted, type Documented, withSubcommands } from './model.js';

export interface Pair {
  /** Absent for the script. */
  entry: FunctionEntry | undefined;
  doc: Doc | undefined;
  texts: readonly HelpText[];
  documented: Documented;
  accepted: Accepted;
}

/** Only skips work: prose without any of these states nothing that can be held against the code. */
const MAY_STATE_INTERFACE =
  /(?:^|[\s[(|{"'`<])--?[a-zA-Z[]|\$\{?\d|[<[]\w|arg ?#?\d|^[\s*-]*1(?:[.:)]|\s+[-:=])\s|usage|commands|actions|globals|variables|environment/i;
/** That a help and a parser share these does not tie them together. */
const COMMON_OPTION = /^--?(?:[hvV]|help|verbose|version)$/;
const TITLE_WITH_OPERAND = /^\S+ [A-Z]{3}/;
/** Each help of a library is tried against each of its functions. */
const MAX_LIBRARY_HELPS = 100;
const MAX_PARSER_CANDIDATES = 300;

export const optionNames = (side: Accepted | Documented): string[] =>
  withSubcommands(side).flatMap(({ options }) => options.flatMap(({ names }) => names));

/** The options and commands that a text plainly lists. */
function listedIn({ rows, synopses }: HelpText): string[] {
  return [
    ...rows.filter(({ isSure }) => isSure).flatMap(({ names }) => names),
    ...synopses.flatMap(({ parts }) => parts.flatMap(({ line }) => line.text.slice(0, 1000).match(ANY_OPTION) ?? [])),
  ];
}

/** Rows without a synopsis or any description are rather the words of a long command. */
const mayBeHelp = ({ passage, synopses, rows }: HelpText): boolean =>
  !!passage?.isAnswer ||
  synopses.length > 0 ||
  rows.some(
    ({ isSure, descriptionColumn, option }) => isSure && descriptionColumn !== undefined && option?.value === undefined,
  );

export class Interfaces {
  private readonly acceptedBy = new Map<FunctionDefinition | undefined, Accepted>();

  constructor(
    private readonly file: ShellFile,
    private readonly workspace: Workspace,
  ) {}

  accepted(definition: FunctionDefinition | undefined): Accepted {
    return cached(this.acceptedBy, definition, () => this.acceptedOnce(definition));
  }

  /** A file may have thousands of functions, so their interfaces are kept only by whoever needs them. */
  acceptedOnce(definition: FunctionDefinition | undefined): Accepted {
    const { file, workspace } = this;
    return this.acceptedBy.get(definition) ?? readAccepted({ file, definition, workspace, help: helpOf(file).spans });
  }

  /** The printed texts by the function that each describes. A library's help describes the parser beside it, which its host calls. */
  private readonly printedFor = once(() => {
    const help = helpOf(this.file);
    const known = new Set(help.printed());
    const texts = help.candidates().filter((text) => known.has(text) || this.listsOwnOptions(text));
    const mayBeParsers = texts.length <= MAX_LIBRARY_HELPS;
    return groupBy(texts, (text) => text.subject ?? (mayBeParsers ? this.parserBeside(text) : undefined));
  });

  private readonly ownOptions = once(() => new Set(optionNames(this.accepted(undefined))));

  /** A table of the very options that the script parses is its help, wherever it is printed. */
  private listsOwnOptions(text: HelpText): boolean {
    const rows = text.rows.filter(({ kind, isSure }) => kind === 'option' && isSure);
    if (!mostAgree(rows.length, 0) || text.subject || rows.some(showsSetting) || !mayBeHelp(text)) return false;
    const known = rows.filter(({ names }) => names.some((name) => this.ownOptions().has(name))).length;
    return mostAgree(known, rows.length - known);
  }

  /** The printed texts that describe a function. */
  printedOf(definition: FunctionDefinition): readonly HelpText[] {
    return this.printedFor().get(definition) ?? [];
  }

  private readonly listedInPrinted = once(
    () => new Set(helpOf(this.file).candidates().filter(mayBeHelp).flatMap(listedIn)),
  );

  private readonly isListedInPrinted = (word: string): boolean => this.listedInPrinted().has(word);

  private readonly listedInDocs = once(
    () =>
      new Set(
        this.file.functions
          .flatMap((entry) => helpOf(this.file).ofDoc(entry) ?? [])
          .flatMap(listedIn)
          .filter((name) => !/^-\w$/.test(name)),
      ),
  );

  private parserBeside(text: HelpText): FunctionDefinition | undefined {
    const listed = new Set(listedIn(text).filter((name) => name.startsWith('-')));
    const owner =
      text.passage?.owner && this.file.functions.find(({ definition }) => definition === text.passage?.owner);
    if (listed.size === 0 || !(owner ?? text.passage?.isAnswer)) return undefined;
    const script = this.accepted(undefined);
    const shared = (accepted: Accepted): number => optionNames(accepted).filter((name) => listed.has(name)).length;
    if (shared(script) > 0 || [...listed].some((name) => script.mentions(name))) return undefined;
    const stem = wordsOfName(owner?.name ?? '').filter(
      (word) => !isHelpFunctionName(word) && word !== 'print' && word !== 'show',
    );
    const scores = this.file.functions.slice(0, MAX_PARSER_CANDIDATES).map(({ name, definition }) => {
      const accepted = this.accepted(definition);
      const words = wordsOfName(name);
      const isKin =
        stem.length > 0 &&
        stem.every((word) => words.includes(word)) &&
        words.some((word) => /^pars|^opts?$|^options$|^args$/.test(word));
      const hasOnlyCommon = optionNames(accepted).every((own) => !listed.has(own) || COMMON_OPTION.test(own));
      const count = accepted.options.length === 0 ? -Infinity : hasOnlyCommon ? 0 : shared(accepted);
      return {
        definition,
        score:
          (count * (isKin || text.synopses.length === 0 ? 3 : 2) >= listed.size ? count : Math.min(count, 0)) +
          (isKin || (definition === owner?.definition && !isHelpFunctionName(name)) ? 1.5 : 0),
      };
    });
    return scores.filter(({ score }) => score >= 1).sort((a, b) => b.score - a.score)[0]?.definition;
  }

  /** A usage in a later comment counts where the script has no other. */
  private readonly onlyUsage = once((): HelpText | undefined => {
    const help = helpOf(this.file);
    const later = this.file.hasShebang && !this.printedFor().has(undefined) ? help.laterUsage() : undefined;
    return later && !help.header()?.usage ? later : undefined;
  });

  readonly script = once((): Pair => {
    const { file } = this;
    const help = helpOf(file);
    const header = help.header();
    const comments = [header, this.onlyUsage()].flatMap((text) => (text && !text.subject ? text : []));
    const texts = [...comments, ...(this.printedFor().get(undefined) ?? [])];
    const accepted = this.accepted(undefined);
    const isListedElsewhere = (word: string): boolean =>
      this.listedInPrinted().has(word) || this.listedInDocs().has(word);
    const lengthOfName = (words: readonly string[]): number =>
      help.namesScript(words) ? Math.max(1, lengthOfFileName(words, file.fileName)) : 0;
    const documented = readDocumented(
      { file: file.fileName, doc: file.header, texts, names: [], isListedElsewhere, lengthOfName },
      accepted,
    );
    return { entry: undefined, doc: file.header, texts, documented, accepted };
  });

  hasPrintedHelp({ definition }: FunctionEntry): boolean {
    return this.printedFor().has(definition);
  }

  ofFunction(entry: FunctionEntry): Pair {
    const { file } = this;
    const { definition, names } = entry;
    const help = helpOf(file);
    const doc = entry.doc?.lines[0] === file.header?.lines[0] ? undefined : entry.doc;
    const lengthOfName = ([first = '', second = '']: readonly string[]): number =>
      names.includes(first.replace(/\(\)$|:$/, '')) ? 1 : names.includes(second) ? 2 : 0;
    const comment = doc?.lines.some(({ text }) => MAY_STATE_INTERFACE.test(text)) ? help.ofDoc(entry) : undefined;
    // A function's doc may quote the usage of the script or of another program.
    const isOwn =
      comment &&
      (comment.synopses.length === 0 ||
        (/^\[(?:[^[]|$)/.test(firstCommandOf(comment)[0] ?? '') &&
          !firstCommandOf(comment).some((word) => /\$\(|`/.test(word))) ||
        firstCommandOf(comment).some((word) => lengthOfName([word])));
    const texts = [
      ...(comment ? [isOwn ? comment : { ...comment, synopses: [], rows: [] }] : []),
      ...this.printedOf(definition),
    ];
    const accepted = this.acceptedOnce(definition);
    const { isListedInPrinted: isListedElsewhere } = this;
    return {
      entry,
      doc,
      texts,
      accepted,
      documented: readDocumented({ file: file.fileName, doc, texts, names, isListedElsewhere, lengthOfName }, accepted),
    };
  }

  /** The script and the functions whose docs may state something. */
  *all(): Generator<Pair> {
    const { file } = this;
    const statesAnything = ({ doc, definition }: FunctionEntry): boolean =>
      this.printedFor().has(definition) ||
      (doc !== undefined &&
        (doc.tags.length > 0 || doc.listsArguments || doc.lines.some(({ text }) => MAY_STATE_INTERFACE.test(text))));
    const header = file.header;
    const hasScript =
      this.printedFor().has(undefined) ||
      this.onlyUsage() !== undefined ||
      (header !== undefined &&
        (header.tags.length > 0 ||
          TITLE_WITH_OPERAND.test(header.lines[0]?.text ?? '') ||
          header.lines.some(({ text }) => MAY_STATE_INTERFACE.test(text))));
    if (hasScript) yield this.script();
    for (const entry of file.functions) if (statesAnything(entry)) yield this.ofFunction(entry);
  }

  /** The options of every function, for a parser that is called in a way that cannot be followed. */
  readonly acceptedByAnyFunction = once(
    () =>
      new Set(
        this.file.functions.flatMap(({ definition }) =>
          this.acceptedOnce(definition).options.flatMap(({ names, hidden }) =>
            hidden?.reason === 'no-branch' ? [] : names,
          ),
        ),
      ),
  );
}

const cache = new Attached<ShellFile, Interfaces>();

export function interfacesOf(file: ShellFile, workspace: Workspace): Interfaces {
  return cached(cache, file, () => new Interfaces(file, workspace));
}

/** How a script or function is called. The code and the docs are each read into this one type, and then compared. */
import { Attached } from '../text/attached.js';
import type { Span } from '../shell/syntax.js';

export type Source =
  'getopts' | 'getopt' | 'zparseopts' | 'case' | 'test' | 'code' | 'synopsis' | 'table' | 'tag' | 'prose' | 'example';

export interface Origin {
  file: string;
  span: Span;
  source: Source;
  /** For what lies in another file: the call in the script that leads there. */
  via?: Span | undefined;
}

/** What each reason for doubt, or for leaving something out of the docs, means to a user. */
export const REASONS = {
  forwarded: 'the arguments are handed to a command that cannot be read',
  collected: 'arguments that no branch names are collected',
  'computed-name': 'a command or variable is named after an argument',
  'computed-pattern': 'an argument is compared with a value that is not spelt out',
  'computed-spec': "the parser's list of options is not spelt out",
  evaluated: 'the arguments reach "eval"',
  'unread-code': 'code that cannot be read is sourced or evaluated',
  'operand-handed-on': 'an argument is handed to a command that may take it as an option',
  'too-deep': 'the calls are too many to follow',
  'any-word': 'words that no branch names are accepted too',
  'read-as-list': 'the arguments are counted, shifted or used as a list',
  'status-of-command': 'the status may be that of another command',
  'runs-program': 'a program that it runs may read any variable',
  'open-ended': 'the text may list only a part',
  'points-elsewhere': 'the text says that there is more than it lists',
  'computed-text': 'a part of the text is only known when the script runs',
  'no-list': 'the docs have no place where they would be listed',
  'marked-hidden': 'a comment or its name marks it as not for users',
  'for-itself': 'the script passes it when it runs itself again',
  retired: 'its branch says that it is gone',
  ignored: 'its branch does nothing',
  refused: 'the code only checks that it is not given',
  'passed-on': 'it is only gathered for another command',
  'of-helper': 'it belongs to a function that is also called for other ends',
  help: 'it asks for help',
  'not-in-spec': "the parser's spec lacks it",
  'never-matches': 'its pattern has capitals, but the argument is made lower case',
  'no-branch': 'no branch handles it',
} as const;

export interface Reason {
  reason: keyof typeof REASONS;
  origin?: Origin | undefined;
}

/** What cannot be told, and why. It touches only the interface that holds it. */
export interface Doubt extends Reason {
  /** `rest` is what a parser leaves once it has refused the options that it does not know. */
  about: 'options' | 'rest' | 'commands' | 'operands' | 'variables' | 'exitCodes';
}

/** A value as one side states it. */
export interface Stated<Content> {
  content: Content;
  /** In code, what some branches put in its place. */
  alternatives?: Content[];
  origin: Origin;
}

export interface Value {
  /** The placeholder, or the variable that receives it. */
  name: string;
  /** In code, this also stands for a value that is only perhaps taken. */
  optional: boolean;
  /** Whether it comes as `--name=value`, as the next word, or either way. */
  form: 'joined' | 'apart' | 'either';
  /** Each choice with its aliases. In code, only where all others are refused. */
  choices?: Stated<string[][]> | undefined;
  default?: Stated<string> | undefined;
}

/** What options, operands, commands, variables and exit codes share. */
export interface Entry {
  origin: Origin;
  /** Empty in code. */
  description: string;
}

/** Entries with the same group stand in one table, synopsis or parser, so what is true of most of them is likely true of all. */
export interface Group {
  /** The heading above it, or the kind of parser. */
  title: string;
  /** In docs, whether it stands in a comment, which may quote any program's help. */
  isComment?: boolean;
  /** In docs, the lines of the comment or printed text that it is a part of. */
  text?: readonly { text: string; marker: string }[];
  /** In code, whether another parser has had the arguments first. */
  followsParser?: boolean;
  /** In code, whether these commands are all that an argument may be, rather than some that are tested for. */
  isExhaustive?: boolean;
}

export interface Option extends Entry {
  /** With their dashes. In docs, a name such as `-rv` may be a bundle of letters. */
  names: string[];
  /** Its spellings without a dash, as in `-f | fire`. */
  words: string[];
  /** As the docs write it. */
  label: string;
  value?: Value | undefined;
  /** In docs, a default that is stated without a value. */
  default?: Stated<string> | undefined;
  /** In code, why the docs need not list it. */
  hidden?: Reason | undefined;
  /** Whether its `-h` is not for help. */
  hasOtherUse?: boolean;
  /** In code, the name for which its branch reads a value that its spec does not give it. */
  lacksValueAs?: string | undefined;
  /** In code, whether its branch looks at any later word. */
  readsLater?: boolean;
  /** In code, whether its spec gives it a value, and its branch only sets a switch. */
  ignoresValue?: boolean;
  /** In code, whether its branch reads and shifts away a word that its spec does not give it. */
  swallowsNext?: boolean;
  /** In code, whether its branch adds it to the words for another command. */
  isCollected?: boolean;
  /** In code, whether it may be written in capitals too. */
  isCaseless?: boolean;
  /** In code, whether one parser has two branches for it. */
  hasRivalBranches?: boolean;
  /** In docs, the rows that stand together with no heading or command between them. */
  table?: object | undefined;
  /** In a synopsis, whether it stands in brackets, and whether nothing else does. */
  isOptional?: boolean;
  isAloneInBrackets?: boolean;
  /** In docs, whether a word after it may be its value. */
  hintsAtValue?: boolean;
  /** In docs, whether what was read as its value may be its description. */
  mayShowNoValue?: boolean;
  /** In docs, whether its row is printed only on some condition. */
  isConditional?: boolean;
  /** In docs, whether it may be prose, or another program's. */
  isUnsure?: boolean;
  group: Group;
}

export interface Operand extends Entry {
  /** Absent for "all the others". */
  position: number | undefined;
  name: string;
  variadic: boolean;
  /** In code, whether the body has a way to do without it. */
  optional?: boolean;
  /** In code, whether the body insists on it, or uses it outside every branch. */
  isAlwaysUsed?: boolean;
  hidden?: Reason | undefined;
  default?: Stated<string> | undefined;
}

export interface Variable extends Entry {
  name: string;
  default?: Stated<string> | undefined;
}

export interface ExitCode extends Entry {
  /** `1`, `>0` or `2-4`; empty for a return value that is no code. */
  label: string;
}

export interface Interface extends Entry {
  /** A subcommand's spellings; none for the script or function itself. */
  names: string[];
  hidden?: Reason | undefined;
  group: Group;
  readonly options: readonly Option[];
  readonly operands: readonly Operand[];
  readonly commands: readonly Interface[];
  readonly variables: readonly Variable[];
  readonly exitCodes: readonly ExitCode[];
  /** The doubts about one part. Each part is worked out only when it is asked for. */
  unknown(about: Doubt['about']): readonly Doubt[];
  /** Whether a word comes up at all: in a pattern or test of the code, or in the prose of the docs. */
  mentions(word: string): boolean;
}

/** The side that the code accepts. */
export interface Accepted extends Interface {
  readonly commands: readonly Accepted[];
  /** Why a name that one half of a parser knows is refused all the same. */
  refusal(name: string): Reason | undefined;
  mayRead(position: number): boolean;
  mayEndWith(code: number): boolean;
  /** Whether the code that can be read names a variable at all. */
  mayUseVariable(name: string): boolean;
  /** False if `mentions` is false for every word. */
  readonly mentionsAny: boolean;
  /** Whether its names are several commands, which its branch gathers and tells apart later. */
  readonly keepsName: boolean;
  /** Whether words may be left once the options are parsed. */
  readonly takesOperands: boolean;
  /** Whether `--name=value` is split for every option alike. */
  readonly splitsJoined: boolean;
}

/** One way to call it, as the docs write it. */
export interface Synopsis extends Entry {
  text: string;
  /** The lines under one heading share a group. */
  group: Group;
  /** Whether it has `[options]` or the like. */
  isOpenEnded: boolean;
  /** Whether it shows options after a command or operand. */
  hasLateOptions: boolean;
  /** The program that it names. */
  program: string;
  /** Whether that is the script or function itself. */
  isOwn: boolean;
  /** Whether it stands under `Usage:`, or opens a printed help. */
  isHeaded: boolean;
}

/** The side that the docs state. */
export interface Documented extends Interface {
  readonly commands: readonly Documented[];
  readonly synopses: readonly Synopsis[];
  /** The options that its example calls use. */
  readonly inExamples: readonly Option[];
  /** Whether an option comes up outside the synopses and examples. */
  explains(name: string): boolean;
  /** Whether a text on the whole lists it. If not, it has only a usage of its own. */
  readonly isListed: boolean;
}

export const DOUBT_PARTS = ['options', 'rest', 'commands', 'operands', 'variables', 'exitCodes'] as const;

/** Where a finding about an entry points in the linted file. */
export function placeOf({ via, span }: Origin): Span {
  return via ?? span;
}

export function commandNamed<Side extends Interface>(commands: readonly Side[], name: string): Side | undefined {
  let byName = commandIndexes.get(commands);
  if (!byName) {
    byName = new Map(commands.flatMap((command) => command.names.map((own) => [own, command] as const)).reverse());
    commandIndexes.set(commands, byName);
  }
  return byName.get(name) as Side | undefined;
}

const commandIndexes = new Attached<readonly Interface[], Map<string, Interface>>();

/** An interface and all its subcommands, the outermost first. */
export function withSubcommands<Side extends Interface & { commands: readonly Side[] }>(side: Side): Side[] {
  const all = [side];
  for (const each of all) for (const command of each.commands as readonly Side[]) all.push(command);
  return all;
}

const optionIndexes = new Attached<Interface, Map<string, Option>>();

export function optionsByName(side: Interface): ReadonlyMap<string, Option> {
  let byName = optionIndexes.get(side);
  if (!byName) {
    byName = new Map(side.options.flatMap((option) => option.names.map((name) => [name, option] as const)).reverse());
    optionIndexes.set(side, byName);
  }
  return byName;
}

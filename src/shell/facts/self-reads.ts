import { countAtMost } from '../../text/lines.js';
import { wordSet } from '../../text/patterns.js';
import { baseName } from '../dialect.js';
import { lastLineCounted } from '../filters/line-numbers.js';
import type { Command, Redirected, Script, SimpleCommand, Span, Word } from '../syntax.js';
import { callOf, walk } from '../walk.js';
import { literal, soleParameter, unquote } from '../words.js';
import { OwnPath } from './own-path.js';
import type { VariableIndex } from './variable-index.js';

/** A command or pipeline that reads the script's own file. */
export interface SelfRead extends Span {
  /** The simple commands that it starts with. */
  stages: SimpleCommand[];
  /** Whether those are all of it. */
  isWhole: boolean;
  /** The word that names the script. */
  path: Word;
  /** Whether that is `$0`, which in a sourced file names the caller. */
  viaZero: boolean;
  /** The last line that it picks by its number: 0 if it counts none, and `Infinity` if any line may count. */
  lastCounted: number;
}

/** Their first operand is a program or a pattern, and no file. */
const TAKE_PROGRAM = wordSet('sed gsed awk gawk mawk nawk grep egrep fgrep perl');
const READERS = new Set([...TAKE_PROGRAM, ...wordSet('head ghead tail gtail cat cut dd ed mapfile readarray read')]);

/** The program that a command runs. `$SED` is taken at its word. */
function programOf(text: string, command: SimpleCommand): string {
  return baseName(callOf(text, command).name ?? soleParameter(text, command.words[0])?.name.toLowerCase() ?? '');
}

const FLAG_OR_COUNT = /^-|^\d+$/;

/** The words that may name a reader's input. */
function inputsOf(text: string, command: SimpleCommand, program: string): Word[] {
  const operands = callOf(text, command).args.filter((word) => !FLAG_OR_COUNT.test(literal(text, word) ?? ''));
  const files = operands.slice(TAKE_PROGRAM.has(program) ? 1 : 0).map((word) => {
    return program === 'dd' && text.startsWith('if=', word.start)
      ? { ...word, start: word.start + 'if='.length }
      : word;
  });
  const redirected = command.redirects.filter(({ operator }) => operator === '<').map(({ target }) => target);
  return [...files, ...redirected].filter((word) => word.expansions.length > 0);
}

function lastCountedBy(text: string, stages: readonly SimpleCommand[], path: Word): number {
  return stages.reduce((last, stage) => {
    const words = callOf(text, stage).args.filter((word) => word !== path);
    const args = words.map((word) => unquote(text, word, () => '\0'));
    return Math.max(last, lastLineCounted(programOf(text, stage), args));
  }, 0);
}

const COUNTERS = wordSet('let expr');

/** Whether a loop over the script's lines does sums, as one that counts them must. */
function doesArithmetic(text: string, loop: Redirected): boolean {
  let found = false;
  walk([loop], (command) => {
    const words = command.kind === 'simple' ? [...command.assignments, ...command.words] : [];
    found ||=
      (command.kind === 'test' && command.arithmetic) ||
      COUNTERS.has(literal(text, words[0]) ?? '') ||
      words.some((word) => word.expansions.some((part) => part.kind === 'arithmetic'));
  });
  return found;
}

function readOf(text: string, ownPath: Pick<OwnPath, 'named'>, command: Command): SelfRead | undefined {
  const commands = command.kind === 'pipeline' ? command.commands : [command];
  const [first] = commands;
  const program = first?.kind === 'simple' ? programOf(text, first) : '';
  const inputs =
    first?.kind === 'redirected'
      ? first.redirects.filter(({ operator }) => operator === '<').map(({ target }) => target)
      : first?.kind === 'simple' && READERS.has(program)
        ? inputsOf(text, first, program)
        : [];
  for (const path of inputs.reverse()) {
    const named = ownPath.named(path);
    if (!named) continue;
    const end = commands.findIndex((stage) => stage.kind !== 'simple');
    const stages = commands.slice(0, end === -1 ? undefined : end).filter((stage) => stage.kind === 'simple');
    const lastCounted =
      first?.kind === 'redirected' && doesArithmetic(text, first) ? Infinity : lastCountedBy(text, stages, path);
    return { start: command.start, end: command.end, stages, isWhole: end === -1, path, ...named, lastCounted };
  }
  return undefined;
}

/** These only spare parsing every function body of a script that cannot read itself. */
const OWN_PATH = /\$\{?(?:0\b|BASH_SOURCE\b|ZSH_ARGZERO\b|ZSH_SCRIPT\b|\(%\):-%[xN]|\.sh\.file)/g;
const MAY_ASSIGN = /\b(?<name>\w+)=[^;=]*$/;
const MAY_READ = /(?:sed|awk|grep|head|tail|cat|cut|dd|perl|ed|\$\{?[A-Z]+\}?"?) |< ?"?$|^[^']*' +"?$|^\s*"?$/;
const TAKES_FOLDER = /dirname (?:-- )?"?$/;
const MAX_VARIABLES = 8;

/** Where the script's path, or a variable that may hold it, stands after something that may read a file. In order. */
function possibleMentions(text: string): number[] {
  const lineBefore = (offset: number): string => {
    const part = text.slice(Math.max(0, offset - 300), offset);
    return part.slice(part.lastIndexOf('\n') + 1);
  };
  const offsets: number[] = [];
  const names = new Set<string>();
  for (const { index } of text.matchAll(OWN_PATH)) {
    const before = lineBefore(index);
    if (TAKES_FOLDER.test(before)) continue;
    if (MAY_READ.test(before)) offsets.push(index);
    const name = before.includes('=') ? MAY_ASSIGN.exec(before.slice(-140))?.groups?.name : undefined;
    if (name !== undefined && names.size < MAX_VARIABLES) names.add(name);
  }
  for (const spelling of [...names].flatMap((name) => [`$${name}`, `\${${name}}`])) {
    for (let index = text.indexOf(spelling); index !== -1; index = text.indexOf(spelling, index + 1))
      if (text[index + spelling.length] !== '/' && MAY_READ.test(lineBefore(index))) offsets.push(index);
  }
  return offsets.sort((a, b) => a - b);
}

export function findSelfReads(script: Script, variables: () => VariableIndex): SelfRead[] {
  const { text, body, heredocs } = script;
  const mentions = possibleMentions(text);
  if (mentions.length === 0) return [];
  const holdsAny = (offsets: readonly number[], { start, end }: Span): boolean =>
    countAtMost(offsets, end - 1) > countAtMost(offsets, start - 1);
  // A here-document's body lies outside its command's text.
  const heredocStarts = heredocs.filter((heredoc) => holdsAny(mentions, heredoc.body)).map(({ start }) => start);
  const ownPath = new OwnPath(text, variables);
  const named = (word: Word): ReturnType<OwnPath['named']> =>
    holdsAny(mentions, word) ? ownPath.named(word) : undefined;
  const reads: SelfRead[] = [];
  const visit = (command: Command): boolean => {
    if (!holdsAny(mentions, command) && !holdsAny(heredocStarts, command)) return false;
    const read = readOf(text, { named }, command);
    if (read) reads.push(read);
    return !read;
  };
  walk(body, visit, { functions: 'all' });
  return reads;
}

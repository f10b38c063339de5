/** The text that a script holds in strings and heredocs, laid out as lines that keep their offsets. */
import type { Command, FunctionDefinition, Redirect, Script, SimpleCommand, Span, Word } from '../../shell/syntax.js';
import { callOf, childLists, ownWords } from '../../shell/walk.js';
import { source } from '../../shell/words.js';
import { countAtMost } from '../../text/lines.js';
import { textLine } from '../../comments/blocks.js';
import type { DocLine } from '../../doc/model.js';

/** The text of commands that follow each other. */
export interface Passage {
  lines: DocLine[];
  /** Where its first command starts. */
  start: number;
  owner: FunctionDefinition | undefined;
  /** False for text that goes to a file or to some command, such as a script being written or a test's expected output. */
  isShown: boolean;
}

const COLOUR =
  /\\(?:e|033|x1[bB])\[[\d;]*m|\$\(tput [\w ]+\)|\$\{(?!0)\w+(?:\[\w+\])?\}(?=-|usage)|(?<=\w|usage:)\$\{?(?:\w*(?:reset|normal|end|off|color)\w*|nc)\b\}?/gi;
const blanks = (text: string): string => ' '.repeat(text.length);

/** Splits at line ends and, in strings, at `\n`. What is markup becomes blanks, so that columns stay true. */
function linesOf(text: string, span: Span, isString: boolean): DocLine[] {
  let raw = source(text, span);
  if (/[\\$]/.test(raw)) raw = raw.replace(COLOUR, blanks);
  if (isString) raw = raw.replace(/\\t|\\(?=["`$])|(?<!\\)"|'$/g, blanks);
  let start = span.start;
  return raw.split(isString ? /(\n|\\n)/ : /(\n)/).flatMap((part, index) => {
    const line = textLine(part, start);
    start = line.end;
    return index % 2 === 0 ? line : [];
  });
}

function stringLines(text: string, first: Word, last: Word = first): DocLine[] {
  const opening =
    /^(?:\w+\+?=)?(?:\$?["'])?/.exec(text.slice(first.start, Math.min(first.end, first.start + 80)))?.[0] ?? '';
  const lines = linesOf(text, { start: first.start + opening.length, end: last.end }, true);
  return lines.length > 1 && lines.at(-1)?.kind === 'blank' ? lines.slice(0, -1) : lines;
}

function commandLines(text: string, command: SimpleCommand): DocLine[] {
  const { name, args } = callOf(text, command);
  const heredocs = command.redirects.flatMap(({ heredoc }) =>
    heredoc ? linesOf(text, heredoc.body, false).slice(0, -1) : [],
  );
  if (name === 'echo' || name === 'print') {
    const words = args.filter((word, index) => index > 2 || !/^-(?:[neErPl]+|u2|-)$/.test(source(text, word)));
    return words[0]
      ? stringLines(text, words[0], words.at(-1))
      : linesOf(text, { start: command.end, end: command.end }, true);
  }
  if (name === '[' || name === 'test') return [];
  const strings = [
    ...command.assignments,
    ...args,
    ...command.redirects.filter((redirect) => redirect.operator === '<<<').map((redirect) => redirect.target),
  ];
  return strings
    .filter(
      (word) => (word.quoted && word.expansions[0]?.kind !== 'substitution') || /^["'][^$`]/.test(source(text, word)),
    )
    .flatMap((word) => stringLines(text, word))
    .concat(heredocs);
}

const SHOWS =
  /echo|print|^(?:cat|less|more|fmt|read|local|declare|readonly|typeset|export|)$|say|msg|log|die|warn|err|fatal|fail|abort|usage|help|info|gettext/i;

export function writesFile(text: string, redirects: readonly Redirect[]): boolean {
  return redirects.some(
    ({ operator, descriptor, target }) =>
      /^>>?\|?$/.test(operator) && descriptor !== '2' && !source(text, target).startsWith('/dev/'),
  );
}

/** The commands that hold one of the ascending `offsets`, with the printing commands on either side of them. */
function commandsAround(
  commands: readonly Command[],
  offsets: readonly number[],
  prints: (command: Command | undefined) => boolean,
): (Command | undefined)[] {
  const chosen: (Command | undefined)[] = [];
  for (let index = 0; index < commands.length; index++) {
    const command = commands[index];
    if (!command || countAtMost(offsets, command.end - 1) === countAtMost(offsets, command.start - 1)) continue;
    let first = index;
    if (prints(command)) {
      while (prints(commands[first - 1])) first--;
      while (prints(commands[index + 1])) index++;
    }
    for (const neighbour of commands.slice(first, index + 1)) chosen.push(neighbour);
    chosen.push(undefined);
  }
  return chosen;
}

/** Narrows a search to the text around some offsets, and to the whole of some functions. */
export interface Focus {
  offsets: readonly number[];
  functions: ReadonlySet<FunctionDefinition>;
}

export function findPassages({ text, body }: Script, focus?: Focus): Passage[] {
  const passages: Passage[] = [];
  const nameOf = (command: Command | undefined): string =>
    command?.kind === 'simple' ? (callOf(text, command).name ?? '') : '';
  const prints = (command: Command | undefined): boolean => /echo|print|^cat$|say|msg|log/.test(nameOf(command));
  const visit = (commands: readonly Command[], owner: FunctionDefinition | undefined, toFile: boolean): void => {
    let open: Passage | undefined;
    for (const command of focus && !(owner && focus.functions.has(owner))
      ? commandsAround(commands, focus.offsets, prints)
      : commands) {
      // Only printing commands in a row make one text.
      if (!prints(command)) open = undefined;
      if (!command) continue;
      const isFiled = toFile || ('redirects' in command && writesFile(text, command.redirects));
      const lines = command.kind === 'simple' ? commandLines(text, command) : [];
      const name = nameOf(command);
      const isShown = !isFiled && SHOWS.test(name) && !/assert|expect|refute/.test(name);
      if (lines.length > 0 && open?.isShown !== isShown)
        passages.push((open = { lines: [], start: command.start, owner, isShown }));
      for (const line of lines) open?.lines.push(line);
      if (!prints(command)) open = undefined;
      for (const word of ownWords(command))
        for (const part of word.expansions) if (part.kind === 'substitution') visit(part.body, owner, isFiled);
      if (command.kind === 'function') visit(command.body, command.names.length > 0 ? command : owner, false);
      else for (const list of childLists(command)) visit(list, owner, isFiled);
    }
  };
  visit(body, undefined, false);
  return passages;
}

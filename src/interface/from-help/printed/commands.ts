/** Tells the commands that show a text from those that do something else with their words. */
import { isHelpFunctionName } from '../../../shell/facts/help-regions.js';
import { writesFile } from '../../../shell/facts/output.js';
import { DECLARATIONS } from '../../../shell/facts/variable-index.js';
import type { Command, SimpleCommand, Word } from '../../../shell/syntax.js';
import { callOf, ownWords } from '../../../shell/walk.js';
import { literal, source, splitAssignment, unquote } from '../../../shell/words.js';
import { wordsOfName } from '../../../text/strings.js';

const PRINTER_WORDS = new Set(
  'echo printf print cat say msg message log info warn warning err error die fatal fail abort usage help puts out stderr gettext docopts'.split(
    ' ',
  ),
);
const PAGERS = new Set(['less', 'more', 'fmt', 'column', 'read', 'sed']);
const CHECK_WORDS = new Set(['assert', 'expect', 'expected', 'refute', 'grep']);
const SILENT = new Set(
  '[ test exit return shift set unset cd source . eval trap grep awk sed tr cut sort head tail read man : true'.split(
    ' ',
  ),
);
const OPENS_USAGE = /^\s*usage:/i;

export const goesToFile = (text: string, command: Command): boolean =>
  'redirects' in command && writesFile(text, command.redirects);

export const hasHeredoc = (command: Command): boolean =>
  'redirects' in command && command.redirects.some(({ heredoc }) => heredoc);

export function isAssignment(text: string, command: SimpleCommand): boolean {
  return command.words.length === 0 || DECLARATIONS.has(callOf(text, command).name ?? '');
}

/** Whether it sets a variable such as `USAGE`. */
export function assignsHelp(text: string, command: Command): boolean {
  return (
    command.kind === 'simple' &&
    ownWords(command).some((word) => isHelpFunctionName(splitAssignment(text, word)?.name ?? ''))
  );
}

/** Whether it adds to the variable that the command before it set: `text+=…` or `text="$text…"`. */
export function appends(text: string, command: SimpleCommand, before: SimpleCommand | undefined): boolean {
  const [own] = command.assignments.flatMap((word) => splitAssignment(text, word) ?? []);
  const [first] = own?.value.expansions ?? [];
  const isAdded = own?.adds === true || (first?.kind === 'parameter' && first.name === own?.name);
  return isAdded && !!before && ownWords(before).some((word) => splitAssignment(text, word)?.name === own.name);
}

/** Whether a command surely shows nothing of its words. */
export function isSilent(text: string, command: SimpleCommand): boolean {
  return SILENT.has(callOf(text, command).name ?? '');
}

/** Whether a command shows its words: by its name, or because they are a usage line. */
export function prints(text: string, command: Command | undefined): command is SimpleCommand {
  if (command?.kind !== 'simple' || goesToFile(text, command)) return false;
  const {
    name,
    args: [first],
  } = callOf(text, command);
  const words = wordsOfName(name ?? (command.words[0] ? source(text, command.words[0]) : ''));
  if (words.some((word) => CHECK_WORDS.has(word))) return false;
  if (words.some((word) => PRINTER_WORDS.has(word) || word.includes('echo') || word.endsWith('printf'))) return true;
  if (PAGERS.has(name ?? '')) return hasHeredoc(command);
  return !!first?.quoted && !isSilent(text, command) && OPENS_USAGE.test(unquote(text, first));
}

/** Whether the words open with a subcommand, as in `docker ps --all`. Those of a row's printer open with the row. */
export function runsTool(text: string, [first, ...rest]: readonly Word[]): boolean {
  const isPlain = (word: Word | undefined, pattern: RegExp): boolean =>
    !!word && pattern.test(text.slice(word.start, Math.min(word.end, word.start + 40)));
  return isPlain(first, /^[a-z][\w-]*$/) && rest.some((word) => isPlain(word, /^--?\w/));
}

/** Whether it gets another program's help, to show it as a part of this one's. A row's printer may get `--help` and a text. */
export function asksForHelp(text: string, command: SimpleCommand): boolean {
  const [first, second] = callOf(text, command).args;
  const option = literal(text, first) ?? '';
  return (option === '--help' ? !second : /^--(?:[a-z]+-){0,3}(?:help|usage)$/.test(option)) && !prints(text, command);
}

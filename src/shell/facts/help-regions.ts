/** Tells the code that answers a call for help. */
import { wordsOfName } from '../../text/strings.js';
import type { CaseArm, Command, Script, Word } from '../syntax.js';
import { commandsHolding, testWords, walk } from '../walk.js';
import { literal, source } from '../words.js';

const HELP_WORD =
  /^(?:show|print|display|do|short|long|full)?(?:usage|help|synopsis)(?:text|me?ss?a?ge?|func|screen|menu|info)?$/;
/** What stands before "usage" in the name of a function that measures. */
const RESOURCES = new Set(
  'disk du mem memory ram cpu gpu swap space data inode inodes resource storage bandwidth key'.split(' '),
);
const SHOWS_SYNTAX = /^(?:show|print|display)_?syntax$/i;
const HELP_FLAGS = new Set(['-h', '--help', '-help', 'help']);

export function isHelpFunctionName(name: string): boolean {
  if (!/usage|help|synopsis/i.test(name)) return SHOWS_SYNTAX.test(name);
  const words = wordsOfName(name);
  return words.some((word) => HELP_WORD.test(word)) && !words.some((word) => RESOURCES.has(word));
}

const namesHelpFlag = (text: string, word: Word): boolean =>
  word.end - word.start < 100 && (literal(text, word) ?? '').split(/[\^$@()|]/).some((part) => HELP_FLAGS.has(part));

export function isHelpArm(text: string, { patterns }: CaseArm): boolean {
  return patterns.some((word) => namesHelpFlag(text, word) || literal(text, word) === 'h');
}

/** Whether a condition compares something with `-h` or `--help`. */
export function testsForHelp(text: string, condition: readonly Command[]): boolean {
  let found = false;
  walk(condition.slice(0, 20), (command) => {
    found ||= (testWords(text, command) ?? []).some((word, index) => index > 1 && namesHelpFlag(text, word));
    return !found;
  });
  return found;
}

const holds = (commands: readonly Command[], offset: number): boolean =>
  offset >= (commands[0]?.start ?? Infinity) && offset < (commands.at(-1)?.end ?? 0);

/** Whether the command at `offset` runs to answer a call for help: in a `usage` function, or in a branch on `-h`. */
export function isInHelp({ text, body }: Script, offset: number): boolean {
  return commandsHolding(body, offset).some((command) => {
    switch (command.kind) {
      case 'function':
        return command.names.some((name) => isHelpFunctionName(source(text, name)));
      case 'case':
        return command.arms.some((arm) => holds(arm.body, offset) && isHelpArm(text, arm));
      case 'if':
        return command.branches.some((branch) => holds(branch.body, offset) && testsForHelp(text, branch.condition));
      case 'chain':
        return testsForHelp(
          text,
          command.commands.slice(0, 20).filter((link) => link.end <= offset),
        );
      default:
        return false;
    }
  });
}

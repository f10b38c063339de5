/** How much code there is to read, whatever its layout. */
import type { Command, Script, SimpleCommand } from '../syntax.js';
import { callOf, ownWords, substitutionsOf, walk } from '../walk.js';
import { soleParameter, splitAssignment } from '../words.js';
import { isArgumentList, isPositional } from './arguments.js';
import { PRINTERS, writesFile } from './output.js';
import { DECLARATIONS } from './variable-index.js';

const CHARACTERS_IN_LINE = 100;
const ARMS_IN_LINE = 3;
const FRAMING = new Set(['set', 'shift', 'exit', 'return', 'true', ':']);

/** Whether a command also runs another, or writes to a file. */
const doesMore = (text: string, command: SimpleCommand): boolean =>
  substitutionsOf(command).length > 0 || writesFile(text, command.redirects);

/** `local source=$1 target`. */
function onlyNamesArguments(text: string, command: SimpleCommand): boolean {
  const { name, args } = callOf(text, command);
  if (command.words.length > 0 && !DECLARATIONS.has(name ?? '')) return false;
  return [...command.assignments, ...args].every((word) => {
    const value = splitAssignment(text, word)?.value;
    const parameter = value && soleParameter(text, value);
    return !value || isPositional(parameter) || isArgumentList(parameter);
  });
}

/**
 * A line for each command or test, and more for a long one. Naming the arguments, `set` and `exit` count for nothing,
 * and all messages for one line. The count stops once it is past `limit`.
 */
export function linesOfWork(
  { script: { text } }: { script: Script },
  commands: readonly Command[],
  limit: number,
): number {
  let [lines, printed] = [0, 0];
  const total = (): number => lines + Math.ceil(printed / (CHARACTERS_IN_LINE * 2));
  const visit = (command: Command): boolean => {
    if (total() > limit) return false;
    if (command.kind === 'loop' || command.kind === 'function') lines++;
    if (command.kind === 'case') lines += Math.ceil(command.arms.length / ARMS_IN_LINE);
    if (command.kind !== 'simple' && command.kind !== 'test' && command.kind !== 'pipeline') return true;
    if (command.kind === 'pipeline' && command.commands.some(({ kind }) => kind !== 'simple')) return true;
    const name = command.kind === 'simple' && !doesMore(text, command) ? (callOf(text, command).name ?? '') : '';
    if (FRAMING.has(name) || (command.kind === 'simple' && onlyNamesArguments(text, command))) return false;
    const stages = command.kind === 'pipeline' ? command.commands : [command];
    const length = stages.flatMap(ownWords).reduce((sum, { start, end }) => sum + end - start + 1, 0);
    if (PRINTERS.has(name)) printed += length;
    else lines += Math.ceil(length / CHARACTERS_IN_LINE);
    return false;
  };
  walk(commands, visit, { functions: 'all' });
  return total();
}

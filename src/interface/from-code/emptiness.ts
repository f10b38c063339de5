/** Reads the tests of whether a parameter is empty. */
import type { ShellFile } from '../../comments/shell-file.js';
import type { Command, Parameter, Word } from '../../shell/syntax.js';
import { commandsHolding, testWords } from '../../shell/walk.js';
import { literal, soleParameter } from '../../shell/words.js';

/** `-n` or `-z`, for a test of whether one parameter is empty. */
export function emptinessTest(
  file: ShellFile,
  command: Command | undefined,
): { operator: string; parameter: Parameter } | undefined {
  const words = testWords(file.text, command) ?? [];
  const operator = words.length === 1 ? '-n' : words.length === 2 ? literal(file.text, words[0]) : undefined;
  const parameter = soleParameter(file.text, words.at(-1));
  return parameter && (operator === '-n' || operator === '-z') ? { operator, parameter } : undefined;
}

/** Whether an assignment is the whole of `[ -z "$name" ] && …`, or of its like, outside every other branch. */
export function runsIfEmpty(file: ShellFile, word: Word, name: string): boolean {
  const around = commandsHolding(file.script.body, word.start).filter(
    ({ kind }) => kind !== 'function' && kind !== 'group',
  );
  const [outer, own] = around;
  const isFor = (test: Command | undefined, operator: string): boolean => {
    const found = emptinessTest(file, test);
    return found?.operator === operator && found.parameter.name === name;
  };
  if (around.length !== 2 || !own) return false;
  if (outer?.kind === 'chain')
    return outer.commands.length === 2 && isFor(outer.commands[0], outer.operators[0] === '||' ? '-n' : '-z');
  const [branch] = outer?.kind === 'if' ? outer.branches : [];
  return !!branch && branch.body.includes(own) && isFor(branch.condition[0], '-z');
}

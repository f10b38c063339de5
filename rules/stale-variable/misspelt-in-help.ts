import type { ShellFile } from '../../src/comments/shell-file.js';
import { helpOf } from '../../src/interface/from-help/help.js';
import type { Parameter } from '../../src/shell/syntax.js';
import { ownWords } from '../../src/shell/walk.js';
import { modifiers } from '../../src/shell/words.js';
import { slips } from '../../src/text/nearest.js';
import type { Workspace } from '../../src/workspace/workspace.js';

const SHORTEST_NAME = 6;
const MAX_NAMES = 50;

/** The variables that a help text prints, that nothing sets, and that are one slip from one which the script does set. */
export function misspeltInHelp(file: ShellFile, workspace: Workspace): { parameter: Parameter; near: string }[] {
  const printed = helpOf(file)
    .printed()
    .flatMap(({ passage }) => passage?.commands ?? [])
    .flatMap((command) => ownWords(command).flatMap(({ expansions }) => expansions))
    .filter((part) => part.kind === 'parameter')
    .filter((part) => part.name.length >= SHORTEST_NAME && modifiers(file.text, part) === '');
  if (printed.length === 0) return [];
  const { variables } = file.facts;
  const names = [...new Set(printed.map(({ name }) => name))].slice(0, MAX_NAMES);
  return names.flatMap((name) => {
    const own = printed.filter((part) => part.name === name);
    if (variables.writesOf(name).length > 0 || variables.readsOf(name).length > own.length || !own[0]) return [];
    const near = [...variables.writtenNames].find(
      (other) =>
        Math.abs(other.length - name.length) <= 1 &&
        slips(name, other) === 1 &&
        (other.length !== name.length || !/\d$/.test(other)),
    );
    const isSetElsewhere =
      near !== undefined &&
      [...workspace.sourcedBy(file)].some(({ facts }) => facts.variables.writesOf(name).length > 0);
    return near === undefined || isSetElsewhere ? [] : { parameter: own[0], near };
  });
}

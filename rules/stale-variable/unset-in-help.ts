/** Finds the variables that a help text prints, and that nothing sets. */
import type { ShellFile } from '../../src/comments/shell-file.js';
import { helpOf } from '../../src/interface/from-help/help.js';
import type { Parameter } from '../../src/shell/syntax.js';
import { ownWords } from '../../src/shell/walk.js';
import { modifiers } from '../../src/shell/words.js';
import { groupBy } from '../../src/text/group-by.js';
import { some } from '../../src/text/lists.js';
import { slips } from '../../src/text/nearest.js';
import { purposeOf } from '../../src/workspace/role.js';
import type { Workspace } from '../../src/workspace/workspace.js';

const SHORTEST_MISSPELT = 6;
const MAX_NAMES = 50;
/** Where the program's name stands. Any other variable may be meant to come from the environment. */
const BEFORE_PROGRAM = /\busage: +["']*(?:\.\/)?$/i;
const SETS_ANY_NAME = /\b(?:eval|declare -n|printf -v)\b/;

export interface Unset {
  parameter: Parameter;
  near: string | undefined;
}

function printedParameters(file: ShellFile): Parameter[] {
  return helpOf(file)
    .commands()
    .flatMap((command) => ownWords(command).flatMap(({ expansions }) => expansions))
    .filter((part) => part.kind === 'parameter')
    .filter((part) => /^[a-zA-Z]/.test(part.name) && modifiers(file.text, part) === '');
}

function nearMissOf(file: ShellFile, name: string, workspace: Workspace): string | undefined {
  const near = (name.length < SHORTEST_MISSPELT ? [] : [...file.facts.variables.writtenNames]).find(
    (other) =>
      Math.abs(other.length - name.length) <= 1 &&
      slips(name, other) === 1 &&
      (other.length !== name.length || !/\d$/.test(other)),
  );
  const isSetBy = ({ facts }: ShellFile): boolean => facts.variables.writesOf(name).length > 0;
  return near === undefined || some(workspace.sourcedBy(file), isSetBy) ? undefined : near;
}

/** Whether the script alone could have set it. `count` is how often the help prints it. */
function isScriptsOwn(file: ShellFile, { name, start, end }: Parameter, count: number, workspace: Workspace): boolean {
  const { text } = file;
  return (
    BEFORE_PROGRAM.test(text.slice(Math.max(0, start - 20), start)) &&
    /[\s"]/.test(text.charAt(end)) &&
    !/^(?:FUNCNAME|BASH\w*|SHELL)$/.test(name) &&
    // An array, a loop or arithmetic may set it in ways that are not indexed.
    text.split(name).length - 1 === count &&
    file.script.dialect !== 'zsh' &&
    file.facts.entry.takesArguments &&
    !SETS_ANY_NAME.test(text) &&
    workspace.sourcesOf(file).length === 0 &&
    purposeOf(file, workspace) === 'command' &&
    !some(workspace.sourcersOf(file), () => true)
  );
}

export function unsetInHelp(file: ShellFile, workspace: Workspace): Unset[] {
  const printed = groupBy(printedParameters(file), ({ name }) => name);
  return [...printed].slice(0, MAX_NAMES).flatMap(([name, [parameter, ...others]]): Unset | [] => {
    const { variables } = file.facts;
    const count = others.length + 1;
    if (!parameter || variables.writesOf(name).length > 0 || variables.readsOf(name).length > count) return [];
    const near = nearMissOf(file, name, workspace);
    return near !== undefined || isScriptsOwn(file, parameter, count, workspace) ? { parameter, near } : [];
  });
}

/** Tells a command among the tests, such as their runner, from a stand-in that prints another program's help. */
import { optionsByName } from '../interface/model.js';
import type { ShellFile } from '../comments/shell-file.js';
import { interfacesOf } from '../interface/pairs.js';
import type { Workspace } from '../workspace/workspace.js';

const STAND_INS = /(?:^|[/._-])(?:fixtures?|testdata|stubs?|mocks?|fakes?|samples?|expected)(?:$|[/._-])/;
const OPTIONS_OF_REAL_PARSER = 4;

/** Whether the script's own parser takes several, and most, of the options that it lists. */
export function hasRealHelp(file: ShellFile, workspace: Workspace): boolean {
  if (!file.hasShebang || !file.facts.topLevel.takesArguments || STAND_INS.test(workspace.relativePath(file.fileName)))
    return false;
  const { documented, accepted } = interfacesOf(file, workspace).script();
  const listed = documented.options.filter(({ isUnsure }) => !isUnsure);
  const taken = listed
    .map(({ names }) => names.map((name) => optionsByName(accepted).get(name)).find(Boolean))
    .filter(Boolean);
  return new Set(taken).size >= OPTIONS_OF_REAL_PARSER && taken.length * 4 >= listed.length * 3;
}

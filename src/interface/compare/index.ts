import { traitsOf } from '../../conventions/index.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { isHelpFunctionName } from '../../shell/facts/help-regions.js';
import type { Workspace } from '../../workspace/workspace.js';
import { onlyGivesUp } from '../from-code/branch-traits.js';
import { isAssignment } from '../from-help/printed/commands.js';
import { commandNamed } from '../model.js';
import type { Pair } from '../pairs.js';
import { compareCommands } from './commands.js';
import { compareWithItself } from './consistency.js';
import type { Difference, Sides } from './difference.js';
import { compareExitCodes } from './exit-codes.js';
import { compareOperands } from './operands.js';
import { compareOptions } from './options.js';
import { mayLeaveUnread } from './stand-ins.js';
import { type Surroundings, surroundingsOf } from './surroundings.js';
import { compareValues } from './values.js';
import { compareVariables } from './variables.js';

function compareCommand(sides: Sides, surroundings: Surroundings): Difference[] {
  const { documented, accepted, path } = sides;
  const options = compareOptions(sides, surroundings);
  const inner = documented.commands.flatMap((command) => {
    const code = command.names.map((name) => commandNamed(accepted.commands, name)).find(Boolean);
    return code
      ? compareCommand(
          { documented: command, accepted: code, path: [...path, command.names[0] ?? ''], outer: sides },
          surroundings,
        )
      : [];
  });
  return [
    ...options,
    ...compareCommands(sides),
    ...(documented.options.length > 0
      ? [...compareValues(sides, surroundings), ...compareWithItself(sides, options)]
      : []),
    ...inner,
  ];
}

/** A file that only sets variables lists those of the program that it configures. */
function isSettings({ text, script }: ShellFile): boolean {
  return script.body.every((command) => command.kind === 'simple' && isAssignment(text, command));
}

/** Every way in which the docs of a script or function and its code surely disagree. */
export function compare(pair: Pair, file: ShellFile, workspace: Workspace): Difference[] {
  const { documented, accepted, entry, doc } = pair;
  const sides: Sides = { documented, accepted, path: [], outer: undefined };
  const differences = compareCommand(sides, surroundingsOf(pair, file, workspace));
  if (!entry)
    return [
      ...differences,
      ...(documented.variables.length === 0 || isSettings(file) ? [] : compareVariables(sides, true)),
    ];
  if (!doc) return differences;
  const isReplaced = (): boolean => file.isHook(entry) || file.functionsNamed(entry.name).length > 1;
  const scope = (): ReturnType<ShellFile['scopeOf']> => file.scopeOf(entry);
  // `@return` and `Returns:` often describe a number that the function prints.
  const mayBeValues = (): boolean =>
    !traitsOf(doc).returnsOnlyCodes && scope().output.stdout !== undefined && scope().statuses.literals.length === 0;
  const isScriptsHeader =
    isHelpFunctionName(entry.name) && !file.header && entry.definition.start === file.owners.preambleEnd;
  const variables = compareVariables(sides, false);
  return [
    ...differences,
    ...compareOperands(
      sides,
      doc,
      () =>
        isReplaced() ||
        isScriptsHeader ||
        onlyGivesUp(file, entry.definition.body) ||
        mayLeaveUnread(file, entry, workspace),
    ),
    ...compareExitCodes(sides, !traitsOf(doc).isFreeForm, isReplaced, mayBeValues),
    ...(variables.length > 0 && isReplaced() ? [] : variables),
  ];
}

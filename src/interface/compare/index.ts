import { traitsOf } from '../../conventions/index.js';
import type { FunctionEntry } from '../../comments/ownership.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { callOf } from '../../shell/walk.js';
import { source } from '../../shell/words.js';
import { some } from '../../text/lists.js';
import { purposeOf } from '../../workspace/role.js';
import type { Workspace } from '../../workspace/workspace.js';
import { onlyGivesUp } from '../from-code/branch-traits.js';
import { isAssignment } from '../from-help/printed/commands.js';
import { type Origin, commandNamed } from '../model.js';
import { type Pair, interfacesOf } from '../pairs.js';
import { compareCommands } from './commands.js';
import { compareWithItself } from './consistency.js';
import type { Difference, Sides } from './difference.js';
import { compareExitCodes } from './exit-codes.js';
import { compareOperands } from './operands.js';
import { type Surroundings, compareOptions } from './options.js';
import { seemsAccepted, seemsListed } from './second-look.js';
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
    ...(documented.options.length > 0 ? [...compareValues(sides), ...compareWithItself(sides, options)] : []),
    ...inner,
  ];
}

/** The letters of the `set` commands that open a script. */
function shellFlagsOf({ text, script }: ShellFile): string {
  const calls = script.body.slice(0, 3).flatMap((command) => (command.kind === 'simple' ? callOf(text, command) : []));
  const words = calls.flatMap(({ name, args }) => (name === 'set' ? args.map((word) => source(text, word)) : []));
  return words.filter((word) => word.startsWith('-')).join('');
}

/** A file that only sets variables lists those of the program that it configures. */
function isSettings({ text, script }: ShellFile): boolean {
  return script.body.every((command) => command.kind === 'simple' && isAssignment(text, command));
}

/** A library may add options to the scripts that source it, and a program may parse some for all its parts. */
function isParsedElsewhere(file: ShellFile, workspace: Workspace, name: string): boolean {
  if (some(workspace.sourcedBy(file), (library) => seemsAccepted(library, name))) return true;
  const isHost = (other: ShellFile): boolean => other.facts.topLevel.takesArguments && seemsAccepted(other, name);
  return !file.facts.topLevel.takesArguments && some(workspace.scriptsMentioning(name, file), isHost);
}

/** A function that hands its arguments to another leaves that one's options to that one's doc. */
function isExplainedByCallee(
  file: ShellFile,
  entry: FunctionEntry | undefined,
  names: readonly string[],
  { span }: Origin,
): boolean {
  const callee = file.functions.find(({ definition }) => definition.start <= span.start && span.end <= definition.end);
  const words =
    callee === entry
      ? []
      : (callee?.doc?.lines.flatMap(({ text }) => text.match(/(?<![\w-])--?\w[\w-]*/g) ?? []) ?? []);
  return names.some((name) => words.includes(name));
}

/** Every way in which the docs of a script or function and its code surely disagree. */
export function compare(
  { documented, accepted, entry, doc, texts }: Pair,
  file: ShellFile,
  workspace: Workspace,
): Difference[] {
  const sides: Sides = { documented, accepted, path: [], outer: undefined };
  const differences = compareCommand(sides, {
    isFunction: entry !== undefined,
    isPrintedForParser: entry !== undefined && texts.some(({ passage }) => passage),
    isAcceptedElsewhere: (name) => interfacesOf(file, workspace).acceptedByAnyFunction().has(name),
    seemsAccepted: (name) =>
      seemsAccepted(file, name) || (name.startsWith('--') && isParsedElsewhere(file, workspace, name)),
    seemsListed: ({ names, origin }) =>
      names.some((name) => seemsListed(file, name)) || isExplainedByCallee(file, entry, names, origin),
    isCommand: () => purposeOf(file, workspace) !== 'library',
    isShellFlag: (name) => name.length === 2 && shellFlagsOf(file).includes(name.slice(1)),
  });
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
  const variables = compareVariables(sides, false);
  return [
    ...differences,
    ...compareOperands(sides, doc, () => isReplaced() || onlyGivesUp(file, entry.definition.body)),
    ...compareExitCodes(sides, !traitsOf(doc).isFreeForm, isReplaced, mayBeValues),
    ...(variables.length > 0 && isReplaced() ? [] : variables),
  ];
}

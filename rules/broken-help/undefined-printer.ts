/** Finds an answer to `-h` that calls the script's help function by another name. */
import type { ShellFile } from '../../src/comments/shell-file.js';
import type { CallSite } from '../../src/shell/facts/calls.js';
import { isHelpFunctionName, isInHelp } from '../../src/shell/facts/help-regions.js';
import { some } from '../../src/text/lists.js';
import { isUsedByOwnFile } from '../../src/workspace/hooks.js';
import { purposeOf } from '../../src/workspace/role.js';
import type { Workspace } from '../../src/workspace/workspace.js';

/** Bash has a `help` of its own, and a name with other signs, such as `pod2usage`, may be a program's. */
const PRINTER_NAME = /^(?!help$)[a-zA-Z_]+$/;
const DEFINES_FUNCTIONS = /^(?:eval|alias|autoload|import|include|require|load)$/;
const MAX_CALLS = 20;

export interface Miscall {
  call: CallSite;
  meant: string;
}

/** Where the script has no help function, or uses it, a host or a build may supply the one that is called. */
export function findUndefinedPrinter(file: ShellFile, workspace: Workspace): Miscall | undefined {
  const [printer, second] = file.hasShebang ? file.functions.filter(({ name }) => isHelpFunctionName(name)) : [];
  if (!printer || second || file.script.dialect === 'zsh' || isUsedByOwnFile(file, printer)) return undefined;
  const calls = file.allCalls();
  const call = calls
    .filter(({ name }) => isHelpFunctionName(name) && PRINTER_NAME.test(name) && name !== printer.name)
    .slice(0, MAX_CALLS)
    .find(({ start }) => isInHelp(file.script, start));
  if (!call || calls.some(({ name }) => DEFINES_FUNCTIONS.test(name))) return undefined;
  const standsAlone =
    workspace.sourcesOf(file).length === 0 &&
    workspace.pathsNamed(call.name).length === 0 &&
    !some(workspace.sourcersOf(file), () => true) &&
    purposeOf(file, workspace) === 'command';
  return standsAlone ? { call, meant: printer.name } : undefined;
}

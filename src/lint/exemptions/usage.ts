/** The scripts that read arguments and still need no usage of their own. */
import type { ShellFile } from '../../comments/shell-file.js';
import { hasUsage } from '../../interface/from-help/has-usage.js';
import { firstCommandOf, helpOf } from '../../interface/from-help/help.js';
import { interfacesOf } from '../../interface/pairs.js';
import { baseName } from '../../shell/dialect.js';
import { isHelpFunctionName } from '../../shell/facts/help-regions.js';
import { callOf } from '../../shell/walk.js';
import { groupBy } from '../../text/group-by.js';
import { anyOf } from '../../text/patterns.js';
import { folderOf, withSlashes } from '../../text/slash-path.js';
import { isExplainedOutside } from '../../workspace/manuals.js';
import { ENOUGH, Families, countDistinct } from '../../workspace/peers.js';
import { isInitScript, purposeOf } from '../../workspace/role.js';
import { isStepOfPackage } from '../../workspace/stubs.js';
import { isSetAside } from '../../workspace/vendored.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Place } from '../inferred-facts.js';
import { headerExplainsArguments } from './arguments-in-prose.js';
import { isSmallAmongLonger } from './small.js';

/** Whether a file that it sources prints a usage for it: by its name, as the parser of its arguments, or for it alone. */
function hasUsageElsewhere(file: ShellFile, workspace: Workspace): boolean {
  const isGivenArguments = (library: ShellFile): boolean =>
    file.facts.entry.likelyArguments.forwards.some(
      (command) => library.functionsNamed(callOf(file.text, command).name ?? '').length > 0,
    );
  return [...workspace.sourcedBy(file)].some((library) => {
    if (!library.functions.some(({ name }) => isHelpFunctionName(name))) return false;
    const namesIt = helpOf(library)
      .printed()
      .some((text) => helpOf(file).namesScript(firstCommandOf(text)));
    return (
      namesIt ||
      isGivenArguments(library) ||
      [...workspace.sourcersOf(library)].filter((other) => other.hasShebang).length === 1
    );
  });
}

/** The names under which a script takes its arguments. */
function contractOf({ facts }: ShellFile): string {
  const names = facts.topLevel.arguments.reads.map(({ name }) => name);
  return names.includes(undefined) ? '' : names.join();
}

/** A few scripts may each call their one argument `file` by chance. */
const ENOUGH_FOR_ONE_ARGUMENT = 6;

const families = new Families((members) => {
  const contracts = groupBy(
    members.filter((member) => contractOf(member) !== '' && !hasUsage(member)),
    contractOf,
  );
  const isShared = ([contract, all]: [string, ShellFile[]]): boolean =>
    countDistinct(all.map(({ text }) => text)) >= (contract.includes(',') ? ENOUGH : ENOUGH_FOR_ONE_ARGUMENT);
  return new Set([...contracts].filter(isShared).map(([contract]) => contract));
});

/** Whether it is one of several plug-ins, which their host calls with the same arguments. */
function hasSharedContract(file: ShellFile, workspace: Workspace): boolean {
  const contract = contractOf(file);
  return contract !== '' && families.around(file, workspace).some((contracts) => contracts.has(contract));
}

/** Scripts that git or a package manager calls, with arguments that are documented there. */
const HOOK_NAME =
  /(?:^|\.)(?:p(?:re|ost)(?:inst|rm|install|remove)|(?:pre|post)-(?:commit|push|rebase|receive|checkout|merge|rewrite|update)|(?:prepare-)?commit-msg)(?:[.-][\w.-]+)?$/;

/** Whether it looks at its arguments only to answer a tool, as rbenv's commands do for `--complete`. */
function answersOnlyTools({ file, workspace }: Place): boolean {
  const { reads, readsList, readCount } = file.facts.topLevel.arguments;
  if (readsList || reads.length !== 1) return false;
  const { options } = interfacesOf(file, workspace).accepted(undefined);
  return (
    readCount === options.length &&
    options.every(({ hidden, names }) => hidden ?? names.some((name) => /^-(?:h|-?help)$/.test(name)))
  );
}

/** Whether it hands all its arguments to a program, and only peeks at them on the way, as a shim or an entry point does. */
function onlyPeeks({ file, workspace }: Place): boolean {
  const { reads, forwards } = file.facts.entry.likelyArguments;
  const isToProgram = forwards.some((command) => {
    const { name, bypassesFunctions } = callOf(file.text, command);
    return bypassesFunctions || name === undefined;
  });
  if (!isToProgram || reads.some(({ name, position }) => name !== undefined || position > 1)) return false;
  const { options, commands } = interfacesOf(file, workspace).accepted(undefined);
  return [...options, ...commands].filter(({ origin }) => origin.source !== 'test').length < 2;
}

/** A hook, by its name or its folder's, or a service, whose arguments are those of every other. */
function isCalledBySystem(file: ShellFile): boolean {
  const { fileName, facts } = file;
  const folder = baseName(folderOf(withSlashes(fileName))).replace(/\.d$/, '');
  return (
    [baseName(fileName), folder].some((name) => HOOK_NAME.test(name)) ||
    isInitScript(file) ||
    facts.topLevel.calls.some(({ name }) => name === 'run_rc_command')
  );
}

const HOOK_PATH = anyOf({
  hook: /(?:^|[/._-])hooks?\/|hook(?:\.sh)?$/,
  dropIn: /\.d\/|\binitramfs(?:-tools)?\/scripts\/|(?:^|\/)etc\/(?:s6[\w-]*|sv)\//,
  systemdGenerator: /\bsystemd?-generators\//,
  module: /(?:^|\/)(?:modules|plugins)\/(?<name>[^/]+)\/(?:v\d+\/)?\k<name>\.sh$/,
});

/** A hook or step with options of its own is meant for people too. */
const isCalledByFramework = ({ file, workspace }: Place): boolean =>
  (HOOK_PATH.test(workspace.relativePath(file.fileName)) || isStepOfPackage(file, workspace)) &&
  interfacesOf(file, workspace).accepted(undefined).options.length === 0;

/** Whether people call it, so that they have to be told how. */
export function isCalledByPeople(place: Place): boolean {
  const { file, workspace } = place;
  return !isCalledBySystem(file) && !answersOnlyTools(place) && purposeOf(file, workspace) === 'command';
}

export function needsUsage(place: Place): boolean {
  const { file, workspace } = place;
  return (
    isCalledByPeople(place) &&
    !isSmallAmongLonger(file, workspace) &&
    !isSetAside(file, workspace) &&
    !headerExplainsArguments(place) &&
    !isExplainedOutside(file, workspace) &&
    !onlyPeeks(place) &&
    !hasUsageElsewhere(file, workspace) &&
    !hasSharedContract(file, workspace) &&
    !isCalledByFramework(place)
  );
}

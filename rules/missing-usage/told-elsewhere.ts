/** The ways in which other files tell how a script is called. */
import type { ShellFile } from '../../src/comments/shell-file.js';
import { hasUsage } from '../../src/interface/from-help/has-usage.js';
import { firstCommandOf, helpOf } from '../../src/interface/from-help/help.js';
import { isHelpFunctionName } from '../../src/shell/facts/help-regions.js';
import { groupBy } from '../../src/text/group-by.js';
import { Families, areEnough } from '../../src/workspace/peers.js';
import type { Workspace } from '../../src/workspace/workspace.js';

/** Whether a file that it sources prints a usage for it: by its name, or as the only script that sources that file. */
export function hasUsageElsewhere(file: ShellFile, workspace: Workspace): boolean {
  return [...workspace.sourcedBy(file)].some((library) => {
    if (!library.functions.some(({ name }) => isHelpFunctionName(name))) return false;
    const namesIt = helpOf(library)
      .printed()
      .some((text) => helpOf(file).namesScript(firstCommandOf(text)));
    return namesIt || [...workspace.sourcersOf(library)].filter((other) => other.hasShebang).length === 1;
  });
}

/** The names under which a script takes two or more arguments. */
function contractOf({ facts }: ShellFile): string {
  const names = facts.topLevel.arguments.reads.map(({ name }) => name);
  return names.length > 1 && !names.includes(undefined) ? names.join() : '';
}

const families = new Families((members) => {
  const contracts = groupBy(
    members.filter((member) => contractOf(member) !== '' && !hasUsage(member)),
    contractOf,
  );
  return new Set([...contracts].flatMap(([contract, all]) => (areEnough(all.map(({ text }) => text)) ? contract : [])));
});

/** Whether it is one of several plug-ins, which their host calls with the same arguments. */
export function hasSharedContract(file: ShellFile, workspace: Workspace): boolean {
  const contract = contractOf(file);
  return contract !== '' && families.around(file, workspace).some((contracts) => contracts.has(contract));
}

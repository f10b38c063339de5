/** Tells the functions whose body need not read all that their doc lists. */
import type { FunctionEntry } from '../../comments/owners.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { some } from '../../text/lists.js';
import { wordsOfName } from '../../text/strings.js';
import { isUsedByOwnFile } from '../../workspace/hooks.js';
import { mayDefineFunction } from '../../workspace/lookup.js';
import type { Workspace } from '../../workspace/workspace.js';

const PARSER_WORD = /^(?:pars\w*|opts|options|args|arguments|params)$/;

/** A bare `parse_options` from a library is an alias, which reads the arguments of the function that it stands in. */
function callsParsingAlias(file: ShellFile, entry: FunctionEntry): boolean {
  const { calls, takesArguments } = file.scopeOf(entry);
  const isAlias = (name: string): boolean =>
    file.functionsNamed(name).length === 0 && wordsOfName(name).some((word) => PARSER_WORD.test(word));
  return !takesArguments && calls.some(({ name, args }) => args.length === 0 && isAlias(name));
}

/** A plug-in repeats the signature that its host calls, and which its siblings fill in other ways. */
function fillsContract(file: ShellFile, entry: FunctionEntry, workspace: Workspace): boolean {
  if (isUsedByOwnFile(file, entry)) return false;
  const own = file.scopeOf(entry).arguments.reads.length;
  return some(workspace.scriptsMentioning(entry.name, file, mayDefineFunction(entry.name)), (other) =>
    other.functionsNamed(entry.name).some((sibling) => other.scopeOf(sibling).arguments.reads.length > own),
  );
}

export const mayLeaveUnread = (file: ShellFile, entry: FunctionEntry, workspace: Workspace): boolean =>
  callsParsingAlias(file, entry) || fillsContract(file, entry, workspace);

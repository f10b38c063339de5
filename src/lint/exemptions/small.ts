/** Small things among larger ones: the functions and scripts whose code is read as fast as a doc would be. */
import type { FunctionEntry } from '../../comments/ownership.js';
import type { ShellFile } from '../../comments/shell-file.js';
import type { Doc } from '../../doc/model.js';
import { isSkeleton } from '../../doc/placeholders.js';
import { linesOfWork } from '../../shell/facts/size.js';
import { cached } from '../../text/once.js';
import { wordSet } from '../../text/patterns.js';
import { wordsOfName } from '../../text/strings.js';
import { isCalledNearby } from '../../workspace/called-names.js';
import { isUsedByOwnFile } from '../../workspace/hooks.js';
import { ENOUGH, Families, type Outline, hasLongerScripts } from '../../workspace/peers.js';
import type { Workspace } from '../../workspace/workspace.js';

/** Each argument after the first counts as a line, since their order needs explaining. */
const SMALL_FUNCTION = 2;
const SMALL_SCRIPT = 3;
/** With less code beside them, small functions are what the file has to offer. */
const LINES_OF_LONGER_SCRIPT = 12;

const HABIT = 2 / 3;
const MAX_FUNCTIONS_SEARCHED = 500;

const isWritten = (doc: Doc | undefined): boolean => doc !== undefined && !isSkeleton(doc);

/** Every script has these, and every reader knows what they do. */
const MESSAGE_WORDS = wordSet(
  'die fatal abort fail panic error err warn warning notice info debug trace log msg say success',
);
const SMALL_MESSENGER = 4;

function isSmallFunction(file: ShellFile, entry: FunctionEntry): boolean {
  const words = wordsOfName(entry.name);
  const isMessenger = words.length <= 3 && MESSAGE_WORDS.has(words.at(-1) ?? '');
  const limit = isMessenger ? SMALL_MESSENGER : SMALL_FUNCTION;
  const lines = linesOfWork(file, entry.definition.body, limit);
  if (lines > limit) return false;
  const { reads, readsList } = file.scopeOf(entry).arguments;
  if (isMessenger && reads.length <= 2) return true;
  return lines + Math.max(0, reads.length + Number(readsList) - 1) <= SMALL_FUNCTION;
}

/** Whether the commands are more than a snippet, or stand in a repository of scripts that are. */
export const isLongerCode = (file: ShellFile, workspace: Workspace, commands = file.script.body): boolean =>
  linesOfWork(file, commands, LINES_OF_LONGER_SCRIPT) >= LINES_OF_LONGER_SCRIPT || hasLongerScripts(workspace);

/** None where the author documents most of them. */
export function smallFunctionsOf(file: ShellFile, workspace: Workspace): Set<FunctionEntry> {
  const { functions, script } = file;
  const small = new Set(functions.filter((entry) => isSmallFunction(file, entry)));
  const written = [...small].filter(({ doc }) => isWritten(doc));
  if (written.length >= small.size * HABIT) return new Set();
  const definitions = new Set<unknown>([...small].map(({ definition }) => definition));
  const rest = script.body.filter((command) => !definitions.has(command));
  return isLongerCode(file, workspace, rest) ? small : new Set();
}

/** Its calls show what a small function is for. One that nothing calls is on offer to others, who need the doc. */
export const isInUse = (entry: FunctionEntry, file: ShellFile, workspace: Workspace): boolean =>
  (file.functions.length <= MAX_FUNCTIONS_SEARCHED && isUsedByOwnFile(file, entry)) ||
  isCalledNearby(entry.name, file, workspace);

const isSmallScript = (file: ShellFile): boolean => linesOfWork(file, file.script.body, SMALL_SCRIPT) <= SMALL_SCRIPT;

const smallOnesHaveHeaders = new Families((members) => {
  const small = members.filter(isSmallScript);
  const written = small.filter(({ header }) => isWritten(header));
  return written.length >= ENOUGH && written.length * 2 > small.length;
});

const COMMENT_LINE = /^[ \t]*#.*\n/gm;
const LONGEST_SMALL_CODE = 600;
const withSmallOnes = new WeakMap<Outline, boolean>();

/** Only spares parsing a family with too few short members. */
function mayHaveSmallOnes(family: Outline): boolean {
  const isShort = (text: string): boolean =>
    text.length < LONGEST_SMALL_CODE * 8 && text.replace(COMMENT_LINE, '').length < LONGEST_SMALL_CODE;
  return cached(withSmallOnes, family, ({ texts }) => texts().filter(isShort).length >= ENOUGH);
}

export const isSmallAmongLonger = (file: ShellFile, workspace: Workspace): boolean =>
  isSmallScript(file) && hasLongerScripts(workspace);

/** A small script needs a header only where most like it have one. */
export const isTooSmallForHeader = (file: ShellFile, workspace: Workspace): boolean =>
  isSmallAmongLonger(file, workspace) && !smallOnesHaveHeaders.around(file, workspace, mayHaveSmallOnes).includes(true);

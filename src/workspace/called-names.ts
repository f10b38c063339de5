/** Tells the names that some script of the repository seems to call. It reads text alone, and no more than it must. */
import type { ShellFile } from '../comments/shell-file.js';
import { cached, once } from '../text/once.js';
import { withSlashes } from '../text/slash-path.js';
import { MAX_FILES_SEARCHED } from './peers.js';
import type { Workspace } from './workspace.js';

/** A word that opens a command, and neither defines nor assigns. */
const COMMAND_WORD =
  /(?:^[ \t]{0,80}|[;&|(){`!] ?|\b(?:then|else|do|if|while|until) )([A-Za-z_][\w.:-]{0,80})(?![\w.:=-]| ?\()/gm;

interface Script {
  path: string;
  commandWords: () => ReadonlySet<string>;
}

const scripts = new WeakMap<Workspace, Script[]>();

function scriptsOf(workspace: Workspace): Script[] {
  const wordsAt = (path: string): Set<string> =>
    new Set(Array.from(workspace.scriptText(path)?.matchAll(COMMAND_WORD) ?? [], ([, word = '']) => word));
  return workspace.scriptPaths().map((path) => ({ path, commandWords: once(() => wordsAt(path)) }));
}

/** Whether a script calls a name. Of a large repository, only those count that sort nearest to the file. */
export function isCalledNearby(name: string, { fileName }: ShellFile, workspace: Workspace): boolean {
  const all = cached(scripts, workspace, scriptsOf);
  const own = withSlashes(fileName);
  let [low, high] = [0, all.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((all[middle]?.path ?? '') < own) low = middle + 1;
    else high = middle;
  }
  const first = Math.max(0, Math.min(low - MAX_FILES_SEARCHED / 2, all.length - MAX_FILES_SEARCHED));
  return all.slice(first, first + MAX_FILES_SEARCHED).some(({ commandWords }) => commandWords().has(name));
}

/** Tells the names that some script of the repository seems to call. It reads text alone, and no more than it must. */
import type { ShellFile } from '../comments/shell-file.js';
import { cached, once } from '../text/once.js';
import { withSlashes } from '../text/slash-path.js';
import { MAX_FILES_SEARCHED } from './peers.js';
import type { Workspace } from './workspace.js';

/** A word that opens a command, and neither defines nor assigns. */
const COMMAND_WORD =
  /(?:^[ \t]{0,80}|[;&|(){`!] ?|\b(?:then|else|do|if|while|until) )([A-Za-z_][\w.:-]{0,80})(?![\w.:=-]| ?\()/gm;

/** A path without an extension may as well be a `Makefile`, which costs less to look at. */
const MAX_PATHS_TRIED = MAX_FILES_SEARCHED * 4;

/** Absent for a file that is not shell. */
type CommandWords = () => ReadonlySet<string> | undefined;

const wordsOfScripts = new WeakMap<Workspace, CommandWords[]>();

function commandWordsOf(workspace: Workspace): CommandWords[] {
  const wordsIn = (text: string | undefined): Set<string> | undefined =>
    text === undefined ? undefined : new Set(Array.from(text.matchAll(COMMAND_WORD), ([, word = '']) => word));
  return workspace.scriptPaths().map((path) => once(() => wordsIn(workspace.scriptText(path))));
}

/** Where a path stands, or would stand, among sorted ones. */
function placeAmong(paths: readonly string[], path: string): number {
  let [low, high] = [0, paths.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((paths[middle] ?? '') < path) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether a script calls a name. Of a large repository, only those count that sort nearest to the file. */
export function isCalledNearby(name: string, { fileName }: ShellFile, workspace: Workspace): boolean {
  const all = cached(wordsOfScripts, workspace, commandWordsOf);
  const own = placeAmong(workspace.scriptPaths(), withSlashes(fileName));
  const reach = Math.min(all.length, MAX_PATHS_TRIED / 2);
  for (let distance = 0, read = 0; distance < reach && read < MAX_FILES_SEARCHED; distance++) {
    for (const index of [own + distance, own - distance - 1]) {
      const words = all[index]?.();
      if (words?.has(name)) return true;
      if (words) read++;
    }
  }
  return false;
}

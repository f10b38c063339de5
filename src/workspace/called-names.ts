/** Tells the names that some script of the repository seems to call. It reads text alone, and no more than it must. */
import { cached } from '../text/once.js';
import type { Workspace } from './workspace.js';

/** A word that opens a command, and neither defines nor assigns. */
const COMMAND_WORD =
  /(?:^[ \t]{0,80}|[;&|(){`!] ?|\b(?:then|else|do|if|while|until) )([A-Za-z_][\w.:-]{0,80})(?![\w.:=-]| ?\()/gm;

interface Search {
  names: Set<string>;
  unread: Iterator<string, undefined>;
}

const searches = new WeakMap<Workspace, Search>();

export function isCalledByAnyScript(name: string, workspace: Workspace): boolean {
  const { names, unread } = cached(searches, workspace, () => ({
    names: new Set<string>(),
    unread: workspace.scriptPaths().values(),
  }));
  while (!names.has(name)) {
    const path = unread.next().value;
    if (path === undefined) return false;
    for (const [, word = ''] of workspace.scriptText(path)?.matchAll(COMMAND_WORD) ?? []) names.add(word);
  }
  return true;
}

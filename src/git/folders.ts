/** Where a repository's folders are, told without starting git. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The nearest folder with a `.git`, at or above this one. */
export function topFolder(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : topFolder(dirname(folder));
}

function pathNamedIn(file: string): string | undefined {
  try {
    return resolve(dirname(file), readFileSync(file, 'utf8').replace('gitdir:', '').trim());
  } catch {
    return undefined;
  }
}

/** In a linked worktree or a submodule, `.git` is a file that names the folder. */
export function gitFolder(top: string): string {
  const marker = join(top, '.git');
  return existsSync(marker) ? (pathNamedIn(marker) ?? marker) : resolve(process.env.GIT_DIR ?? marker);
}

/** The folder that all worktrees of a repository share. */
export function commonFolder(top: string): string {
  const own = gitFolder(top);
  return pathNamedIn(join(own, 'commondir')) ?? own;
}

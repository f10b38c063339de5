import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Where lint-staged keeps the unstaged edits of partly staged files while its tasks run. */
export interface PatchPlace {
  path: string;
  /** The folder at which the paths in the patch start. */
  root: string;
}

/** In a worktree or a submodule, `.git` is a file that names the folder. */
function gitFolder(marker: string): string {
  try {
    return resolve(dirname(marker), readFileSync(marker, 'utf8').replace('gitdir:', '').trim());
  } catch {
    return marker;
  }
}

export function findUnstagedPatch(root: string): PatchPlace | undefined {
  const path = join(gitFolder(join(root, '.git')), 'lint-staged_unstaged.patch');
  return existsSync(path) ? { path, root } : undefined;
}

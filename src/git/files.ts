import { fields, git, gitIfInstalled } from './run.js';

/**
 * The files below a folder as git sees them: the tracked ones, and the untracked ones that are not ignored. Paths start at
 * the folder. A tracked file may be missing from the disk, and a submodule or nested repository is one entry.
 * Undefined where git cannot tell: it is not installed, or the folder is in no repository that it will read.
 */
export function listFiles(folder: string): string[] | undefined {
  const output = gitIfInstalled(folder, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  // A file with a merge conflict is listed once for each side.
  return output && [...new Set(fields(output).map((path) => (path.endsWith('/') ? path.slice(0, -1) : path)))];
}

/** Whether git would leave out a path from `folder`. A tracked file is never ignored. */
export function isIgnored(folder: string, path: string): boolean {
  return git(folder, ['check-ignore', '--quiet', '--', path]) !== undefined;
}

/** The tracked files that a sparse checkout keeps off the disk, by their paths from `top`. */
export function sparseFiles(top: string): string[] {
  return fields(git(top, ['ls-files', '-z', '-t']))
    .filter((entry) => entry.startsWith('S '))
    .map((entry) => entry.slice('S '.length));
}

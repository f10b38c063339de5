/** Names the pages of a folder. */
import type { FileReference } from '../reference/model.js';

export const INDEX = 'index';
export const ALL_SCRIPTS = 'all-scripts';
export const ALL_FUNCTIONS = 'all-functions';
/** Added to a page's path for that of its script's source. */
export const SOURCE_SUFFIX = '.src';

/** The scripts' paths below the folder that all share. */
export function shortPaths(paths: readonly string[]): string[] {
  const first = paths[0]?.split('/').slice(0, -1) ?? [];
  const parting = first.findIndex((_, index) => {
    const folder = `${first.slice(0, index + 1).join('/')}/`;
    return !paths.every((path) => path.startsWith(folder));
  });
  return paths.map((path) =>
    path
      .split('/')
      .slice(parting === -1 ? first.length : parting)
      .join('/'),
  );
}

/** Site generators skip a name that starts with a dot or `_`. `man` looks a page up by its very name. */
function safePath(path: string, isManual: boolean): string {
  const skipped = isManual ? /^[.-]+/ : /^[._-]+/;
  return path
    .split('/')
    .map((part) => part.replace(/[^\p{L}\p{N}._-]/gu, isManual ? '_' : '-').replace(skipped, '') || 'script')
    .join('/');
}

export function pagePaths(files: readonly FileReference[], isManual: boolean): Map<FileReference, string> {
  const own = shortPaths(files.map(({ path }) => path));
  const wanted = files.map((file, index) => {
    const path = safePath(own[index] ?? '', isManual);
    return { file, path, isChanged: path !== own[index] };
  });
  // Some file systems ignore letter case.
  const taken = new Set([INDEX, ALL_SCRIPTS, ALL_FUNCTIONS]);
  const namesOf = (path: string): string[] => [path.toLowerCase(), path.toLowerCase() + SOURCE_SUFFIX];
  const paths = new Map<FileReference, string>();
  for (const { file, path } of wanted.sort((a, b) => Number(a.isChanged) - Number(b.isChanged))) {
    let free = path;
    for (let count = 2; namesOf(free).some((name) => taken.has(name)); count++) free = `${path}-${count}`;
    for (const name of namesOf(free)) taken.add(name);
    paths.set(file, free);
  }
  return paths;
}

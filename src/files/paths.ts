import { relative, sep } from 'node:path';

/** On Windows a backslash parts a path, also in a glob, where it would otherwise be read as an escape. */
export function toPosix(path: string, separator: string = sep): string {
  return separator === '/' ? path : path.replaceAll(separator, '/');
}

/** With `/` between its parts on every system. Both paths are absolute. */
export function relativePath(from: string, to: string): string {
  const path = to.startsWith(from) && to[from.length] === sep ? to.slice(from.length + 1) : relative(from, to);
  return toPosix(path);
}

/** How a path is shown: from the working directory. */
export function displayPath(path: string): string {
  return relativePath(process.cwd(), path) || '.';
}

export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

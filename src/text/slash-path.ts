/** Paths with `/` between their parts, for the layers that may not import Node's `path`. */

export function withSlashes(path: string): string {
  return /^[a-zA-Z]:\\|^\\\\/.test(path) ? path.replaceAll('\\', '/') : path;
}

export function isAbsolute(path: string): boolean {
  return /^(?:[a-zA-Z]:)?\//.test(path);
}

export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return slash === -1 ? '.' : path.slice(0, slash) || '/';
}

/** Without `.`, `..` and doubled slashes. */
export function normalise(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return (path.startsWith('/') ? '/' : '') + parts.join('/');
}

/** What editors and patch tools add to the name of a copy. */
export const BACKUP_SUFFIX = /(?:~|\.(?:bak|old|orig))$/;

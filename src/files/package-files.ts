import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { once } from '../text/once.js';

/** This module runs from the bundle and from the compiler's output, which lie at different depths. */
export const packageRoot = once(() => {
  let folder = import.meta.dirname;
  while (!existsSync(join(folder, 'schema.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
});

export function readPackageFile(path: string): string {
  return readFileSync(join(packageRoot(), path), 'utf8');
}

export const packageVersion = once(() => (JSON.parse(readPackageFile('package.json')) as { version: string }).version);

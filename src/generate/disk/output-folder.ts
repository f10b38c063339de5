/** Compares pages with those on disk. */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { displayPath } from '../../files/paths.js';
import { UserError, causeOf } from '../../text/user-error.js';
import { generatedMark } from '../formats/format.js';

/** Empty if there is none. git may have checked a page out with CRLF. */
export function readPage(path: string): string {
  try {
    return existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : '';
  } catch (error) {
    throw new UserError(`${displayPath(path)}: ${causeOf(error)}`);
  }
}

/** Our own pages in a folder whose scripts are gone. A folder below with an index of its own is another run's. */
export function leftovers(
  folder: string,
  isPage: RegExp,
  wanted: ReadonlyMap<string, string>,
  isRoot = true,
): string[] {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  const pages = entries
    .filter((entry) => entry.isFile() && isPage.test(entry.name))
    .map((entry) => join(folder, entry.name));
  const stale = pages.filter((path) => !wanted.has(path) && readPage(path).includes(generatedMark(true)));
  if (!isRoot && stale.some((path) => /[\\/]index\.\w+$/.test(path))) return [];
  return [
    ...stale,
    ...entries
      .filter((entry) => entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name))
      .flatMap((entry) => leftovers(join(folder, entry.name), isPage, wanted, false)),
  ];
}

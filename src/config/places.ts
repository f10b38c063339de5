/** Where a folder's config can be. This is told without cosmiconfig, which a run without a config never loads. */
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decode } from '../files/encoding.js';
import type { Folders } from '../files/folders.js';

const RC_ENDINGS = ['', '.json', '.yaml', '.yml', '.js', '.cjs', '.mjs'];
const NAMES = [
  ...RC_ENDINGS.map((ending) => `.shdoclintrc${ending}`),
  ...['js', 'cjs', 'mjs'].map((ending) => `shdoclint.config.${ending}`),
];
const TYPESCRIPT_NAMES = ['.shdoclintrc.ts', 'shdoclint.config.ts'];

/** In the order of the search. */
export const SEARCH_PLACES = [
  ...NAMES,
  ...[...RC_ENDINGS.map((ending) => `shdoclintrc${ending}`), ...NAMES].map((name) => `.config/${name}`),
  'package.json',
  ...TYPESCRIPT_NAMES,
  ...['shdoclintrc.ts', ...TYPESCRIPT_NAMES].map((name) => `.config/${name}`),
];

export function hasPackageKey(path: string): boolean {
  let text = '';
  try {
    text = decode(readFileSync(path)).text.replace(/^\uFEFF/, '');
    return text.includes('"shdoclint"') && 'shdoclint' in (JSON.parse(text) as object);
  } catch {
    // A broken package.json is our business only if it seems to hold our config.
    return /"shdoclint"\s*:\s*\{/.test(text);
  }
}

/** The config files of this very folder, in the order of the search. */
export function configFilesIn(folder: string, folders: Folders): string[] {
  const names = folders.namesIn(folder);
  const tucked = names.has('.config') ? folders.namesIn(join(folder, '.config')) : undefined;
  return SEARCH_PLACES.filter((place) =>
    place.startsWith('.config/') ? tucked?.has(place.slice('.config/'.length)) : names.has(place),
  )
    .map((place) => join(folder, place))
    .filter((path) => basename(path) !== 'package.json' || hasPackageKey(path));
}

/** Where the globs of a config file start. */
export function directoryOf(path: string): string {
  const folder = dirname(path);
  return basename(folder) === '.config' ? dirname(folder) : folder;
}

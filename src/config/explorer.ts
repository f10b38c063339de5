/** Finds and reads config files with cosmiconfig. */
import { basename, extname, resolve } from 'node:path';
import { type CosmiconfigResult, type LoaderSync, cosmiconfig, cosmiconfigSync } from 'cosmiconfig';
import { displayPath } from '../files/paths.js';
import { once } from '../text/once.js';
import { UserError, causeOf } from '../text/user-error.js';
import { readJson, readYaml } from './data-files.js';
import { afterMerge, beforeMerge } from './import-merge.js';
import { moduleAt, moduleAtSync } from './modules.js';
import { SEARCH_PLACES, hasPackageKey } from './places.js';
import { type Task, step } from './task.js';
import { isRecord } from './validate.js';

export interface ConfigContent {
  path: string;
  /** With its `$import`s merged in. Undefined for an empty file. */
  content: unknown;
}

export type Files = readonly [string, ...string[]];

type Method = 'search' | 'load';

const MODULE_ENDINGS = ['.js', '.cjs', '.mjs', '.ts'];

function prepare(content: unknown, path: string): unknown {
  // cosmiconfig takes our key out of any file named "package".
  const isManifest = basename(path, extname(path)) === 'package' && isRecord(content);
  return isManifest ? { shdoclint: beforeMerge(content.shdoclint, path) } : beforeMerge(content, path);
}

/** Without its code, because the search passes over a file whose loader fails with ENOENT or EACCES. */
function rethrow(error: unknown): never {
  throw new Error(causeOf(error), { cause: error });
}

function loaderFrom(read: (path: string) => unknown): LoaderSync {
  return (path) => {
    try {
      const content = read(path);
      return content instanceof Promise
        ? content.then((value) => prepare(value, path), rethrow)
        : prepare(content, path);
    } catch (error) {
      return rethrow(error);
    }
  };
}

function optionsWith(readModule: (path: string) => unknown): Parameters<typeof cosmiconfigSync>[1] {
  const yaml = loaderFrom(readYaml);
  return {
    searchPlaces: SEARCH_PLACES,
    // `Projects` walks up. Of cosmiconfig's ways to do that, "project" stops at any package.json, and "global" goes on
    // to the user's own config, so that a team would get different findings.
    searchStrategy: 'none',
    // The language server reads a config anew after each change.
    cache: false,
    loaders: {
      ...Object.fromEntries(['.yaml', '.yml', 'noExt', 'default'].map((ending) => [ending, yaml])),
      ...Object.fromEntries(MODULE_ENDINGS.map((ending) => [ending, loaderFrom(readModule)])),
      '.json': loaderFrom((path) => (basename(path) === 'package.json' && !hasPackageKey(path) ? {} : readJson(path))),
    },
  };
}

/**
 * Creating an explorer runs any `.config/config.js` in the working directory, and throws on a broken package.json there.
 * No option turns that off, so for that moment the working directory is said to be a file, in which nothing can be found.
 */
function awayFromWorkingDirectory<Explorer>(create: () => Explorer): Explorer {
  const [original, folder] = [Reflect.get(process, 'cwd'), process.cwd()];
  process.cwd = () => process.execPath;
  // Bun does not ask that function. Changing folder would not do for all: a worker thread of ESLint's may not.
  const mustLeave = resolve() === folder;
  if (mustLeave) process.chdir('/');
  try {
    return create();
  } finally {
    process.cwd = original;
    if (mustLeave) process.chdir(folder);
  }
}

const explorer = once(() => awayFromWorkingDirectory(() => cosmiconfig('shdoclint', optionsWith(moduleAt))));
const explorerSync = once(() =>
  awayFromWorkingDirectory(() => cosmiconfigSync('shdoclint', optionsWith(moduleAtSync))),
);

/** Reading without waiting spares a hook the start of a thread pool. Only a module may have to be awaited. */
async function exploreSoonest(method: Method, path: string, files: Files): Promise<CosmiconfigResult> {
  try {
    if (!files.some((file) => MODULE_ENDINGS.includes(extname(file)))) return explorerSync()[method](path);
  } catch {
    // It may import such a module. Any other fault comes again.
  }
  return explorer()[method](path);
}

/** An error names the one of `files` that is at fault, or else the first, and the file that this imports. */
function* explore(method: Method, path: string, files: Files): Task<ConfigContent | undefined> {
  try {
    const result: CosmiconfigResult = yield* step(
      () => explorerSync()[method](path),
      () => exploreSoonest(method, path, files),
    );
    return result ? { path: result.filepath, content: afterMerge(result.config) } : undefined;
  } catch (error) {
    const named = isRecord(error) ? (error.filepath ?? error.path) : undefined;
    const culprit = typeof named === 'string' ? named : files[0];
    const names = files.includes(culprit) ? [culprit] : [files[0], culprit];
    throw new UserError(`${names.map(displayPath).join(': ')}: ${causeOf(error)}`);
  }
}

export function* readConfig(path: string): Task<ConfigContent> {
  return (yield* explore('load', path, [path])) ?? { path, content: undefined };
}

/** The first of a folder's config `files` that is not empty, or else the first. */
export function* searchConfig(folder: string, files: Files): Task<ConfigContent> {
  const found = yield* explore('search', folder, files);
  // The search also passes over a file that it may not read, or whose `$import` is missing. Loading it says so.
  for (const passed of found ? files.slice(0, Math.max(0, files.indexOf(found.path))) : files)
    yield* readConfig(passed);
  return found ?? { path: files[0], content: undefined };
}

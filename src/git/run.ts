/** Runs git so that it starts no program from the repository's config: a linted repository is not trusted. */
import { resolve } from 'node:path';
import { UserError, causeOf } from '../text/user-error.js';
import { topFolder } from './folders.js';

export interface GitOptions {
  input?: Buffer | string;
  /** The index to use, in place of the repository's own. */
  index?: string | undefined;
  /** For a command that may read the work tree's files or write the index, which is when git runs filters and hooks. */
  touchesFiles?: boolean;
}

/** A hook inherits these. They hold for the top folder of its own repository only. */
const LOCATIONS = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_COMMON_DIR', 'GIT_OBJECT_DIRECTORY'];

function environmentIn(folder: string, index: string | undefined): NodeJS.ProcessEnv {
  // Without a `.git`, as in a repository of dotfiles, the variables are all that git has to go by.
  const hasMarker = topFolder(folder) !== undefined;
  const locations = LOCATIONS.map((name) => {
    const value = process.env[name];
    return [name, hasMarker || !value ? undefined : resolve(value)] as const;
  });
  return {
    ...process.env,
    ...Object.fromEntries(locations),
    GIT_INDEX_FILE: index,
    GIT_OPTIONAL_LOCKS: '0',
    // A partial clone would fetch what it lacks, with the commands that its config gives for that.
    GIT_NO_LAZY_FETCH: '1',
    GIT_ALLOW_PROTOCOL: 'none',
  };
}

/** Settings that turn off each filter and hook that a config defines. */
function withoutDrivers(folder: string): string[] {
  const keys = fields(git(folder, ['config', '-z', '--name-only', '--get-regexp', '^(filter|hook)\\..*\\.']));
  const drivers = [...new Set(keys.map((key) => key.slice(0, key.lastIndexOf('.'))))];
  const odd = drivers.find((driver) => driver.includes('='));
  if (odd !== undefined) throw new UserError(`git's config defines "${odd}", which cannot be turned off. Rename it.`);
  return [
    'core.hooksPath=/dev/null',
    ...drivers.flatMap((driver) =>
      driver.startsWith('hook.')
        ? [`${driver}.enabled=false`]
        : [`${driver}.clean=`, `${driver}.process=`, `${driver}.required=false`],
    ),
  ];
}

/** Returns what git printed, or undefined if it failed. Throws if there is no git. */
export function git(folder: string, args: readonly string[], options: GitOptions = {}): Buffer | undefined {
  const settings = ['core.fsmonitor=', ...(options.touchesFiles ? withoutDrivers(folder) : [])];
  // Loading the module takes milliseconds, and a hook that is handed its files needs no git.
  const { status, stdout, error } = process
    .getBuiltinModule('node:child_process')
    .spawnSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: folder,
      env: environmentIn(folder, options.index),
      input: options.input,
      maxBuffer: 1 << 30,
    });
  // A git that fails early leaves its input unread, which is an error too.
  if (error && status === null) throw new UserError(`git cannot be run: ${causeOf(error)}`);
  return status === 0 ? stdout : undefined;
}

/** For work that can do without git. */
export function gitIfInstalled(folder: string, args: readonly string[]): Buffer | undefined {
  try {
    return git(folder, args);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

export function gitLine(folder: string, args: readonly string[], options?: GitOptions): string | undefined {
  return git(folder, args, options)
    ?.toString()
    .replace(/\r?\n$/, '');
}

/** The parts of an output that `-z` asked for. */
export function fields(output: Buffer | undefined): string[] {
  return output?.toString().split('\0').slice(0, -1) ?? [];
}

/** In a hook, the index that is being committed: `git commit -a` and `git commit FILE` each make one of their own. */
export function committedIndex(top: string): string | undefined {
  const index = process.env.GIT_INDEX_FILE;
  return index ? resolve(top, index) : undefined;
}

/** The top folder of the working directory's repository. `asker` is the flag or command that needs it. */
export function workingRepository(asker: string): string {
  const up = gitLine(process.cwd(), ['rev-parse', '--show-cdup']);
  if (up === undefined) throw new UserError(`${asker} needs a git repository, and the working directory is in none.`);
  return resolve(up);
}

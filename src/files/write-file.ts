import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError, causeOf } from '../text/user-error.js';
import { displayPath } from './paths.js';

/** What a killed run may leave behind. Walks skip it. */
export const TEMPORARY_PREFIX = '.shdoclint-tmp-';

/**
 * Replaces a file in one step, so that a crash or a full disk leaves it whole. Mode and owner stay, and a symlink stays a link.
 * With `expected`, it refuses if the file no longer holds those bytes.
 */
export function replaceFile(path: string, content: Buffer | string, expected?: Buffer): void {
  const target = realpathSync(path);
  const { mode, uid, gid } = statSync(target);
  if ((mode & 0o222) === 0) throw new Error('the file is read-only');
  accessSync(target, constants.W_OK);
  const temporary = join(dirname(target), `${TEMPORARY_PREFIX}${process.pid}-${Math.random().toString(36).slice(2)}`);
  const descriptor = openSync(temporary, 'wx', 0o600);
  try {
    try {
      writeFileSync(descriptor, content);
      keepOwner(descriptor, uid, gid);
      fchmodSync(descriptor, mode & 0o7777);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (expected && !readFileSync(target).equals(expected))
      throw new Error('it changed since it was read; run the command again');
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function keepOwner(descriptor: number, uid: number, gid: number): void {
  try {
    fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away; for anyone else it becomes their own, as with any editor.
  }
}

/** Writes a file that the user asked for, with its folders. A device such as /dev/stdout is written to, not replaced. */
export function writeOutputFile(path: string, content: Buffer | string): void {
  try {
    if (existsSync(path) && statSync(path).isFile() && !path.startsWith('/dev/')) {
      replaceFile(path, content);
    } else {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
  } catch (error) {
    throw new UserError(`${displayPath(path)}: cannot be written: ${causeOf(error)}`);
  }
}

import { closeSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError, causeOf, errorCode } from '../text/user-error.js';
import { displayPath } from './paths.js';
import { pause } from './pause.js';

function tryLock(lock: string, path: string): boolean {
  try {
    mkdirSync(dirname(lock), { recursive: true });
    closeSync(openSync(lock, 'wx'));
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw new UserError(`${displayPath(path)}: cannot be written: ${causeOf(error)}`);
  }
}

/** lint-staged runs its chunks at the same time, and each would otherwise undo the others' changes to a shared file. */
export function whileLocked<Result>(path: string, work: () => Result, waitMs = 5000): Result {
  const lock = `${path}.lock`;
  for (const deadline = Date.now() + waitMs; !tryLock(lock, path);) {
    if (Date.now() > deadline)
      throw new UserError(
        `${displayPath(lock)}: another run is writing ${displayPath(path)}. If none is, delete this file.`,
      );
    pause(20);
  }
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}

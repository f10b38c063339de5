import { closeSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { displayPath } from '../files/paths.js';
import { UserError, causeOf, errorCode } from '../text/user-error.js';
import { pause } from './terminal.js';

export interface LockPolicy {
  waitMs: number;
  /** Called with a lock that outlasts the wait. Unless it throws, the lock is taken over. */
  onStuck?: (lock: string) => void;
}

/** lint-staged runs its chunks at the same time, and each would otherwise undo the others' changes to a shared file. */
export function whileLocked<Result>(path: string, { waitMs, onStuck }: LockPolicy, work: () => Result): Result {
  const lock = `${path}.lock`;
  for (const deadline = Date.now() + waitMs; ;) {
    try {
      mkdirSync(dirname(lock), { recursive: true });
      closeSync(openSync(lock, 'wx'));
      break;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST')
        throw new UserError(`${displayPath(path)}: cannot be written: ${causeOf(error)}`);
    }
    if (Date.now() > deadline) {
      onStuck?.(lock);
      break;
    }
    pause(20);
  }
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}

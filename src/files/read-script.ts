import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { REMARK_REACH, dialectOfName, isShellFile } from '../shell/dialect.js';
import { MAX_FILE_BYTES, sizeLimitError } from '../shell/limits.js';
import type { Dialect } from '../shell/syntax.js';
import { type Decoded, decode } from './encoding.js';

const TAIL_BYTES = 512;
const HASH = 35;
/** Most scripts fit, and are read without allocating. */
const scratch = Buffer.allocUnsafeSlow(128 * 1024);

/** Whether the start of a file is that of a shell script. A binary is none, whatever its name; a script with a payload has a shebang. */
export function startsAsScript(path: string, { text }: Decoded, included?: Dialect): boolean {
  const body = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  return isShellFile(path, body, included) && (body.startsWith('#') || !text.slice(0, 8000).includes('\0'));
}

/** Reads a regular file that is a shell script. Returns undefined for any other, of which it reads only the start. */
export function readScript(path: string, included?: Dialect): Decoded | undefined {
  return readIf(path, (decoded) => startsAsScript(path, decoded, included));
}

/** Reads a regular file, whatever it holds. */
export function readText(path: string): Decoded | undefined {
  return readIf(path);
}

function readIf(path: string, isWanted?: (start: Decoded) => boolean): Decoded | undefined {
  // Opening a FIFO would otherwise wait for a writer.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return undefined;
    const { size } = stats;
    let length = 0;
    if (isWanted && size > REMARK_REACH && (size > scratch.length || dialectOfName(path) === undefined)) {
      length = readSync(descriptor, scratch, 0, REMARK_REACH, null);
      // A modeline may also end a file that starts with a comment.
      const tail =
        size > length && scratch[0] === HASH
          ? readSync(descriptor, scratch, length, TAIL_BYTES, Math.max(length, size - TAIL_BYTES))
          : 0;
      if (!isWanted(decode(scratch.subarray(0, length + tail)))) return undefined;
    }
    if (size > MAX_FILE_BYTES) throw sizeLimitError();
    const buffer = size > scratch.length ? Buffer.concat([scratch.subarray(0, length)], size) : scratch;
    for (let count = 1; count > 0 && length < size; length += count)
      count = readSync(descriptor, buffer, length, size - length, null);
    const decoded = decode(buffer.subarray(0, length));
    return !isWanted || isWanted(decoded) ? decoded : undefined;
  } finally {
    closeSync(descriptor);
  }
}

import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { dialectOfName, isShellFile } from '../shell/dialect.js';
import { MAX_FILE_BYTES, sizeLimitError } from '../shell/limits.js';
import { type Decoded, decode } from './encoding.js';

const HEAD_BYTES = 512;
/** Most scripts fit, and are read without allocating. */
const scratch = Buffer.allocUnsafeSlow(128 * 1024);

/** Whether the start of a file is that of a shell script. A binary is none, whatever its name; a script with a payload has a shebang. */
export function startsAsScript(path: string, { text }: Decoded): boolean {
  const head = text.slice(text.charCodeAt(0) === 0xfeff ? 1 : 0, HEAD_BYTES);
  return isShellFile(path, head) && (head.startsWith('#') || !text.slice(0, 8000).includes('\0'));
}

function readRest(descriptor: number, buffer: Buffer, from: number): Buffer {
  let length = from;
  for (let count = 1; count > 0 && length < buffer.length; length += count) count = readSync(descriptor, buffer, length, buffer.length - length, null);
  return buffer.subarray(0, length);
}

/** Reads a shell script. Returns undefined for any other file, of which it reads only the start. */
export function readScript(path: string, anyFile = false): Decoded | undefined {
  // Opening a FIFO would otherwise wait for a writer.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return undefined;
    let length = 0;
    if (!anyFile && (stats.size > scratch.length || dialectOfName(path) === undefined)) {
      length = readSync(descriptor, scratch, 0, HEAD_BYTES, null);
      if (!startsAsScript(path, decode(scratch.subarray(0, length)))) return undefined;
    }
    if (stats.size > MAX_FILE_BYTES) throw sizeLimitError();
    const buffer = stats.size > scratch.length ? Buffer.allocUnsafe(stats.size) : scratch.subarray(0, Math.max(length, stats.size));
    if (stats.size > scratch.length) scratch.copy(buffer, 0, 0, length);
    const decoded = decode(readRest(descriptor, buffer, length));
    return anyFile || startsAsScript(path, decoded) ? decoded : undefined;
  } finally {
    closeSync(descriptor);
  }
}

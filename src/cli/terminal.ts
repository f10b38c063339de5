/** Writes straight to the descriptors: setting up `process.stdout` costs more than linting a script. */
import { fstatSync, readSync, statSync, writeSync } from 'node:fs';
import { pause } from '../files/pause.js';
import { printable } from '../text/strings.js';
import { UserError, causeOf, errorCode } from '../text/user-error.js';

export type Descriptor = 1 | 2;

export function isTerminal(descriptor: 0 | Descriptor): boolean {
  try {
    // Loading `tty` takes milliseconds, so pipes, files and /dev/null are told without it.
    const stats = fstatSync(descriptor);
    return (
      stats.isCharacterDevice() &&
      stats.rdev !== statSync('/dev/null', { throwIfNoEntry: false })?.rdev &&
      process.getBuiltinModule('node:tty').isatty(descriptor)
    );
  } catch {
    return false;
  }
}

export function write(descriptor: Descriptor, content: string | Buffer): void {
  if (process.platform === 'win32' && isTerminal(descriptor)) {
    (descriptor === 1 ? process.stdout : process.stderr).write(content);
    return;
  }
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const code = errorCode(error);
      // A reader such as `head` has seen enough.
      if (code === 'EPIPE' || code === 'EOF' || (descriptor === 2 && code !== 'EAGAIN')) return;
      if (code !== 'EAGAIN') throw new UserError(`the output cannot be written: ${causeOf(error)}`);
      pause(2);
    }
  }
}

/** One line on stderr. */
export function complain(message: string): void {
  write(2, `shdoclint: ${printable(message)}\n`);
}

/** Reads stdin to its end, or until it has more than `limit` bytes. */
export function readStdin(limit: number): Buffer {
  const chunks: Buffer[] = [];
  for (let total = 0; total <= limit;) {
    const chunk = Buffer.allocUnsafe(1 << 16);
    try {
      const count = readSync(0, chunk);
      if (count === 0) break;
      chunks.push(Buffer.from(chunk.subarray(0, count)));
      total += count;
    } catch (error) {
      if (errorCode(error) === 'EOF') break;
      if (errorCode(error) !== 'EAGAIN') throw new UserError(`stdin cannot be read: ${causeOf(error)}`);
      pause(2);
    }
  }
  return Buffer.concat(chunks);
}

/** `choice` is `--color` or `--no-color`, which outranks the environment. */
export function wantsColours(choice: boolean | undefined, descriptor: Descriptor | undefined): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (choice !== undefined || NO_COLOR || descriptor === undefined) return choice ?? false;
  return FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : TERM !== 'dumb' && isTerminal(descriptor);
}

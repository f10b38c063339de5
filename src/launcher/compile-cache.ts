/** V8's compiled form of a bundle, kept beside it. Starting from it saves a third of a hook's time. */
import { closeSync, fstatSync, openSync, readSync, renameSync, unlinkSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** Fresh memory costs more than reading into it. */
const CHUNK_BYTES = 1 << 16;

function firstOfEqualHalves(descriptor: number): Buffer | undefined {
  const half = Buffer.allocUnsafe(fstatSync(descriptor).size >> 1);
  if (half.length === 0 || readSync(descriptor, half) < half.length) return undefined;
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let start = 0; start < half.length; start += CHUNK_BYTES) {
    if (!chunk.subarray(0, readSync(descriptor, chunk)).equals(half.subarray(start, start + CHUNK_BYTES)))
      return undefined;
  }
  return half;
}

/**
 * V8 trusts these bytes, and crashes on damaged ones. So the file holds them twice: comparing the halves takes a tenth of
 * the time that loading Node's checksums does.
 */
export function readCache(path: string): Buffer | undefined {
  try {
    const descriptor = openSync(path, 'r');
    try {
      return firstOfEqualHalves(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}

/** V8 compiles a function when it is first called, and the next script may call others than the first one did. */
function compileWhole(source: string): Buffer {
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  setFlagsFromString('--no-lazy');
  const script = new Script(source);
  // A cache serves only runs that start with the flags that it was made under.
  setFlagsFromString('--lazy');
  return script.createCachedData();
}

/** Where the folder is read-only, every run compiles anew. */
export function saveCache(path: string, source: string): void {
  const temporary = `${path}.${process.pid}`;
  try {
    writeFileSync(temporary, '');
    try {
      const data = compileWhole(source);
      writeFileSync(temporary, Buffer.concat([data, data]));
      renameSync(temporary, path);
    } catch {
      unlinkSync(temporary);
    }
  } catch {
    // The next run tries again.
  }
}

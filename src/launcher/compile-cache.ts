/** V8's compiled form of a bundle, kept beside it. Starting from it saves a third of a hook's time. */
import { readFileSync, renameSync, unlinkSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

/**
 * V8 trusts these bytes, and crashes on damaged ones. So the file holds them twice: comparing the halves takes a tenth of
 * the time that loading Node's checksums does.
 */
export function readCache(path: string): Buffer | undefined {
  try {
    const bytes = readFileSync(path);
    const half = bytes.subarray(0, bytes.length >> 1);
    return half.length > 0 && half.equals(bytes.subarray(half.length)) ? half : undefined;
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

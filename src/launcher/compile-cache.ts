/** V8's compiled form of a bundle, kept beside it. Starting from it saves a third of a hook's time. */
import { readFileSync, renameSync, unlinkSync, writeFileSync } from 'node:fs';
import type { Script } from 'node:vm';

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

/** Where the folder is read-only, every run compiles anew. */
export function saveCache(path: string, script: Script): void {
  const temporary = `${path}.${process.pid}`;
  try {
    writeFileSync(temporary, '');
    try {
      const data = script.createCachedData();
      writeFileSync(temporary, Buffer.concat([data, data]));
      renameSync(temporary, path);
    } catch {
      unlinkSync(temporary);
    }
  } catch {
    // The next run tries again.
  }
}

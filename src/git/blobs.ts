import { git } from './run.js';

/** The content of each file by its path, read in one run of git. It ends at the first that git cannot read. */
export function readBlobs(top: string, files: readonly { path: string; blob: string }[]): Map<string, Buffer> {
  const contents = new Map<string, Buffer>();
  if (files.length === 0) return contents;
  const input = files.map(({ blob }) => `${blob}\n`).join('');
  const output = git(top, ['cat-file', '--batch=%(objectsize)'], { input }) ?? Buffer.alloc(0);
  let offset = 0;
  for (const { path } of files) {
    const start = output.indexOf('\n', offset) + 1;
    const size = output.toString('latin1', offset, start);
    if (!/^\d+\n$/.test(size)) break;
    contents.set(path, output.subarray(start, start + Number(size)));
    offset = start + Number(size) + 1;
  }
  return contents;
}

const BLOCK = 512;
/** The date that npm gives every file in a package. */
const MODIFIED = Date.UTC(1985, 9, 26, 8, 15) / 1000;

const octal = (value: number, width: number): string => value.toString(8).padStart(width - 1, '0');

function header(name: string, size: number, mode: number): Buffer {
  const block = Buffer.alloc(BLOCK);
  const slash = name.lastIndexOf('/');
  const fields: [offset: number, text: string][] = [
    [0, name.slice(slash + 1)],
    [100, octal(mode, 8)],
    [108, octal(0, 8)],
    [116, octal(0, 8)],
    [124, octal(size, 12)],
    [136, octal(MODIFIED, 12)],
    // The checksum counts its own field as blanks.
    [148, ' '.repeat(8)],
    [156, '0'],
    [257, 'ustar\x0000'],
    [345, name.slice(0, slash)],
  ];
  for (const [offset, text] of fields) block.write(text, offset);
  const checksum = block.reduce((sum, byte) => sum + byte, 0);
  block.write(`${octal(checksum, 7)}\0`, 148);
  return block;
}

/** An npm package as a ustar archive, which holds nothing of the machine or the moment. */
export function packageArchive(files: ReadonlyMap<string, Buffer>): Buffer {
  const entries = [...files].flatMap(([name, bytes]) => [
    header(`package/${name}`, bytes.length, bytes.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644),
    bytes,
    Buffer.alloc((BLOCK - (bytes.length % BLOCK)) % BLOCK),
  ]);
  return Buffer.concat([...entries, Buffer.alloc(2 * BLOCK)]);
}

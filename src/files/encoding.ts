import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf8' | 'latin1' | 'utf16le' | 'utf16be';

export interface Decoded {
  /** With its BOM and line ends as they were saved. */
  text: string;
  encoding: Encoding;
}

function utf16Order(bytes: Buffer): Encoding | undefined {
  if (bytes.length < 2 || bytes.length % 2 !== 0) return undefined;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be';
  if (bytes.length < 8 || (bytes[0] === 0) === (bytes[1] === 0)) return undefined;
  // Without a BOM, a script shows by its first few characters, which are ASCII.
  const zeroAt = bytes[0] === 0 ? 0 : 1;
  return bytes.subarray(0, 8).every((byte, index) => (byte === 0) === (index % 2 === zeroAt))
    ? zeroAt === 0
      ? 'utf16be'
      : 'utf16le'
    : undefined;
}

const UTF8_BOM_AS_LATIN1 = '\xef\xbb\xbf';

/** Bytes that are neither UTF-16 nor valid UTF-8 are read as Latin-1, which gives every byte back unchanged. */
export function decode(bytes: Buffer): Decoded {
  const encoding = utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf8' : 'latin1');
  if (encoding === 'utf16be') return { text: Buffer.from(bytes).swap16().toString('utf16le'), encoding };
  const text = bytes.toString(encoding);
  return {
    text: encoding === 'latin1' && text.startsWith(UTF8_BOM_AS_LATIN1) ? `\uFEFF${text.slice(3)}` : text,
    encoding,
  };
}

export function encode({ text, encoding }: Decoded): Buffer {
  if (encoding === 'utf16be') return Buffer.from(text, 'utf16le').swap16();
  // Beyond Latin-1 there is only the BOM, and what a fix took from the file's name.
  return Buffer.from(
    encoding === 'latin1' ? text.replace(/[\u0100-\uffff]+/g, (wide) => Buffer.from(wide).toString('latin1')) : text,
    encoding,
  );
}

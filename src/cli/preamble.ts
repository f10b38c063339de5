import { readFileSync } from 'node:fs';
import { decode } from '../files/encoding.js';
import { SourceText } from '../text/source-text.js';
import { about } from './scripts.js';

export const PREAMBLE_FLAG = {
  preamble: { value: 'FILE', help: "Put this file's text, such as a licence, at the top" },
} as const;

/** The text of `--preamble`, ending in a line end; empty without the flag. */
export function readPreamble(path: string | undefined): string {
  const text = path === undefined ? '' : new SourceText(decode(about(path, () => readFileSync(path))).text).text;
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

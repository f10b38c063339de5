import type { DocLine, Tag } from '../../doc/model.js';
import type { TagSpec } from '../convention.js';
import { tagAt } from '../tags.js';

/** Doxygen's tags, and shellman's. */
export const TAGS: ReadonlyMap<string, TagSpec> = new Map<string, TagSpec>([
  ...['file', 'fn', 'brief', 'details', 'usage'].map((name): [string, TagSpec] => [name, {}]),
  ['option', { names: 'option' }],
  ['param', { names: 'argument' }],
  ...['env', 'stdin', 'stdout', 'stderr', 'return'].map((name): [string, TagSpec] => [name, {}]),
  ['retval', { names: 'exit-code' }],
  ...['example', 'code', 'note', 'warning'].map((name): [string, TagSpec] => [name, {}]),
  ['see', { names: 'function' }],
  ...['since', 'deprecated', 'internal', 'author', 'version', 'license'].map((name): [string, TagSpec] => [name, {}]),
]);

const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['function', 'fn'],
  ['function-brief', 'brief'],
  ['desc', 'details'],
  ['function-description', 'details'],
  ['params', 'param'],
  ['function-argument', 'param'],
  ['returns', 'return'],
  ['exit', 'retval'],
  ['function-return', 'retval'],
  ['output', 'stdout'],
  ['sa', 'see'],
  ['seealso', 'see'],
]);

export const fullName = (written: string): string => SYNONYMS.get(written) ?? written;

/** `@param`, `\param` or `@var[out]`. */
const TAG = /^\s{0,4}[@\\](?<written>[a-z][\w-]+)(?=[\s:[]|$)/;

export function tagOf(line: DocLine): Tag | undefined {
  const match = line.isSample ? null : TAG.exec(line.text);
  const written = match?.groups?.written;
  if (!match || !written) return undefined;
  const end = match[0].length;
  const valueFrom = line.text[end] === ':' ? end + 1 : end;
  return { ...tagAt(line, fullName(written), end - written.length - 1, end, valueFrom), written };
}

export const hasBackslash = ({ line, start }: Tag): boolean => line.text[start - line.textStart] === '\\';

/** Changes YAML as text, so that its comments and layout stay, and reads the result to see that nothing else changed. */
import { isDeepStrictEqual } from 'node:util';
import { load } from 'js-yaml';
import { isRecord } from '../../config/validate.js';
import { indentOf } from '../../text/strings.js';
import { inLineEndsOf } from '../plan.js';

/** Undefined if it is not valid. */
export function parseYaml(text: string): unknown {
  try {
    return load(text) ?? {};
  } catch {
    return undefined;
  }
}

const hasContent = (line: string): boolean => /^\s*[^\s#]/.test(line) && !/^---\s*$/.test(line);

export const linesOfYaml = (text: string): string[] => (text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/));

/** The text of these lines, if it means what is `expected`. */
export function yamlMeaning(expected: unknown, lines: readonly string[], former: string): string | undefined {
  const text = inLineEndsOf(former, [...lines, ''].join('\n'));
  return isDeepStrictEqual(parseYaml(text), expected) ? text : undefined;
}

/** One past the last line of the key or item at `start`. A key's list may be indented no deeper than the key. */
export function endOfBlock(lines: readonly string[], start: number): number {
  const opener = lines[start] ?? '';
  const isItem = (line: string): boolean => /^\s*-(?:\s|$)/.test(line);
  const belongs = (line: string): boolean =>
    indentOf(line) > indentOf(opener) || (indentOf(line) === indentOf(opener) && isItem(line) && !isItem(opener));
  const next = lines.findIndex((line, index) => index > start && hasContent(line) && !belongs(line));
  return lines.slice(0, next === -1 ? undefined : next).findLastIndex(hasContent) + 1;
}

const EMPTY_KEY = /^(?<key>\s*["']?(?<name>[\w-]+)["']?:)\s*(?:\[\s*\]|\{\s*\})?(?<comment>\s*#.*)?\s*$/;

function nested(path: readonly string[], added: readonly string[]): string[] {
  return path.reduceRight((inner, key) => [`${key}:`, ...inner.map((line) => `  ${line}`)], [...added]);
}

/** `block` holds the lines of one mapping or list. */
function insert(block: readonly string[], margin: number, path: readonly string[], added: readonly string[]): string[] {
  const first = block.find(hasContent);
  const indent = first === undefined ? margin : indentOf(first);
  const [name, ...rest] = path;
  const start = block.findIndex(
    (line) => name !== undefined && indentOf(line) === indent && EMPTY_KEY.exec(line)?.groups?.name === name,
  );
  if (start === -1) return [...block, ...nested(path, added).map((line) => ' '.repeat(indent) + line)];
  const end = endOfBlock(block, start);
  return [
    ...block.slice(0, start),
    (block[start] ?? '').replace(EMPTY_KEY, '$<key>$<comment>'),
    ...insert(block.slice(start + 1, end), indent + 2, rest, added),
    ...block.slice(end),
  ];
}

function merged(value: unknown, [name, ...rest]: readonly string[], addition: unknown): unknown {
  const record = isRecord(value) ? value : {};
  if (name !== undefined) return { ...record, [name]: merged(record[name], rest, addition) };
  return Array.isArray(addition) ? [value ?? [], addition].flat() : { ...record, ...(addition as object) };
}

/** The text with more keys or items at the end of the mapping or list at `path`. Undefined if that cannot be done safely. */
export function addToYaml(text: string, path: readonly string[], added: readonly string[]): string | undefined {
  const present = parseYaml(text);
  if (!isRecord(present)) return undefined;
  const bom = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  const lines = insert(linesOfYaml(text.slice(bom.length)), 0, path, added);
  const result = yamlMeaning(merged(present, path, parseYaml(added.join('\n'))), lines, text);
  return result && bom + result;
}

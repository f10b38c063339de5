import { wordSet } from '../text/patterns.js';
import type { DocExitCode } from './model.js';

const RANGE = String.raw`\d{1,3}(?:\s?(?:-|\.\.)\s?\d{1,3}(?!\d)|\+)?`;
const LABEL = new RegExp(
  String.raw`^(?:(?:[<>!]=?|-[gl][et]\s)\s?\d{1,3}|${RANGE}(?:\s?[,|/]\s?${RANGE})*|non-?zero|other(?:s|wise)?|any|else|\*|\$?\?)(?![\w%]|\.\d)`,
  'i',
);

/** The code, range or wildcard that starts `text`, or an empty string. */
export function exitCodeLabel(text: string): string {
  return LABEL.exec(text.slice(0, 80))?.[0] ?? '';
}

const SEPARATOR = /^\s*(?:[-=:]\s+)?/;

/** Reads an entry such as `1 on failure` that starts at `start`. Without a label, its span is its first line. */
export function readExitCode(entry: string, start: number, label = exitCodeLabel(entry)): DocExitCode {
  const text = label === '' ? entry : entry.slice(label.length).replace(SEPARATOR, '');
  return { start, end: start + (label || entry.split('\n', 1).join('')).length, label, text };
}

const NUMBER_AND_WORD = /^\d{2,} +(?<word>[a-z]+)\b/i;
/** After one of these, or a form of "fail", a number is a code. */
const AFTER_CODE = wordSet('if on when for in means unless otherwise error invalid missing no not bad usage');

/** Reads an entry of `@return` or `Returns:`, where `16 random letters` is a value and no code. */
export function readReturn(entry: string, start: number): DocExitCode {
  const word = NUMBER_AND_WORD.exec(entry)?.groups?.word?.toLowerCase();
  const isAmount = word !== undefined && !AFTER_CODE.has(word) && !word.startsWith('fail');
  return readExitCode(entry, start, isAmount ? '' : undefined);
}

/** The one code that an entry names, if it is no range. */
export function singleCode({ label }: DocExitCode): number | undefined {
  return /^\d+$/.test(label) ? Number(label) : undefined;
}

type Listed = Pick<DocExitCode, 'label' | 'text'>;

const FURTHER_CODE = /(?:[,;.]|\bor|\band)\s+(?<code>\d{1,3})\s+(?:on|if|when|for|upon|otherwise|in case)\b/g;

/** The single codes that an entry names, as `0 on success, 1 on failure` names two. */
export function codesOf({ label, text }: Listed): number[] {
  const further = [...text.slice(0, 1000).matchAll(FURTHER_CODE)].map(({ groups }) => groups?.code);
  return /^\d+$/.test(label) ? [...new Set([label, ...further])].map(Number) : [];
}

const ANY_FAILURE = /non-?\s?zero|\b(?:any |all |every )?other (?:code|value|status)|[>!]=?\s?[01]\b|\$\?/i;
const VAGUE = /otherwise|\belse\b|status|\bcodes?\b|\bfalse\b|fail|error|result|number|count|same as/i;

const NUMBER = /(?<![\w$.])\d+(?![\w%])/g;
const OTHERWISE = /otherwise|\belse\b/i;
const SECOND_CLAUSE = /[,;.]\s*\w/;
/** The entry for success may tell when it fails, with no number. */
const TELLS_OF_FAILURE = /^unless\b|(?:[,;]|\b(?:and|or)) (?:an? |the )?(?:error|failure|false)\b/i;
/** `>0`, `!= 0` or `-gt 0`. */
const BOUND = /^(?<operator>[<>!]=?|-\w\w\s)\s?(?<limit>\d+)$/;

/** Whether an entry may account for `code`, by its label or by its words. */
export function mayCover(entry: Listed, code: number): boolean {
  const { label, text } = entry;
  if (ANY_FAILURE.test(text) || text.match(NUMBER)?.includes(String(code))) return true;
  if (label === '') return VAGUE.test(text);
  if (label === '0' && ((OTHERWISE.test(text) && SECOND_CLAUSE.test(text)) || TELLS_OF_FAILURE.test(text))) return true;
  const bound = BOUND.exec(label)?.groups;
  if (bound?.operator) {
    const limit = Number(bound.limit);
    if (bound.operator.startsWith('!')) return code !== limit;
    return (
      (/[e=]/.test(bound.operator) && code === limit) || (/[>g]/.test(bound.operator) ? code > limit : code < limit)
    );
  }
  return (
    !/^\d/.test(label) ||
    label.split(/[,|/]/).some((range) => {
      const [low = 0, high = range.includes('+') ? 255 : low] = (range.match(/\d+/g) ?? []).map(Number);
      return code >= low && code <= high;
    })
  );
}

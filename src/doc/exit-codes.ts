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

/** Reads an entry such as `1 on failure` that starts at `start`. */
export function readExitCode(entry: string, start: number): DocExitCode {
  const label = exitCodeLabel(entry);
  const text = label === '' ? entry : entry.slice(label.length).replace(/^\s*(?:[-=:]\s+)?/, '');
  return { start, end: start + (label.length || (entry.split('\n')[0]?.length ?? 0)), label, text };
}

/** Reads an entry of `@return` or `Returns:`, where `16 random letters` is a value and no code. */
export function readReturn(entry: string, start: number): DocExitCode {
  const isAmount =
    Number(
      /^(\d+) +(?!(?:if|on|when|for|in|means|unless|otherwise|error|fail\w*|invalid|missing|no|not|bad|usage)\b)[a-z]+\b/i.exec(
        entry,
      )?.[1],
    ) > 9;
  return isAmount
    ? { start, end: start + (entry.split('\n')[0]?.length ?? 0), label: '', text: entry }
    : readExitCode(entry, start);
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

/** Whether an entry may account for `code`, by its label or by its words. */
export function mayCover(entry: Listed, code: number): boolean {
  const { label, text } = entry;
  if (ANY_FAILURE.test(text) || text.match(/(?<![\w$.])\d+(?![\w%])/g)?.includes(String(code))) return true;
  if (label === '') return VAGUE.test(text);
  if (label === '0' && /otherwise|\belse\b/i.test(text) && /[,;.]\s*\w/.test(text)) return true;
  const bound = /^([<>!]=?|-\w\w\s)\s?(\d+)$/.exec(label);
  if (bound?.[1]) {
    const limit = Number(bound[2]);
    if (bound[1].startsWith('!')) return code !== limit;
    return (/[e=]/.test(bound[1]) && code === limit) || (/[>g]/.test(bound[1]) ? code > limit : code < limit);
  }
  return (
    !/^\d/.test(label) ||
    label.split(/[,|/]/).some((range) => {
      const [low = 0, high = range.includes('+') ? 255 : low] = (range.match(/\d+/g) ?? []).map(Number);
      return code >= low && code <= high;
    })
  );
}

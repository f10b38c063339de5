import { isSubsequence } from '../../text/lists.js';
import type { Stated } from '../model.js';
import type { Difference, Sides } from './difference.js';

const SYNONYMS = [
  ['true', 'yes', 'y', 'on', 'enabled', 'enable', '1'],
  ['false', 'no', 'n', 'off', 'disabled', 'disable', '0', 'none', 'never', '-1'],
];
/** Words that describe a default in place of spelling it. */
const DESCRIBES = new Set(
  'none all both auto automatic autodetect detected current empty unset blank latest stdin stdout stderr random unlimited infinite forever cwd pwd now today system same nothing everything any no not null'.split(
    ' ',
  ),
);
const AMOUNT = /^(?<number>-?\d+(?:\.\d+)?)\s?(?<unit>[a-zA-Z%]*)$/;
/** Seconds in a minute, hour or day; milliseconds; kilobytes; a percentage. */
const UNIT_FACTORS = [1, 60, 3600, 86_400, 24, 1440, 1000, 1e6, 1024, 1024 ** 2, 1024 ** 3];
const LITERAL = /^[\w./:@+-]+$|^\d+(?:,\d+)+$/;

function areDifferentAmounts(stated: RegExpExecArray, actual: RegExpExecArray): boolean {
  const [a, b] = [Number(stated.groups?.number), Number(actual.groups?.number)];
  const [unitA = '', unitB = ''] = [stated.groups?.unit, actual.groups?.unit].map((unit) =>
    unit?.slice(0, 1).toLowerCase(),
  );
  if (unitA === unitB && unitA !== '') return a !== b;
  // 0 and -1 often stand for "not given".
  return b > 0 && !UNIT_FACTORS.some((factor) => a * factor === b || b * factor === a);
}

/** Whether two spellings are surely not one value. */
function areDifferent(statedText: string, actualText: string): boolean {
  const [stated = '', actual = ''] = [statedText, actualText].map((text) =>
    text.toLowerCase().replace(/^\.\/|(?<=.)\/$/g, ''),
  );
  if (SYNONYMS.some((words) => words.includes(stated) && words.includes(actual))) return false;
  const [amountA, amountB] = [AMOUNT.exec(stated), AMOUNT.exec(actual)];
  if (amountA && amountB) return areDifferentAmounts(amountA, amountB);
  const isSwitch = (text: string): boolean => SYNONYMS.some((words) => words.includes(text));
  if (isSwitch(stated) || isSwitch(actual)) return isSwitch(stated) && isSwitch(actual);
  if (amountA ?? amountB) return false;
  if (
    !LITERAL.test(stated) ||
    !LITERAL.test(actual) ||
    stated.split('/').some((word) => DESCRIBES.has(word)) ||
    DESCRIBES.has(actual) ||
    /^[A-Z_]+$/.test(statedText)
  )
    return false;
  const [a = '', b = ''] = [stated, actual].map((text) => text.replace(/[-_.,]/g, ''));
  return (
    stated.includes('/') === actual.includes('/') &&
    a !== '' &&
    b !== '' &&
    (/\d/.test(a) && /^v?\d/.test(b)
      ? a.replace('v', '') !== b.replace('v', '')
      : !a.includes(b) && !b.includes(a) && !(b.length <= 4 && isSubsequence(b.split(''), a.split(''))))
  );
}

export function differentDefaults(
  sides: Sides,
  subject: string,
  stated: Stated<string> | undefined,
  actual: Stated<string> | undefined,
): Difference[] {
  return stated &&
    actual &&
    [actual.content, ...(actual.alternatives ?? [])].every((each) => areDifferent(stated.content, each))
    ? [{ kind: 'stale-default', sides, subject, stated, actual }]
    : [];
}

/** Whether a function's doc has the exit codes that its code can give. */
import { codesOf, mayCover } from '../../doc/exit-codes.js';
import { suggestsMisreading } from '../evidence.js';
import type { Difference, Sides } from './difference.js';

/** `mayBeValues` says that the entries may describe a number that the function prints. */
export function compareExitCodes(
  sides: Sides,
  isListOfCodes: boolean,
  isReplaced: () => boolean,
  mayBeValues: () => boolean,
): Difference[] {
  const { documented, accepted } = sides;
  const listed = documented.exitCodes;
  if (listed.every(({ label }) => label === '')) return [];
  const distinct = [
    ...new Map(listed.map(({ label, description: text }) => [`${label} ${text}`, { label, text }])).values(),
  ];
  // "0 if it exists" says that anything else is a no.
  const [only, second] = distinct;
  const isImplied = (label: string): boolean =>
    !isListOfCodes &&
    !second &&
    only?.label === '0' &&
    (label === '1' ? /^(?:if|on|when)\b/ : /^on success/).test(only.text);
  const missing = accepted.exitCodes.filter(
    ({ label }) => label !== '0' && !isImplied(label) && !distinct.some((entry) => mayCover(entry, Number(label))),
  );
  const stale = listed.flatMap((exitCode) =>
    codesOf({ label: exitCode.label, text: exitCode.description })
      .filter((code) => !accepted.mayEndWith(code))
      .map((code): Difference => ({ kind: 'stale-exit-code', sides, exitCode, code })),
  );
  return [
    ...(!isListOfCodes && suggestsMisreading(distinct.length, missing.length) ? [] : missing).map(
      (exitCode): Difference => ({ kind: 'undocumented-exit-code', sides, exitCode }),
    ),
    ...(stale.length > 0 && (isReplaced() || mayBeValues()) ? [] : stale),
  ];
}

/** The little languages in which `getopts` and `getopt` list their options. */
import type { Group, Option, Origin } from '../../model.js';
import { HIDDEN_NAME } from '../branch-traits.js';

const LETTERS_ONLY = /^[+:-]*(?![+:-])[\w:?@#%,\\ -]*$/;
const SHORT_OPTION = /(?<name>[a-zA-Z\d])(?<colons>:*)/g;
const LONG_OPTION = /(?<name>[a-zA-Z\d][\w.-]*(?::[\w-]+)*)(?<colons>:*)/g;

export function specifiedOption(names: string[], colons: string, origin: Origin, group: Group): Option {
  const value = colons === '' ? undefined : { name: '', optional: colons.length > 1, form: 'either' as const };
  const hidden = names.every((name) => HIDDEN_NAME.test(name)) ? { reason: 'marked-hidden' as const } : undefined;
  return {
    names,
    words: [],
    label: '',
    description: '',
    value,
    origin,
    group,
    hidden,
    hasOtherUse: value !== undefined,
  };
}

function optionsOf(spec: string, pattern: RegExp, dashes: string, origin: Origin, group: Group): Option[] {
  return [...spec.matchAll(pattern)].map(({ groups: { name = '', colons = '' } = {} }) =>
    specifiedOption([dashes + name], colons, origin, group),
  );
}

/** `ab:c`. Absent for a spec that is more than letters, such as ksh's. */
export function shortOptions(spec: string, origin: Origin, group: Group): Option[] | undefined {
  return LETTERS_ONLY.test(spec) && !/\s-\w/.test(spec) ? optionsOf(spec, SHORT_OPTION, '-', origin, group) : undefined;
}

/** `alpha,beta:`. */
export function longOptions(spec: string, origin: Origin, group: Group): Option[] {
  return optionsOf(spec, LONG_OPTION, '--', origin, group);
}

/** Of a name that stands twice, the first counts. */
export function byName(options: readonly Option[]): Map<string, Option> {
  const found = new Map<string, Option>();
  for (const option of options) for (const name of option.names) if (!found.has(name)) found.set(name, option);
  return found;
}

import { baseName } from '../shell/dialect.js';

const normalise = (name: string): string =>
  name
    .toLowerCase()
    .replace(/(?:\.(?:sh|bash|zsh|ksh|in|tmpl|tpl|plugin))+$/, '')
    .replace(/^[._]+/, '')
    .replaceAll('_', '-');

/** The words of a program's or file's name, without folder, extension and letter case. */
export function nameParts(path: string): string[] {
  return normalise(baseName(path.replace(/["'`]/g, ''))).split(/[-.]+/);
}

/** Whether the words of a usage line start with the file's name: `tool.sh`, `./tool`, or `kit cache` for `kit-cache`. */
export function namesFile(words: readonly string[], fileName: string): boolean {
  const own = normalise(baseName(fileName));
  const [first = '', ...rest] = words;
  let spelt = normalise(baseName(first));
  for (const word of rest.filter((candidate) => !candidate.startsWith('['))) {
    if (spelt === own || !own.startsWith(`${spelt}-`)) break;
    spelt += `-${word.toLowerCase().replaceAll('_', '-')}`;
  }
  return spelt === own;
}

/** `$0` and its usual disguises. */
export function isOwnNameExpansion(word: string): boolean {
  return /^["`]?(?:\$\{?0|\$\(basename|basename|\$\{?BASH_SOURCE)/.test(word);
}

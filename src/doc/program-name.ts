import { baseName } from '../shell/dialect.js';
import { BACKUP_SUFFIX } from '../text/slash-path.js';

const normalise = (name: string): string =>
  name
    .toLowerCase()
    .replace(BACKUP_SUFFIX, '')
    .replace(/(?:\.(?:sh|bash|zsh|ksh|in|tmpl|tpl|plugin))+$/, '')
    .replace(/^[._]+/, '')
    .replaceAll('_', '-');

/** The words of a program's or file's name, without folder, extension and letter case. */
export function nameParts(path: string): string[] {
  return normalise(baseName(path.replace(/["'`]/g, ''))).split(/[-.]+/);
}

/** How many words of a usage line spell the file's name: `tool.sh`, `./tool`, or `kit cache` for `kit-cache`. 0 if they do not. */
export function lengthOfFileName(words: readonly string[], fileName: string): number {
  const own = normalise(baseName(fileName));
  let spelt = normalise(baseName(words[0] ?? ''));
  let length = 1;
  for (; length < words.length && spelt !== own && own.startsWith(`${spelt}-`); length++) {
    const word = words[length] ?? '';
    if (!word.startsWith('[')) spelt += `-${word.toLowerCase().replaceAll('_', '-')}`;
  }
  return spelt === own && own !== '' ? length : 0;
}

export const namesFile = (words: readonly string[], fileName: string): boolean => lengthOfFileName(words, fileName) > 0;

/** `$0` and its usual disguises. */
export function isOwnNameExpansion(word: string): boolean {
  return /^["`]?(?:\$\{?0|\$\(basename|basename|\$\{?BASH_SOURCE)/.test(word);
}

/** Tells the expansions that give the script's own path or name. */
import type { ShellFile } from '../comments/shell-file.js';
import type { Expansion, Word } from '../shell/syntax.js';
import { callOf } from '../shell/walk.js';
import { modifiers, namesOwnFile, soleExpansion } from '../shell/words.js';

const KEEPS_FILE = new Set(['basename', 'readlink', 'realpath', 'which', 'echo']);
/** Operators that leave the file's name, with or without its folder. */
const KEEPS_NAME = /^(?:\[0\])?(?:##\*\/|\/\*\\\/\/?|:[taA]|:-.*|)$/s;
const MAX_DEPTH = 3;

export function isOwnName(file: ShellFile, expansion: Expansion | undefined, depth = 0): boolean {
  const { text, facts } = file;
  if (!expansion || expansion.kind === 'arithmetic' || depth > MAX_DEPTH) return false;
  if (expansion.kind === 'substitution') {
    const [only] = expansion.body;
    const call = only?.kind === 'simple' && expansion.body.length === 1 ? callOf(text, only) : undefined;
    return !!call && KEEPS_FILE.has(call.name ?? '') && call.args.some((word) => namesScript(file, word, depth + 1));
  }
  if (expansion.name !== '' && !KEEPS_NAME.test(modifiers(text, expansion))) return false;
  if (namesOwnFile(text, expansion)) return true;
  const [first] = /^[a-zA-Z_]/.test(expansion.name) ? facts.variables.writesOf(expansion.name) : [];
  return first?.value !== undefined && namesScript(file, first.value, depth + 1);
}

/** Whether a word is `$0`, or one of its usual disguises. */
export function namesScript(file: ShellFile, word: Word, depth = 0): boolean {
  return isOwnName(file, soleExpansion(file.text, word), depth);
}

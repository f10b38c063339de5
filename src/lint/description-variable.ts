/** A description that a script keeps in a variable, for a program to show. */
import type { ShellFile } from '../comments/shell-file.js';
import { wordsOf } from '../comments/wording.js';
import type { Command } from '../shell/syntax.js';
import { literal, splitAssignment } from '../shell/words.js';
import { wordSet } from '../text/patterns.js';

const DESCRIPTION_WORDS = wordSet('info about description summary title');
const WORDS_IN_DESCRIPTION = 4;
/** An identifier or a version may come first. */
const SETTINGS_READ = 3;

/** Whether the file opens with settings, of which one describes it. */
export function opensWithDescription({ script: { text, body }, owners }: ShellFile): boolean {
  const isSetting = (command: Command): boolean => command.kind === 'simple' && command.words.length === 0;
  const first = body.findIndex(({ start }) => start === owners.preambleEnd);
  const opening = first === -1 ? [] : body.slice(first, first + SETTINGS_READ);
  return opening.some((command, index) => {
    const [word] = command.kind === 'simple' && opening.slice(0, index + 1).every(isSetting) ? command.assignments : [];
    const { name = '', value } = { ...(word && splitAssignment(text, word)) };
    const length = wordsOf(literal(text, value) ?? '').length;
    return length >= WORDS_IN_DESCRIPTION && wordsOf(name).some((each) => DESCRIPTION_WORDS.has(each));
  });
}

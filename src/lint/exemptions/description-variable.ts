/** A description that a script keeps in a variable, for a program to show. */
import type { ShellFile } from '../../comments/shell-file.js';
import { wordsOf } from '../../comments/wording.js';
import { literal, splitAssignment } from '../../shell/words.js';
import { wordSet } from '../../text/patterns.js';

const DESCRIPTION_WORDS = wordSet('info about desc description summary title');
const WORDS_IN_DESCRIPTION = 4;
/** Libraries, an identifier or a version may come first. */
const COMMANDS_READ = 8;

/** Whether the file opens with settings, of which one describes it. */
export function opensWithDescription({ script: { text, body } }: ShellFile): boolean {
  return body.slice(0, COMMANDS_READ).some((command) => {
    const [word] = command.kind === 'simple' && command.words.length === 0 ? command.assignments : [];
    const { name = '', value } = { ...(word && splitAssignment(text, word)) };
    const length = wordsOf(literal(text, value) ?? '').length;
    return length >= WORDS_IN_DESCRIPTION && wordsOf(name).some((each) => DESCRIPTION_WORDS.has(each));
  });
}

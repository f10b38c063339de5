/** A description that a script keeps in a variable, for a program to show. */
import type { ShellFile } from '../../comments/shell-file.js';
import { wordsOf } from '../../comments/wording.js';
import { literal, splitAssignment } from '../../shell/words.js';
import { wordSet } from '../../text/patterns.js';

const DESCRIPTION_WORDS = wordSet('info about desc description summary');
const WORDS_IN_DESCRIPTION = 4;
/** Libraries, an identifier or a version may come first. */
const COMMANDS_READ = 8;

/** Whether the file opens with settings, of which one describes it. */
export function opensWithDescription({ script: { text, body }, facts }: ShellFile): boolean {
  return body.slice(0, COMMANDS_READ).some((command) => {
    const [word] = command.kind === 'simple' && command.words.length === 0 ? command.assignments : [];
    const { name = '', value } = { ...(word && splitAssignment(text, word)) };
    const length = wordsOf(literal(text, value) ?? '').length;
    // A title that the script itself uses is that of something which it makes.
    const describes = (each: string): boolean =>
      DESCRIPTION_WORDS.has(each) || (each === 'title' && facts.variables.readsOf(name).length === 0);
    return length >= WORDS_IN_DESCRIPTION && wordsOf(name).some(describes);
  });
}

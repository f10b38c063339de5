import type { ShellFile } from '../../comments/shell-file.js';
import type { Command, Span, Word } from '../../shell/syntax.js';
import { ownWords, walk } from '../../shell/walk.js';
import { unquote } from '../../shell/words.js';
import { spanAt } from '../../text/spans.js';

const WORD = /-{0,2}\w[\w-]*/g;

/** The words that the code spells out, in its commands, lists and strings, but not in its `help` texts. */
export function speltWords({ text, script }: ShellFile, help: readonly Span[]): Set<string> {
  const words = new Set<string>();
  const add = (word: Word): void => {
    if (!spanAt(help, word.end - 1))
      for (const [spelt] of unquote(text, word, () => ' ').matchAll(WORD)) words.add(spelt);
  };
  walk(
    script.body,
    (command: Command) => {
      ownWords(command).forEach(add);
    },
    { functions: 'all' },
  );
  return words;
}

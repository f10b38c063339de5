/** Reads the options that a text's example calls give to the script itself. */
import { commandWords } from '../../../doc/usage.js';
import type { HelpLine } from '../help-line.js';
import type { HelpText } from '../help.js';
import { emptyLabel } from '../layouts/labels.js';
import { type Level, type Levels, isCommandOf } from './levels.js';
import { optionOfLabel } from './option-of-label.js';
import type { LengthOfName } from './synopses.js';

const WORD = /(?:"[^"]*"|'[^']*'|\$\([^()]*\)|[^\s"'])+/g;
const OPTION = /^--[a-z][\w-]*\w(?==|$)|^-[a-zA-Z]$/;
/** What follows is another program's, or prose. */
const ENDS_CALL = /^(?:--$|[|&;#(>]|-$)|[`;]$/;
const LONGEST_LINE = 400;
const GROUP = { title: 'Examples' };

const MAX_OPTIONS_SEARCHED = 200;

type Follower = 'value' | 'operand' | 'either';

/** What the word after this one is, where it is no option. The code tells which options take a value. */
function followerOf(word: string, { accepted }: Level): Follower {
  if (!word.startsWith('-') || word.includes('=')) return 'operand';
  const option = accepted?.options.slice(0, MAX_OPTIONS_SEARCHED).find(({ names }) => names.includes(word));
  if (!option || option.value?.optional || (!option.value && option.readsLater)) return 'either';
  return option.value ? 'value' : 'operand';
}

/** `lines` are one call, wrapped with backslashes. */
function readCall(lines: readonly HelpLine[], start: number, root: Level, levels: Levels): void {
  let next: Follower = 'operand';
  for (const [index, line] of lines.entries()) {
    const from = index === 0 ? start : 0;
    for (const { 0: word, index: offset } of line.text.slice(from, LONGEST_LINE).matchAll(WORD)) {
      const name = OPTION.exec(word)?.[0];
      // After an operand, an option may be that operand's, as in `run ls --all`.
      if (
        ENDS_CALL.test(word) ||
        !(word.startsWith('-') || word === '\\' || next !== 'operand' || isCommandOf(root, word))
      )
        return;
      if (word === '\\') continue;
      const isValue: boolean = next === 'value';
      next = isValue ? 'operand' : followerOf(word, root);
      if (name === undefined || isValue) continue;
      const origin = levels.origin(line, from + offset, name.length, 'example');
      root.draft.inExamples.push(optionOfLabel({ ...emptyLabel(), names: [name] }, name, '', origin, GROUP));
    }
  }
}

export function readExamples({ sections }: HelpText, root: Level, levels: Levels, lengthOfName: LengthOfName): void {
  for (const { lines } of sections.filter(({ kind }) => kind === 'examples')) {
    for (const [index, { text }] of lines.entries()) {
      const words = text.includes(' -') || text.endsWith('\\') ? commandWords({ text }) : [];
      const name = words.slice(0, lengthOfName(words));
      if (name.length === 0) continue;
      let [start, last] = [0, index];
      for (const word of name) start = text.indexOf(word, start) + word.length;
      while (lines[last]?.text.endsWith('\\') && last < index + 20) last++;
      readCall(lines.slice(index, last + 1), start, root, levels);
    }
  }
}

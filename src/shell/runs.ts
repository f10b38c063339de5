/** A word as the pieces of text that it stands for, each with the place where it is written. */
import type { Expansion, Word } from './syntax.js';

export interface Run {
  text: string;
  offset: number;
}

const SPECIAL = { bare: /["'\\$`]/g, double: /["\\$`]/g, heredoc: /[\\$`]/g };

/** Like `unquote`. `$'...'` keeps its backslashes. */
export function runsOf(text: string, word: Word, isHeredoc = false): (Run | Expansion)[] {
  const runs: (Run | Expansion)[] = [];
  const own = text.slice(word.start, word.end);
  const add = (from: number, to: number): void => {
    if (to > from) runs.push({ text: own.slice(from, to), offset: word.start + from });
  };
  let mode: keyof typeof SPECIAL = isHeredoc ? 'heredoc' : 'bare';
  let [from, position, next] = [0, 0, 0];
  for (;;) {
    SPECIAL[mode].lastIndex = position;
    position = SPECIAL[mode].exec(own)?.index ?? own.length;
    if (position === own.length) break;
    while ((word.expansions[next]?.start ?? Infinity) < word.start + position) next++;
    const expansion = word.expansions[next];
    const [character, following] = [own.charAt(position), own.charAt(position + 1)];
    const isDollarQuote = character === '$' && mode === 'bare' && (following === "'" || following === '"');
    const isPlainBackslash =
      character === '\\' && mode !== 'bare' && !(mode === 'double' ? '$`"\\\n' : '$`\\\n').includes(following);
    if (
      expansion?.start !== word.start + position &&
      (isPlainBackslash || ('$`'.includes(character) && !isDollarQuote))
    ) {
      position++;
      continue;
    }
    add(from, position);
    if (expansion?.start === word.start + position) {
      runs.push(expansion);
      from = position = Math.max(expansion.end - word.start, position + 1);
    } else if (character === '\\') {
      from = position + (following === '\n' ? 2 : 1);
      position += 2;
    } else if (character === "'") {
      const close = closingQuote(own, position);
      add(position + 1, close);
      from = position = close + 1;
    } else {
      if (character === '"') mode = mode === 'bare' ? 'double' : 'bare';
      from = ++position;
    }
    if (position >= own.length) break;
  }
  add(from, own.length);
  return runs;
}

function closingQuote(text: string, open: number): number {
  let position = open + 1;
  while (position < text.length && text[position] !== "'")
    position += text[position] === '\\' && text[open - 1] === '$' ? 2 : 1;
  return Math.min(position, text.length);
}

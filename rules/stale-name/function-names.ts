/** How a doc spells the name of a function. */
import type { DocLine } from '../../src/doc/model.js';
import type { Span } from '../../src/shell/syntax.js';
import { wordsOfName } from '../../src/text/strings.js';

/** A word that no sentence starts with: it has an underscore, a `::` or a hump. */
export const IDENTIFIER = String.raw`(?=[\w:.-]*(?:[a-z\d]_+[a-zA-Z]|::|[a-z][A-Z])|_+[a-z])[a-zA-Z_][\w.-]*(?:::?[\w.-]+)*\w`;
export const IS_IDENTIFIER = new RegExp(`^${IDENTIFIER}$`);
export const LONGEST_LINE = 300;

export interface Misnomer extends Span {
  name: string;
}

export const misnomer = (line: DocLine, column: number, name: string): Misnomer => ({
  start: line.textStart + column,
  end: line.textStart + column + name.length,
  name,
});

/** A doc may leave out the prefix that all the functions of a library share. */
export const isShortFor = (name: string, own: string): boolean =>
  own.endsWith(name) && (/^_+$/.exec(own.slice(0, -name.length)) ?? /[:._]$/.exec(own.slice(0, -name.length))) !== null;

/** Whether a line goes on with the sentence of the one right above it. */
export const runsOn = (above: DocLine | undefined, line: DocLine): boolean =>
  above?.end === line.lineStart - 1 && /[a-z,]$/.test(above.text);

/** Whether the lines of a doc have one of a function's names as a word, plain or in Markdown's italics. */
export const givesName = (lines: readonly DocLine[], names: readonly string[]): boolean =>
  lines.some(({ text }) =>
    text.split(/[^\w:.-]+/).some((word) => names.some((own) => [own, `_${own}_`].includes(word.replace(/[.:]$/, '')))),
  );

/** How many words two names share, if those are half of each. */
export function wordsInCommon(a: string, b: string): number {
  const [first, second] = [wordsOfName(a), wordsOfName(b)];
  const shared = first.filter((word) => second.includes(word)).length;
  return shared * 2 >= Math.max(first.length, second.length) ? shared : 0;
}

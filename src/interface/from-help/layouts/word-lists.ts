/** The lines that list words in a row, where a help would name its commands. */
import type { HelpLine } from '../help-line.js';
import type { Layout } from '../layout.js';
import type { Section } from './rows.js';

export interface WordList {
  line: HelpLine;
  section: Section;
  words: { word: string; column: number }[];
}

const LABEL = /^\W{0,12}(?:\w+ ){0,3}<?(?:(?:sub-?)?commands?|cmd|actions?)>?\s*(?:[:=]|is one of:?|are:?|can be:?)?/i;
const LIST =
  /^\s*[{[(<]?\s*(?<words>[a-z][\w-]*(?:(?:\s?[,|]\s{0,2}(?:or |and )?| or | and )[a-z][\w-]*){2,})\s*[}\])>.]?$/;
const LONGEST_LINE = 400;

/** The first word of each alternative in `( list | put <file> )` or `{list,put}`. */
const ALTERNATIVE = /(?<=\| ?[([]?|\{[^{}]{0,200}, ?)[a-z][\w-]*|(?<=[[({<] ?)[a-z][\w-]*(?=[^|]{0,40}\||,)/g;
const VALUES_OF_OPTION = /(?<![\w-])--?\w[\w-]*[ =][<({]?[\w[\].-]+\|\S*/g;

/** The lines with alternatives that are no option's values. */
export function alternatives({ sections }: Layout): WordList[] {
  return sections.flatMap((section) =>
    (section.kind === 'examples' ? [] : section.lines).flatMap((line): WordList | [] => {
      const text =
        /[|{]/.test(line.text) && !/[|,] ?(?:\.\.\.|etc\b)/.test(line.text) ? line.text.slice(0, LONGEST_LINE) : '';
      const found = [...text.replace(VALUES_OF_OPTION, (values) => ' '.repeat(values.length)).matchAll(ALTERNATIVE)];
      return found.length < 2
        ? []
        : { line, section, words: found.map(({ 0: word, index }) => ({ word, column: index })) };
    }),
  );
}

export function wordLists({ sections }: Layout): WordList[] {
  return sections.flatMap((section) =>
    section.lines.flatMap((line): WordList | [] => {
      const start = line.text.length > LONGEST_LINE ? undefined : LABEL.exec(line.text)?.[0].length;
      const mayList = start !== undefined || (section.kind === 'commands' && line.text.length <= LONGEST_LINE);
      const list = mayList ? LIST.exec(line.text.slice(start))?.groups?.words : undefined;
      if (list === undefined) return [];
      const offset = line.text.indexOf(list, start);
      const words = [...list.matchAll(/[a-z][\w-]*/g)]
        .filter(([word]) => word !== 'or' && word !== 'and')
        .map(({ 0: word, index }) => ({ word, column: offset + index }));
      return { line, section, words };
    }),
  );
}

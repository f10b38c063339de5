/** Finds the usage section of a text. */
import { plus } from '../text/lists.js';
import { dedent, indentOf } from '../text/strings.js';

/** Every heading of a usage has one of these words. */
export const HEADING_WORD = /usage|synopsis|syntax/i;
const HEADING =
  /^\W{0,8}?(?:usage|synopsis)(?:\s*:+[*_]*\s*|\s*(?:\{\{\{)?$|\s+(?=\$\{?\w|\.\/|%s|(?!is )[\w.-]+ (?:\[-|<\w))|\s+is:?\s+(?=[[<$]))/i;
/** A file's format has a syntax too, so a program's name or an option must follow. */
const SYNTAX = /^syntax *: *(?=\$\{?0|[$`]\(?basename|\.\/|(?:[$%]\S+|[\w-]+\.\w+) +[[<-]|[\w-]+ +\[?-)/i;
const INLINE_HEADING = /(?<!\w-)\busage\s*:\s*/i;

/** A line of a comment, or with an empty marker, of a printed text. */
interface TextLine {
  text: string;
  marker: string;
}

/** One way to call a program, such as `tool [-v] FILE`. */
export interface UsageLine<Line> {
  text: string;
  line: Line;
  column: number;
}

export interface UsageSection<Line extends TextLine> {
  /** The heading, the synopses, and what is indented below them. */
  lines: Line[];
  synopses: UsageLine<Line>[];
}

function headingLength(line: TextLine): number | undefined {
  const text = line.text.slice(indentOf(line.text), 200);
  const match = HEADING.exec(text) ?? SYNTAX.exec(text);
  if (match) return indentOf(line.text) + match[0].length;
  const inline = line.marker === '' ? INLINE_HEADING.exec(line.text.slice(0, 200)) : null;
  return inline &&
    !/\b(?:disk|memory|cpu|space|data|mem|swap)\W+$|^\s*--?\w.*\(/i.test(line.text.slice(0, inline.index))
    ? inline.index + inline[0].length
    : undefined;
}

function sectionAt<Line extends TextLine>(lines: readonly Line[], index: number, length: number): UsageSection<Line> {
  const section: UsageSection<Line> = { lines: [], synopses: [] };
  let program: string | undefined;
  let inSynopsis = true;
  const margin = indentOf(lines[index]?.text ?? '');
  for (let at = index, line = lines[at]; line; line = lines[++at]) {
    const skipped = at === index ? length : (/^\s*(?:[oO]r:?\s+|[$%>]\s+)?/.exec(line.text)?.[0].length ?? 0);
    const text = line.text.slice(skipped);
    if ((text === '' && program !== undefined) || (at > index && (line.text.startsWith('@') || line.text === '}}}')))
      break;
    if (text === '') {
      section.lines = plus(section.lines, line);
      continue;
    }
    const [word = ''] = text.split(/\s/, 1);
    const wraps = /^[[<{(|]/.test(text) || lines[at - 1]?.text.endsWith('\\') === true;
    inSynopsis &&= program === undefined || word === program || wraps;
    program ??= word;
    // Prose that goes on at the heading's own margin is no longer the usage.
    if (!inSynopsis && indentOf(line.text) <= margin && !text.startsWith('-')) break;
    section.lines = plus(section.lines, line);
    if (inSynopsis) section.synopses = plus(section.synopses, { text, line, column: skipped });
  }
  return section;
}

export function usageSections<Line extends TextLine>(lines: readonly Line[]): UsageSection<Line>[] {
  const sections: UsageSection<Line>[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const length = line && HEADING_WORD.test(line.text) ? headingLength(line) : undefined;
    if (length === undefined) continue;
    const section = sectionAt(lines, index, length);
    if (section.synopses.length > 0) sections.push(section);
    index += Math.max(0, section.lines.length - 1);
  }
  return sections;
}

export function usageText(section: UsageSection<TextLine>): string {
  return dedent(section.lines.map((line) => line.text));
}

const LAUNCHERS = /^(?:sudo|env|exec|eval|source|\.|(?:\S*\/)?(?:ba|z|k|da)?sh|\[sudo\]|\[?\w+=\S*|[$%>])$/;

/** The words of a synopsis from the program's name on. */
export function commandWords({ text }: { text: string }): string[] {
  const words = text
    .slice(0, 400)
    .replace(/^[`'"](?!basename)|[`'"]$|(?<=^eval )"?\$\(/g, '')
    .split(/\s+/)
    .filter((word) => word !== '');
  const first = words.findIndex((word) => !LAUNCHERS.test(word));
  return first === -1 ? [] : words.slice(first);
}

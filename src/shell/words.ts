import type { Expansion, Parameter, Span, Word } from './syntax.js';

export function source(text: string, span: Span): string {
  return text.slice(span.start, span.end);
}

const ANSI_ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  e: '\x1b',
  E: '\x1b',
  '\\': '\\',
  "'": "'",
  '"': '"',
};

/** The word without its quotes. Expansions stay as written, or become what `expand` returns. */
export function unquote(text: string, word: Word, expand?: (expansion: Expansion) => string): string {
  if (!word.quoted && !expand) return source(text, word);
  let result = '';
  let inDoubleQuotes = false;
  let next = 0;
  let position = word.start;
  while (position < word.end) {
    while ((word.expansions[next]?.start ?? Infinity) < position) next++;
    const expansion = word.expansions[next];
    const character = text.charAt(position);
    if (expansion?.start === position) {
      result += expand ? expand(expansion) : source(text, expansion);
      position = Math.max(expansion.end, position + 1);
    } else if (character === '"') {
      inDoubleQuotes = !inDoubleQuotes;
      position++;
    } else if (character === '\\') {
      const escaped = text.charAt(position + 1);
      if (inDoubleQuotes && !'$`"\\\n'.includes(escaped)) result += character;
      if (escaped !== '\n') result += escaped;
      position += 2;
    } else if (inDoubleQuotes) {
      result += character;
      position++;
    } else if (character === "'") {
      const close = text.indexOf("'", position + 1);
      const end = close === -1 ? word.end : Math.min(close, word.end);
      result += text.slice(position + 1, end);
      position = end + 1;
    } else if (text.startsWith("$'", position)) {
      const start = position + 2;
      for (position = start; position < word.end && text[position] !== "'";)
        position += text[position] === '\\' ? 2 : 1;
      result += text
        .slice(start, position++)
        .replace(/\\(.)/gs, (escape, letter: string) => ANSI_ESCAPES[letter] ?? escape);
    } else {
      if (!text.startsWith('$"', position)) result += character;
      position++;
    }
  }
  return result;
}

/** The word's value, if it has no expansion. */
export function literal(text: string, word: Word | undefined): string | undefined {
  return word?.expansions.length === 0 ? unquote(text, word) : undefined;
}

/** The expansion that is the whole word, quotes aside. */
export function soleExpansion(text: string, word: Word | undefined): Expansion | undefined {
  const first = word?.expansions[0];
  if (!word || !first) return undefined;
  const margin = first.start - word.start;
  if (margin !== word.end - first.end) return undefined;
  return margin === 0 || (margin === 1 && text[word.start] === '"') ? first : undefined;
}

/** The parameter that is the whole word, quotes aside. */
export function soleParameter(text: string, word: Word | undefined): Parameter | undefined {
  const expansion = soleExpansion(text, word);
  return expansion?.kind === 'parameter' ? expansion : undefined;
}

/** What follows the name inside `${...}`: a subscript, an operator and its operand. */
export function modifiers(text: string, parameter: Parameter): string {
  return parameter.end > parameter.nameEnd ? text.slice(parameter.nameEnd, parameter.end - 1) : '';
}

const OWN_FILE_VARIABLES = new Set(['0', 'BASH_SOURCE', 'ZSH_ARGZERO', 'ZSH_SCRIPT']);

/** Whether a parameter holds the path of the script itself: `$0`, or one of the shells' own ways to ask. */
export function namesOwnFile(text: string, parameter: Parameter): boolean {
  if (parameter.name !== '') return OWN_FILE_VARIABLES.has(parameter.name) && parameter.prefix !== '#';
  return /^\$\{(?:\$\{)?(?:\(%\):-%[xN]|\.sh\.file)/.test(text.slice(parameter.start, parameter.start + 12));
}

export interface Assignment {
  name: string;
  /** What follows the `=`; an array keeps its parentheses. */
  value: Word;
  /** Whether it adds to the variable, with `+=` or at a subscript. */
  adds: boolean;
}

/** Splits `name=value`, `name+=value` or `name[key]=value`. */
export function splitAssignment(text: string, word: Word): Assignment | undefined {
  const match = /^(\w+)(?:\[.{0,300}?\])?\+?=/s.exec(source(text, word));
  if (!match?.[1]) return undefined;
  const start = word.start + match[0].length;
  const isAllInValue = (word.expansions[0]?.start ?? start) >= start;
  const expansions = isAllInValue ? word.expansions : word.expansions.filter((expansion) => expansion.start >= start);
  const value = { start, end: word.end, quoted: word.quoted, expansions };
  return { name: match[1], value, adds: match[0].length > match[1].length + 1 };
}

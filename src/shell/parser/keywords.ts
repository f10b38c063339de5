/** The tokens that end a list of commands, as bits, so that a list can wait for several. */
export const enum Closer {
  None = 0,
  Then = 1,
  Else = 2,
  Fi = 4,
  Do = 8,
  Done = 16,
  Esac = 32,
  Brace = 64,
  Paren = 128,
  CaseArm = 256,
  End = 512,
}

export const CLOSERS: ReadonlyMap<string, Closer> = new Map([
  ['then', Closer.Then],
  ['elif', Closer.Else],
  ['else', Closer.Else],
  ['fi', Closer.Fi],
  ['do', Closer.Do],
  ['done', Closer.Done],
  ['esac', Closer.Esac],
  ['}', Closer.Brace],
]);

const KEYWORDS = [
  'then',
  'elif',
  'else',
  'fi',
  'do',
  'done',
  'esac',
  'end',
  'in',
  'always',
  'if',
  'while',
  'until',
  'for',
  'select',
  'case',
  'function',
  'time',
  'coproc',
  'foreach',
  'repeat',
  'nocorrect',
];
const LONGEST_KEYWORD = 9;

/** Keywords by first letter and length, so that most commands are ruled out without making a string. */
const candidates: (string[] | undefined)[] = Array.from({ length: 26 * (LONGEST_KEYWORD + 1) }, () => undefined);
const slot = (first: number, length: number): number => (first - 97) * (LONGEST_KEYWORD + 1) + length;
for (const keyword of KEYWORDS) (candidates[slot(keyword.charCodeAt(0), keyword.length)] ??= []).push(keyword);

/** The keyword that the lowercase letters from `start` to `end` spell, or an empty string. */
export function keywordAt(text: string, start: number, end: number): string {
  const keywords = end - start > LONGEST_KEYWORD ? undefined : candidates[slot(text.charCodeAt(start), end - start)];
  if (keywords) for (const keyword of keywords) if (text.startsWith(keyword, start)) return keyword;
  return '';
}

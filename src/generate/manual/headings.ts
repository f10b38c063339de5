/** The standard sections of a manual, and the words by which a help text means each. */

/** In their order. A section of the author's own goes after `Options`. */
const SECTIONS = {
  Name: ['name'],
  Synopsis: ['synopsis', 'usage', 'syntax'],
  Description: ['description', 'overview', 'about', 'purpose'],
  Commands: ['commands', 'command', 'subcommands', 'sub-commands', 'available commands'],
  Arguments: ['arguments', 'argument', 'args', 'positional arguments', 'operands', 'where'],
  Options: ['options', 'option', 'flags', 'available options'],
  Environment: ['environment', 'environment variables', 'environment variable', 'env'],
  Files: ['files'],
  'Exit status': ['exit status', 'exit codes', 'exit code', 'return codes', 'return values'],
  Notes: ['notes'],
  Bugs: ['bugs'],
  Examples: ['examples', 'example', 'eg', 'e.g.', 'e.g'],
  Author: ['author', 'authors'],
  'Reporting bugs': ['reporting bugs'],
  Copyright: ['copyright'],
  'See also': ['see also'],
} as const;

export type Standard = keyof typeof SECTIONS;

const ORDER: readonly string[] = Object.keys(SECTIONS);
const BY_WORDS = new Map(
  Object.entries(SECTIONS).flatMap(([title, words]) =>
    words.map((word): [string, Standard] => [word, title as Standard]),
  ),
);

export const standardNamed = (title: string): Standard | undefined => BY_WORDS.get(title.toLowerCase());

export function rankOf(title: string): number {
  return ORDER.includes(title) ? ORDER.indexOf(title) : ORDER.indexOf('Options') + 0.5;
}

const OPENERS: readonly (readonly [Standard, RegExp])[] = [
  ['Reporting bugs', /^(?:please )?(?:report|send|submit) (?:\w+ ){0,2}(?:bugs|issues|problems)\b|^for bug report/i],
  ['Author', /^(?:written by|authors?\s*:|maintainers?\s*:)/i],
  [
    'Copyright',
    /^(?:copyright\b|licen[cs]e\s*:|this (?:\w+ )?is (?:copyright|free software|licensed|released under))/i,
  ],
];

/** The section in which a paragraph belongs by its first words, as help2man has it. */
export function standardOpenedBy(paragraph: string): Standard | undefined {
  return OPENERS.find(([, pattern]) => pattern.test(paragraph))?.[0];
}

const LEADS_ON = new Set(
  'is are be to as see use using run try with by of in on like include includes following then so not for this it or and where'.split(
    ' ',
  ),
);
const MAX_TITLE_WORDS = 5;

/** A line that ends in a colon may also be a sentence that leads to what follows. */
export function isTitle(text: string): boolean {
  const words = text.toLowerCase().split(/\s+/);
  return words.length <= MAX_TITLE_WORDS && /^[A-Z][^,;$`<]*$/.test(text) && !LEADS_ON.has(words.at(-1) ?? '');
}

const UNDERLINE = /^\s*(?:-{3,}|={3,}|~{3,})$/;

/** Gives a colon to the headings that a manual page's text leaves bare or underlines, and `Syntax:` its usual name. */
export function withPlainHeadings(lines: readonly string[]): string[] {
  const isUnderlined = (index: number): boolean =>
    UNDERLINE.test(lines[index + 1] ?? '') && isTitle(lines[index]?.trim() ?? '');
  return lines.flatMap((line, index) => {
    if (isUnderlined(index - 1)) return [];
    const isBare = /^\s*[A-Z]/.test(line) && standardNamed(line.trim()) !== undefined && !lines[index - 1];
    const heading = (isBare || isUnderlined(index)) && !line.endsWith(':') ? `${line}:` : line;
    return heading.replace(/^(?<margin>\s*)Syntax:(?= +\S+ +[[<]|$)/, '$<margin> Usage:');
  });
}

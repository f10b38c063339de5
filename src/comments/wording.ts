/** What the words of a comment tell about its subject, where its place does not. */
import type { DocLine } from '../doc/model.js';
import { nameParts } from '../doc/program-name.js';
import { anyOf, wordSet } from '../text/patterns.js';

const LONGEST_READ = 300;
const MAX_LINES_READ = 40;
const WORD = /[A-Z]?[a-z\d]+|[A-Z\d]+(?![a-z])/g;
const LINK = /\bhttps?:\S+/g;

/** `fetchURL_list` is `fetch`, `url` and `list`. */
export function wordsOf(text: string): string[] {
  return (text.slice(0, LONGEST_READ).replace(LINK, '').match(WORD) ?? []).map((word) => word.toLowerCase());
}

export const countWords = (texts: readonly string[]): number => texts.flatMap(wordsOf).length;
export const [WORDS_IN_PHRASE, WORDS_IN_SENTENCE, WORDS_IN_PARAGRAPH] = [3, 4, 12];

/** The prose of a comment, line by line. */
export function textsOf(lines: readonly DocLine[]): string[] {
  return lines
    .slice(0, MAX_LINES_READ)
    .filter((line) => line.kind === 'text')
    .map((line) => line.text.trim().slice(0, LONGEST_READ));
}

/** A word that may be a function's name, after a label such as `Name :` or `Usage:`. */
const LEADING_NAME = /^\W{0,6}(?:[a-z ]{2,16}?\s*:\s+|func(?:tion)?\s+)?[`'"]?(?<name>[\w.:-]*\w)/i;

/** Whether the first line, or a labelled line below it, starts with the function's name. */
export function hasSignature(texts: readonly string[], name: string): boolean {
  return texts.some((text, index) => {
    if (!text.includes(name) || (index > 0 && !text.includes(':') && !text.startsWith(name))) return false;
    return (
      LEADING_NAME.exec(text)?.groups?.name === name || (text.startsWith(name) && !/\w/.test(text.charAt(name.length)))
    );
  });
}

const ABOUT_A_CALL = anyOf(
  {
    self: /(?:^|[.:] )(?:\w+ )?this (?:helper )?(?:functions?|routine|helper)\b|^helper function\b/,
    position: /^[-*\s]*(?:\$\{?[1@]\}?|arg ?1|argument 1)(?:\s*[-:=(]|$)/,
    ordinal: /^(?:the )?(?:first|1st) (?:arg(?:ument)?|param(?:eter)?)(?: is\b|:)/,
    heading: /^(?:parameters?|params?|arguments?|args|inputs?|returns?|purpose|description|preconditions?)\s*:/,
    placeholders: /^<[\w -]+/,
  },
  'i',
);

/** Whether it speaks of "this function", or of arguments and results. */
export const describesCall = (texts: readonly string[]): boolean => texts.some((text) => ABOUT_A_CALL.test(text));

const FILE_NOUNS = wordSet('script file program plugin library module theme tool utility hook wrapper');
const WHOLE_NOUNS = wordSet(
  'script plugin library module theme completion completions file functions helpers aliases utilities',
);
const PURPOSE_WORDS = wordSet('for to that which');
const OBJECT_WORDS = wordSet('a an the for of its all');
const WORDS_IN_TITLE = 5;

/** Whether a line starts "This script" or "This little tool". */
export function opensAboutFile(texts: readonly string[]): boolean {
  return texts.some((text) => {
    const [first, ...next] = wordsOf(text).slice(0, 3);
    return first === 'this' && next.some((word) => FILE_NOUNS.has(word));
  });
}

/** Whether it starts like "Helpers for archives" or "Lantern command completion", where the noun is no verb's object. */
export function speaksOfFile(texts: readonly string[]): boolean {
  const words = wordsOf(texts[0]?.split(/ - | \(/, 1)[0] ?? '');
  const namesWhole = words.slice(0, WORDS_IN_TITLE).some((word, index) => {
    const next = words[index + 1];
    if (!WHOLE_NOUNS.has(word) || words.slice(0, index).some((before) => OBJECT_WORDS.has(before))) return false;
    return next === undefined
      ? index > 0 && word !== 'file'
      : PURPOSE_WORDS.has(next) && !(word === 'file' && next === 'to');
  });
  return namesWhole || opensAboutFile(texts);
}

const GROUP_NOUNS = wordSet(
  'functions helpers routines subroutines procedures methods utilities utils wrappers aliases',
);

/** Whether it is about several functions. */
export const speaksOfGroup = (texts: readonly string[]): boolean =>
  texts
    .slice(0, 3)
    .some((text, index) => wordsOf(text).some((word) => GROUP_NOUNS.has(word) || (index === 0 && word === 'section')));

const TITLE = anyOf({ capitals: /^[^a-z]*$/, decorated: /[-=*#~]{3}$/ });

export const looksLikeTitle = (texts: readonly string[]): boolean => texts.length === 1 && TITLE.test(texts.join(''));

/** A comment that starts with one of these is about a step, a reason or a plan. */
const REMARK_OPENERS =
  wordSet(`if when unless only skip first note nb todo fixme xxx hack workaround see we don do must need
  needed because since otherwise end begin temporary intentionally not previously uncomment sample author`);

/** As its second or third word, one of these shows that a comment has a subject of its own: "the lock is held". */
const AFTER_SUBJECT = wordSet('is are was has will needs always');

/** In "say what is done", the verb is a clause's. */
const OPENS_CLAUSE = wordSet('what that which');

export function isRemark(texts: readonly string[]): boolean {
  const [first, ...next] = wordsOf(texts[0] ?? '');
  if (first === undefined || REMARK_OPENERS.has(first) || next[0] === 'following') return true;
  return (
    first !== 'this' && !OPENS_CLAUSE.has(next[0] ?? '') && next.slice(0, 2).some((word) => AFTER_SUBJECT.has(word))
  );
}

/** A step is told as a command, and what a function does as a statement. */
const STATING_VERBS =
  wordSet(`returns prints echos echoes outputs displays shows checks tests detects determines finds gets
  sets runs creates builds makes reads writes parses converts joins removes deletes adds copies installs updates takes defines`);

const ARTICLES = wordSet('a an the all');

export function statesBehaviour(texts: readonly string[]): boolean {
  const [first = '', second] = wordsOf(texts[0] ?? '');
  const isStatement = /^[a-z]{3,}[^s]s$/.test(first) && ARTICLES.has(second ?? '');
  return STATING_VERBS.has(first) || isStatement || (first === 'return' && second !== 'early' && second !== 'if');
}

const EMPTY_WORDS = wordSet('get set is has do to of for the a an and func fn');
const STEM_LENGTH = 5;

const shareStem = (a: string, b: string): boolean =>
  a === b || (Math.min(a.length, b.length) >= 3 && (b.startsWith(a.slice(0, STEM_LENGTH)) || a === `${b}s`));

/** How many of the telling words of a name the comment's start repeats, and how many there are. */
export function sharedWords(texts: readonly string[], name: string): { shared: number; total: number } {
  const own = wordsOf(name).filter((word) => !EMPTY_WORDS.has(word));
  const said = texts.slice(0, 2).flatMap(wordsOf);
  return { shared: own.filter((word) => said.some((other) => shareStem(word, other))).length, total: own.length };
}

/** Whether it has half of those words. */
export function touchesOnName(texts: readonly string[], name: string): boolean {
  const { shared, total } = sharedWords(texts, name);
  return shared > 0 && shared * 2 >= total;
}

/** Whether it says in words what the name says. */
export function spellsOutName(texts: readonly string[], name: string): boolean {
  const { shared, total } = sharedWords(texts, name);
  return shared > 0 && (shared === total || (shared > 1 && shared * 2 >= total));
}

/** Like `spellsOutName`, for a comment that may be about one step on the same subject: it needs the name's verb too. */
export function retellsName(texts: readonly string[], name: string): boolean {
  const { shared, total } = sharedWords(texts, name);
  const verb = sharedWords(texts, wordsOf(name)[0] ?? '');
  return spellsOutName(texts, name) && verb.shared === verb.total && shared * 5 >= total * 3;
}

/** `isLeap.sh` for `Calendar::isLeap`, or `emoji-clock.plugin.zsh` for `emoji_clock`. */
export function isNamedLikeFile(name: string, fileName: string): boolean {
  const own = nameParts(fileName).join('');
  return (
    own !== '' &&
    [name, name.slice(name.lastIndexOf(':') + 1), name.slice(name.indexOf('.') + 1)].some(
      (each) => nameParts(each).join('') === own,
    )
  );
}

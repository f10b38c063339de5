/** Looks options up by name, on either side. */
import { Attached } from '../../text/attached.js';
import { slips } from '../../text/nearest.js';
import { once } from '../../text/once.js';
import { wordsOfName } from '../../text/strings.js';
import { type Accepted, type Group, type Option, optionsByName, withSubcommands } from '../model.js';

interface Tree {
  options: Map<string, Option>;
  all: Accepted[];
  mentions: (word: string) => boolean;
}

const trees = new Attached<Accepted, Tree>();

/** A command with its subcommands, and the options of them all. */
export function treeOf(side: Accepted): Tree {
  let tree = trees.get(side);
  if (!tree) {
    const all = withSubcommands(side);
    const mentioning = once(() => all.filter(({ mentionsAny }) => mentionsAny));
    const options = new Map(all.toReversed().flatMap((each) => [...optionsByName(each)]));
    trees.set(side, (tree = { all, options, mentions: (word) => mentioning().some((each) => each.mentions(word)) }));
  }
  return tree;
}

const GLUED_PLACEHOLDER = /^-(?:[a-z][A-Z]+|[A-Z][a-z]{4,}|\w(?:NAME|FILE|DIR|NUM|LIST|PATH|dir|num))$/;

/** The options that one listed name stands for: itself, the letters of a bundle such as `-rv`, or `-o` in `-oFILE`. */
export function readingsOf(name: string, accepted: ReadonlyMap<string, Option>): string[] {
  if (!/^-[a-zA-Z\d]\w+$/.test(name) || accepted.has(name)) return [name];
  const letters = name
    .slice(1)
    .split('')
    .map((letter) => `-${letter}`);
  const valueAt = letters.findIndex((letter) => accepted.get(letter)?.value);
  const known = letters.filter((letter) => accepted.has(letter));
  const isMostlyKnown = known.length * 3 > letters.length * 2 && !GLUED_PLACEHOLDER.test(name);
  if (valueAt === 0 && known.length < letters.length && !isMostlyKnown) return letters.slice(0, 1);
  const distinct = new Set(letters).size;
  const looksLikeWord = /^-[A-Z]{5,}$/.test(name) || (distinct < letters.length && distinct > 1);
  const isWord = accepted.has(`-${name}`) || (known.length < letters.length && looksLikeWord);
  return known.length * 2 >= letters.length && !isWord ? letters : [name];
}

/** `-vv`. */
export const repeatsLetter = (name: string): boolean => /^-(\w)\1+$/.test(name);

export const isInSynopsis = ({ origin }: Option): boolean => origin.source === 'synopsis';

export const isUsageHeading = ({ title }: Group): boolean => /^(?:usage|synopsis)$/i.test(title);

const HELP_NAME = /^(?:-[h?H]|--?help|--usage)$/;

/** Whether an option asks for help, which any command may take without saying so. `-h HOST` does not. */
export function isHelpOption({ names, hasOtherUse }: Option): boolean {
  return (
    names.some((name) => /help|usage/.test(name) && HELP_NAME.test(name)) ||
    (names.some((name) => HELP_NAME.test(name)) &&
      !hasOtherUse &&
      !names.some((name) => /^--(?!h$|he$|hel$|vers)/.test(name)))
  );
}

/** Comparing each with each is quadratic, and a real help has few faults. */
const MAX_CANDIDATES = 200;

/** `--db-sec-check` and `--db-secure-check`. */
function hasWordCutShort(a: string, b: string): boolean {
  const [first, second] = [wordsOfName(a), wordsOfName(b)];
  const pairs = first.map((word, index) => [word, second[index] ?? ''].sort()).filter(([x, y]) => x !== y);
  const [short = '', long = ''] = pairs[0] ?? [];
  return (
    first.length > 2 &&
    first.length === second.length &&
    pairs.length === 1 &&
    short.length > 2 &&
    long.startsWith(short)
  );
}

/** `--dry-only` and `--only-dry`. */
function hasSameWords(a: string, b: string): boolean {
  const [first, second] = [wordsOfName(a), wordsOfName(b)];
  return first.length === 2 && first.join() !== second.join() && first.join() === second.toReversed().join();
}

/** The one candidate that is `name` mistyped. */
export function nearMiss(name: string, candidates: readonly string[]): string | undefined {
  const bare = (text: string): string => text.replace(/[-_]/g, '');
  if (candidates.length > MAX_CANDIDATES || bare(name).length < 3) return undefined;
  const isOpposite = (other: string): boolean =>
    [name, other].some((a) => [name, other].some((b) => /^(?:no|un)$/.test(bare(a).replace(bare(b), ''))));
  const allowed = bare(name).length >= 9 ? 2 : bare(name).length >= 4 ? 1 : 0;
  const near = candidates.filter(
    (other) =>
      hasSameWords(name, other) ||
      (bare(name)[0] === bare(other)[0] &&
        (slips(bare(name), bare(other)) <= allowed || hasWordCutShort(name, other)) &&
        !isOpposite(other)),
  );
  return near.length === 1 ? near[0] : undefined;
}

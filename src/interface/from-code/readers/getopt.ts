import { baseName } from '../../../shell/dialect.js';
import type { Word } from '../../../shell/syntax.js';
import { source, unquote } from '../../../shell/words.js';
import type { Option } from '../../model.js';
import { type Spec, isList, listOf } from '../held.js';
import type { CommandReader, Walk } from '../walk-state.js';
import { specText } from './spec-text.js';
import { byName, longOptions, shortOptions } from './specs.js';

const FLAG_WITH_VALUE = /^(?:-[aquQ]*(?<short>[olns])|--(?<long>[olns])[a-z]*=?)(?<glued>.*)$/s;
const ONE_DASH_FOR_LONG = /^(?:-[quQ]*a|--alt)/;

interface SpecWord {
  word: Word;
  /** Absent if it is computed. */
  text: string | undefined;
  isLong: boolean;
}

function specWords({ text, frame }: Walk, args: readonly Word[]): SpecWord[] {
  const found: SpecWord[] = [];
  const add = (word: Word, isLong: boolean, glued?: string): void => {
    const [variable, second] = word.expansions;
    const isAllOfValue = variable?.kind === 'parameter' && !second && glued === source(text, variable);
    // `--options=$SHORT` is as good as `--options $SHORT`.
    const value = isAllOfValue
      ? { start: variable.start, end: variable.end, quoted: false, expansions: [variable] }
      : word;
    const isSpeltOut = glued !== undefined && !variable;
    found.push({
      word,
      isLong,
      text: isSpeltOut ? glued : glued === undefined || isAllOfValue ? specText(frame, value) : undefined,
    });
  };
  for (let index = 0, word = args[0]; word; word = args[++index]) {
    const spelling = unquote(text, word);
    const { short, long, glued } = FLAG_WITH_VALUE.exec(spelling)?.groups ?? {};
    const kind = short ?? long;
    const valueWord = kind === undefined || glued ? word : (args[++index] ?? word);
    if (kind === 'o' || kind === 'l') add(valueWord, kind === 'l', glued || undefined);
    else if (kind === undefined && !spelling.startsWith('-') && found.every(({ isLong }) => isLong)) add(word, false);
  }
  return found;
}

/** `getopt` only sorts the arguments. It gives the list that the `case` after it reads. */
export const readGetopt: CommandReader = (name, args, walk, at) => {
  if (name === 'busybox' && args[0]) return readGetopt(unquote(walk.text, args[0]), args.slice(1), walk, at);
  if (!['getopt', 'gnu-getopt', 'ggetopt'].includes(baseName(name))) return false;
  const listAt = args.findIndex((word) => isList(walk.evaluate(word)));
  if (listAt === -1) return true;
  const own = args.slice(0, listAt);
  const group = { title: 'getopt' };
  const options: Option[] = [];
  const takesOneDash = own.some((word) => ONE_DASH_FOR_LONG.test(unquote(walk.text, word)));
  let isComplete = !takesOneDash;
  for (const { word, text, isLong } of specWords(walk, own)) {
    const listed =
      text === undefined ? undefined : (isLong ? longOptions : shortOptions)(text, walk.origin(word, 'getopt'), group);
    isComplete &&= listed !== undefined;
    for (const option of listed ?? []) options.push(option);
  }
  // Then `-owner`, and its start `-o`, mean `--owner`.
  for (const name of takesOneDash ? options.flatMap(({ names }) => names) : [])
    walk.draft.mention(`${name} ${name.charAt(2)}`);
  const spec: Spec = { group, options: byName(options), isComplete, hasLongOptions: false };
  walk.draft.specs.set(spec, 'no-case');
  walk.draft.refusesOptions ||= isComplete;
  walk.draft.isSealed ||= isComplete;
  walk.draft.splitsJoined = true;
  return listOf({ sortedBy: spec });
};

/** A helper that is asked about one option at a time: `has_flag --force`, or `get_option --out "$@"`. */
import type { ShellFile } from '../../../comments/shell-file.js';
import type { Word } from '../../../shell/syntax.js';
import { literal } from '../../../shell/words.js';
import { Attached } from '../../../text/attached.js';
import { cached } from '../../../text/once.js';
import { wordsOfName } from '../../../text/strings.js';
import { callsOf } from '../calls.js';
import type { CommandReader } from '../walk-state.js';

const OPTION = /^(?<name>--[a-z][\w-]*|-[a-zA-Z])=?$/;
const NAMES_OPTION = /^(?:has|get|read|is|check)?(?:opt|option|flag|arg|param)(?:parse)?$/;
/** These declare or describe an option, and ask nothing. */
const NAMES_OTHER_WORK = /^(?:add|append|set|define|declare|register|print|show|usage|help|pass|deprecated?|error)$/;
const FEWEST_OPTIONS = 3;

const optionIn = ({ text }: ShellFile, word: Word | undefined): string | undefined =>
  OPTION.exec(literal(text, word) ?? '')?.groups?.name;

const queries = new Attached<ShellFile, Map<string, boolean>>();

/** Its name speaks of options, and every call of it names one first. */
function isQuery(file: ShellFile, name: string): boolean {
  const words = wordsOfName(name);
  if (!words.some((word) => NAMES_OPTION.test(word)) || words.some((word) => NAMES_OTHER_WORK.test(word))) return false;
  const asked = callsOf(file, name).map(({ args }) => (args.length > 2 ? undefined : optionIn(file, args[0])));
  return !asked.includes(undefined) && new Set(asked).size >= FEWEST_OPTIONS;
}

const QUERIES = { title: '' };

export const readQuery: CommandReader = (name, args, walk, at) => {
  const { file } = walk.frame;
  const [first, second] = args;
  if (!first || !/^["']?-/.test(file.text.slice(first.start, first.start + 2)) || walk.arm) return false;
  const option = optionIn(file, first);
  const known = cached(queries, file, () => new Map<string, boolean>());
  if (option === undefined || !cached(known, name, () => isQuery(file, name))) return false;
  // A second spelling, or the arguments to search.
  const alias = optionIn(file, second);
  if (second && alias === undefined && !walk.evaluate(second)) return false;
  walk.draft.options.push({
    names: alias === undefined ? [option] : [option, alias],
    words: [],
    label: '',
    description: '',
    value: { name: '', optional: true, form: 'either' },
    origin: walk.origin(first, 'test'),
    group: QUERIES,
  });
  // Nothing refuses the options that no one asks about.
  walk.draft.doubtAll('forwarded', walk.origin(at));
  return true;
};

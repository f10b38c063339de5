/** The one-step helpers of a longer script, whose name says all that a doc could. */
import type { FunctionEntry } from '../comments/ownership.js';
import type { ShellFile } from '../comments/shell-file.js';
import { sharedWords, wordsOf } from '../comments/wording.js';
import { DECLARATIONS } from '../shell/facts/variable-index.js';
import type { Command } from '../shell/syntax.js';
import { callOf, testWords } from '../shell/walk.js';
import { source } from '../shell/words.js';
import { wordSet } from '../text/patterns.js';
import { isUsedByOwnFile } from '../workspace/hooks.js';

const LONGEST_STEP = 120;
const LINES_OF_STEP = 5;
/** Each is looked for in the whole text. */
const MAX_FUNCTIONS = 1000;
/** A file of small functions alone is a library of them, and they are what it offers. */
const LINES_OF_LONGER_FUNCTION = 8;

const PRINTERS = wordSet('echo printf print logger');
const MESSAGE_WORDS =
  wordSet(`log echo print say msg message info note notice debug verbose trace warn warning err error fail
  failure fatal alert critical emergency die abort panic success ok pass done step title header banner section version red green yellow blue bold`);
const GLUED_MESSAGE_WORD = /echo|print|err\d?$|msg/i;
const QUESTION_WORDS = wordSet('is has have can exists exist installed enabled available running');
const TIDYING_NAME = /^(?:clean_?up|finish|on_?exit)$/i;

type Step = 'prints' | 'tests' | 'removes' | 'other';

function kindOf(text: string, command: Command): Step {
  if (command.kind === 'redirected') return kindOf(text, command.command);
  if (command.kind === 'pipeline' && command.commands[0] && kindOf(text, command.commands[0]) === 'prints')
    return 'prints';
  if (command.kind === 'chain') return kindOf(text, command.commands.at(-1) ?? command);
  if (testWords(text, command)) return 'tests';
  const name = command.kind === 'simple' ? (callOf(text, command).name ?? '') : '';
  const prints = PRINTERS.has(name) || MESSAGE_WORDS.has(wordsOf(name).at(-1) ?? '');
  return prints ? 'prints' : name === 'rm' ? 'removes' : 'other';
}

/** The one command that a function runs, apart from naming its arguments and from leaving. */
function soleStep({ text }: ShellFile, { definition: { body } }: FunctionEntry): Command | undefined {
  const isFrame = (command: Command): boolean => {
    const { name = '', args = [] } = command.kind === 'simple' ? callOf(text, command) : {};
    const namesArgument = DECLARATIONS.has(name) && args.length === 1 && /\$\{?[1@*]/.test(source(text, command));
    return name === 'exit' || name === 'return' || name === 'true' || namesArgument;
  };
  const steps = body.length > LINES_OF_LONGER_FUNCTION ? [] : body.filter((command) => !isFrame(command));
  // Lines that are printed one after another are one message.
  const [only, second] = steps.every((step) => kindOf(text, step) === 'prints') ? steps.slice(0, 1) : steps;
  const isPlain = only && only.kind !== 'if' && only.kind !== 'case' && only.kind !== 'loop' && only.kind !== 'group';
  return isPlain && !second && only.end - only.start <= LONGEST_STEP ? only : undefined;
}

function isToldByName(file: ShellFile, entry: FunctionEntry): boolean {
  const step = soleStep(file, entry);
  // What a second argument means, no name can tell.
  if (!step || file.scopeOf(entry).arguments.reads.some(({ position }) => position > 1)) return false;
  const kind = kindOf(file.text, step);
  const hasWord = (words: ReadonlySet<string>): boolean => wordsOf(entry.name).some((word) => words.has(word));
  const last = entry.definition.body.at(-1);
  const exits = last?.kind === 'simple' && callOf(file.text, last).name === 'exit';
  if (kind === 'tests' || hasWord(QUESTION_WORDS) || (kind === 'prints' && exits)) return true;
  if (
    (kind === 'prints' && (hasWord(MESSAGE_WORDS) || GLUED_MESSAGE_WORD.test(entry.name))) ||
    (kind === 'removes' && TIDYING_NAME.test(entry.name))
  )
    return true;
  const { shared, total } = sharedWords([source(file.text, step)], entry.name);
  return shared > 0 && shared * 3 >= total * 2;
}

/** A part of the script that got a name for the reader's sake: `make_work_folders`, with no arguments and a few lines. */
function isNamedStep(file: ShellFile, entry: FunctionEntry): boolean {
  const { lines } = file;
  const { body } = entry.definition;
  const length = lines.lineOf(body.at(-1)?.end ?? 0) - lines.lineOf(body[0]?.start ?? 0) + 1;
  const words = wordsOf(entry.name.slice(entry.name.lastIndexOf(':') + 1)).length;
  // The longer the name, the more of the body it tells.
  const isTold = words > 1 && length <= Math.min(words, LINES_OF_STEP);
  return isTold && !file.scopeOf(entry).arguments.mayUse(1) && isUsedByOwnFile(file, entry);
}

const LOG_LEVELS = wordSet('trace debug info notice warn warning error');

/** `debug` or `log_warn`, with a line or two that decide where the message goes. */
function logsAtLevel(file: ShellFile, entry: FunctionEntry): boolean {
  const words = wordsOf(entry.name).filter((word) => word !== 'log');
  const { start, end } = entry.definition;
  const isShort = end - start <= LONGEST_STEP * 1.5;
  const takesOneText = (): boolean => file.scopeOf(entry).arguments.reads.every(({ position }) => position === 1);
  return words.length === 1 && LOG_LEVELS.has(words.join('')) && isShort && takesOneText();
}

/** The `cleanup` of `trap cleanup EXIT`. */
function tidiesOnExit({ text, facts }: ShellFile, { name }: FunctionEntry): boolean {
  return (
    TIDYING_NAME.test(name) &&
    facts.topLevel.calls.some(
      (call) => call.name === 'trap' && call.args[0] && source(text, call.args[0]).includes(name),
    )
  );
}

/** Where the author documents most such helpers, the others are wanted too. */
export function smallHelpersOf(file: ShellFile): Set<FunctionEntry> {
  const { functions, lines } = file;
  const isLonger = ({ definition: { start, end } }: FunctionEntry): boolean =>
    lines.lineOf(end - 1) - lines.lineOf(start) + 1 >= LINES_OF_LONGER_FUNCTION;
  const isLongScript = file.hasShebang && lines.lineOf(file.text.length) > LINES_OF_LONGER_FUNCTION * 5;
  const mayHave = functions.length <= MAX_FUNCTIONS && (isLongScript || functions.some(isLonger));
  const helpers = mayHave
    ? functions.filter((each) =>
        [isToldByName, isNamedStep, logsAtLevel, tidiesOnExit].some((test) => test(file, each)),
      )
    : [];
  return new Set(helpers.filter(({ doc }) => doc).length * 2 > helpers.length ? [] : helpers);
}

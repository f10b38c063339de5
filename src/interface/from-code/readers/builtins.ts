/** The shell's own commands that move, replace or hand on the arguments. */
import type { Word } from '../../../shell/syntax.js';
import { literal, source, unquote } from '../../../shell/words.js';
import { DERIVED, type Held, Positionals, isArgument, isList, listOf } from '../held.js';
import type { CommandReader, Walk } from '../walk-state.js';

const SHELL_FLAG = /^[-+][a-zA-Z]+$/;
/** What a script sources from there holds settings, and parses nothing. */
const SETTINGS_FILE =
  /^\/etc\/|(?:\.(?:conf|cfg|env|cnf|ini)|rc|config|release|profile|activate)$|(?:conf|config|cfg|env|rc)(?:_?(?:file|path))?\}?$/i;

function shift(walk: Walk, count: Word | undefined): void {
  const { frame, arm } = walk;
  const amount = count ? literal(walk.text, count) : '1';
  const isKnown = amount !== undefined && /^\d+$/.test(amount);
  frame.positionals = isKnown ? frame.positionals.shifted(Number(amount)) : frame.positionals.blurred();
  if (!arm?.use) return;
  arm.use.shifts += isKnown ? Number(amount) : 2;
  arm.use.needsNext ||= arm.use.handsOnNext && Number(amount) > 1 && walk.depth === arm.depth;
}

function replaceArguments(walk: Walk, words: readonly Word[]): void {
  const values = words.map((word) => walk.evaluate(word));
  const [only] = values;
  const sample = values.find(isList) ?? values.find(isArgument);
  if (sample || values.some(Boolean))
    walk.frame.positionals = new Positionals([], values.length === 1 && isList(only) ? only : listOf(sample));
  else walk.frame.positionals = new Positionals();
  const spelt = words.flatMap((word) => literal(walk.text, word) ?? []);
  walk.arm?.use?.emits.push(...spelt.filter((word) => /^--?\w/.test(word)));
}

/** `set ${DEBUG:+-x}`. */
function holdsShellFlags({ text }: Walk, word: Word | undefined): boolean {
  return !!word && /^"?\$\{\w+:?[-+][-+][a-z]+\}|^"?\$\{?\w*(?:debug|trace)/i.test(source(text, word).slice(0, 100));
}

function set(walk: Walk, args: readonly Word[]): void {
  for (let index = 0; index < args.length; index++) {
    const flag = literal(walk.text, args[index]);
    if (flag?.endsWith('A') ?? holdsShellFlags(walk, args[index])) return;
    if (flag !== undefined && SHELL_FLAG.test(flag)) {
      if (flag.includes('o')) index++;
      continue;
    }
    replaceArguments(walk, args.slice(flag === '--' || flag === '-' ? index + 1 : index));
    return;
  }
}

function evaluated(walk: Walk, args: readonly Word[]): void {
  const [first] = args;
  if (!first) return;
  const code = args.map((word) => unquote(walk.text, word, () => ' ')).join(' ');
  if (/^\s*set\s/.test(code)) {
    replaceArguments(
      walk,
      args.filter((word) => word.expansions.length > 0),
    );
    return;
  }
  const values: (Held | undefined)[] = args.map((word) => walk.evaluate(word));
  const isGiven = walk.frame.positionals.holdsAny;
  if (walk.arm?.use) walk.arm.use.readsLater = true;
  if (values.some(Boolean) || (isGiven && /\$\{?[\d@* ]/.test(code))) {
    walk.doubtWords('evaluated', first, values.some(isList) || (isGiven && /\$\{?[@* ]/.test(code)));
  } else if (isGiven && code.trim() === '' && !walk.frame.via && walk.draft.options.length < 2) {
    // What is evaluated after the script's own parser is a setting or a command, and no second parser.
    walk.draft.doubtWeakly('unread-code', walk.origin(first));
  }
}

export const readBuiltin: CommandReader = (name, args, walk, at) => {
  switch (name) {
    case 'shift':
      shift(walk, args[0]);
      return true;
    case 'set':
      set(walk, args);
      return true;
    case 'eval':
      evaluated(walk, args);
      return true;
    case 'exit':
    case 'return':
      walk.end();
      return true;
    case 'source':
    case '.': {
      const [path, ...given] = args.map((word) => walk.evaluate(word));
      if (walk.source(at, args, given)) return true;
      const origin = walk.origin(at);
      const isSettings = args[0] !== undefined && SETTINGS_FILE.test(unquote(walk.text, args[0]));
      if (given.some(isList) || (path && !isSettings))
        walk.draft.doubtAll(path ? 'computed-name' : 'forwarded', origin);
      else if (walk.frame.positionals.holdsAny && !walk.frame.via && !isSettings)
        walk.draft.doubtWeakly('unread-code', origin);
      return true;
    }
    default:
      return false;
  }
};

/** `read name value <<< "$1"` leaves parts of the argument in its variables. */
export function readInto(walk: Walk, args: readonly Word[], isGivenArgument: boolean): void {
  for (const name of args.flatMap((word) => literal(walk.text, word) ?? []))
    if (!name.startsWith('-')) walk.variables.set(name, isGivenArgument ? DERIVED : undefined);
}

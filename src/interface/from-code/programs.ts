/** What it means to hand arguments to a command that is not one of the script's functions. */
import { PRINTERS } from '../../shell/facts/output.js';
import type { SimpleCommand, Word } from '../../shell/syntax.js';
import { literal, unquote } from '../../shell/words.js';
import { wordsOfName } from '../../text/strings.js';
import { namesScript } from '../own-name.js';
import { DERIVED, type Held, PARSER_RESULT, isArgument, isList, listOf } from './held.js';
import type { Walk } from './walk-state.js';

/** They print or drop their words, and parse no options of the script's. */
const INERT = new Set([...PRINTERS, ':', 'true', 'logger', 'basename', 'dirname', 'unset', 'cd', 'let']);
/** They search or cut an argument, by a pattern that is spelt out beside it. */
const INSPECTS = new Set(['grep', 'egrep', 'fgrep', 'expr', 'sed', 'awk', 'cut', 'tr', 'cat']);
const PARSER_WORD = /^(?:pars\w*|(?:get|read)?(?:opts?|options?|args?|flags?)(?:parse)?)$/;
/** The `s` and `g` of `s/a/b/g` are no options. */
const SED_LETTER = /(?<=^|[\s;])s(?=[/,|#:@])|(?<=[/,|#:@])[gp](?=$|[\s;])/g;
const CHANGES_CASE = /upper|lower|A-Z/;
const LOWERS = /(?:upper|A-Z)\W+(?:lower|a-z)/;

export interface ProgramCall {
  command: SimpleCommand;
  name: string | undefined;
  args: readonly Word[];
  values: readonly (Held | undefined)[];
  /** What it gets on its standard input. */
  input: Held | undefined;
}

/** Returns what the command may print of the arguments. */
export function runProgram(walk: Walk, { command, name, args, values, input }: ProgramCall): Held | undefined {
  const { draft, text } = walk;
  const given = values.filter((held) => held !== undefined);
  // A library's `getopt` may know options of its own, and reach the arguments through a variable.
  if (name?.includes('getopt') && given.length === 0) draft.doubtAll('forwarded', walk.origin(command));
  if (given.length === 0 && !input) return undefined;
  if (!walk.arm?.use && !(PRINTERS.has(name ?? '') && walk.depth > 0)) draft.takesOperands = true;
  if (name !== undefined && INERT.has(name)) return given.length === 1 && PRINTERS.has(name) ? given[0] : DERIVED;
  if (name !== undefined && INSPECTS.has(name)) {
    const patterns = args.map((word) => unquote(text, word, () => ' ')).join(' ');
    if (name === 'tr' && CHANGES_CASE.test(patterns))
      return isArgument(input) && LOWERS.test(patterns) ? { ...input, isLowered: true } : input;
    if (name !== 'cat' && name !== 'cut') draft.mention(patterns.replace(/^-\w+ /, '').replace(SED_LETTER, ' '));
    const isPatternComputed =
      name.endsWith('grep') && args.some((word, index) => !values[index] && word.expansions.length > 0);
    if (isPatternComputed) draft.doubtWeakly('computed-pattern', walk.origin(command));
    if (!given.some(isList)) return name === 'sed' && isList(input) ? input : DERIVED;
  }
  // A script that runs itself again, as under sudo, takes the same options.
  if (command.words.some((word) => namesScript(walk.frame.file, word))) return undefined;
  const origin = walk.origin(command);
  const endOfOptions = args.findIndex((word) => literal(text, word) === '--');
  const isParser = wordsOfName(name ?? '').some((word) => PARSER_WORD.test(word));
  const forwards = values.slice(0, endOfOptions === -1 || isParser ? undefined : endOfOptions).some(isList);
  if (forwards || (isParser && given.length > 0)) draft.doubtAll('forwarded', origin);
  else if (given.length > 0) draft.doubtWeakly('operand-handed-on', origin);
  if (!forwards || !isParser) return undefined;
  walk.variables.set(PARSER_RESULT, listOf());
  return given.find(isList);
}

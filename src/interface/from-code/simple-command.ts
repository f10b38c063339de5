/** What one simple command does with the arguments: it stores them, parses them, or hands them on. */
import { DECLARATIONS } from '../../shell/facts/variable-index.js';
import type { SimpleCommand, Word } from '../../shell/syntax.js';
import { callOf } from '../../shell/walk.js';
import { source } from '../../shell/words.js';
import { flatMap } from '../../text/lists.js';
import { assign } from './assignments.js';
import { DERIVED, type Held, distance, isArgument, isList } from './held.js';
import { runProgram } from './programs.js';
import { readInto } from './readers/builtins.js';
import { readDispatch } from './readers/dispatch.js';
import { COMMAND_READERS } from './readers/index.js';
import type { Walk } from './walk-state.js';

/** The program behind `$GETOPT`. */
function programIn(word: Word | undefined): string | undefined {
  const [first] = word?.expansions ?? [];
  return first?.kind === 'parameter' && /getopt/i.test(first.name) ? 'getopt' : undefined;
}

function namesList(walk: Walk, word: Word): boolean {
  const name = word.expansions.length === 0 && !word.quoted ? source(walk.text, word) : '';
  return isList(walk.variables.get(name.replace(/\[@\]$/, '')));
}

/** `"$@"` is as many words as there are arguments. */
function wordsOf(walk: Walk, word: Word): readonly (Held | undefined)[] {
  const held = walk.evaluate(word);
  const only = word.expansions[0];
  const isAll = only?.kind === 'parameter' && (only.name === '@' || only.name === '*') && word.end - word.start <= 6;
  return isAll ? walk.frame.positionals.all : [held];
}

/** Returns what it may print of the arguments. `piped` is what the command before it in a pipeline may have. */
export function readSimple(walk: Walk, command: SimpleCommand, piped: Held | undefined): Held | undefined {
  const input =
    command.redirects.map(({ heredoc, target }) => walk.evaluate(heredoc?.body ?? target)).find(Boolean) ?? piped;
  if (command.words.length === 0) {
    for (const word of command.assignments) assign(walk, word, false);
    return undefined;
  }
  for (const word of command.assignments) walk.evaluate(word);
  const { name, args, bypassesFunctions } = callOf(walk.text, command);
  if (name !== undefined && DECLARATIONS.has(name)) {
    for (const word of args) assign(walk, word, name !== 'export' && name !== 'readonly');
    return undefined;
  }
  // `getopt … || true` prints what `getopt` does.
  if (name === 'true' && args.length === 0) return walk.printed;
  if (name === 'read') readInto(walk, args, input !== undefined);
  const program = name === undefined ? command.words[command.words.length - args.length - 1] : undefined;
  // In a function that runs `"$@"`, only the first of them names the program.
  const [computed, ...afterProgram] = program ? wordsOf(walk, program) : [];
  const known = name ?? programIn(program);
  for (const reader of known === undefined ? [] : COMMAND_READERS) {
    const result = reader(known ?? '', args, walk, command);
    if (result) return result === true ? undefined : result;
  }
  const own = flatMap(args, (word) => wordsOf(walk, word));
  const values = afterProgram.length > 0 ? [...afterProgram, ...own] : own;
  const { arm } = walk;
  if (arm?.use && values.some((held) => isArgument(held) && distance(arm.slot, held.slot) === 1))
    arm.use.handsOnNext = true;
  // A function reaches an array by its name, which no walk can follow.
  if (
    walk.variables.holdAny &&
    walk.frame.file.functionsNamed(name ?? '').length > 0 &&
    args.some((word) => namesList(walk, word))
  )
    walk.draft.doubtAll('forwarded', walk.origin(command));
  if (program && computed) {
    const isDispatched = readDispatch(walk, computed, values, command);
    // Another file may define more of them, with any options.
    if (isDispatched)
      for (const about of ['commands', 'rest'] as const) walk.draft.doubt('computed-name', walk.origin(program), about);
    else walk.doubtWords('computed-name', program, isList(computed));
    if (isDispatched) return undefined;
  }
  if (name !== undefined && !bypassesFunctions && walk.call(name, values, command)) return walk.printed && DERIVED;
  return runProgram(walk, { command, name, args, values, input });
}

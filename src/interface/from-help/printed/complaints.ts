/** What a script prints when its arguments are wrong. It may tell how to call it, with no word such as "usage". */
import type { ShellFile } from '../../../comments/shell-file.js';
import { isPositional } from '../../../shell/facts/arguments.js';
import type { Command, Word } from '../../../shell/syntax.js';
import { testWords, walk } from '../../../shell/walk.js';
import { literal } from '../../../shell/words.js';
import type { HelpLine } from '../help-line.js';
import { prints } from './commands.js';
import { Printer } from './printer.js';

const MAX_COMPLAINTS = 20;

/** The branches that a command takes when the arguments are missing, or are none that it knows. */
function branchesOnArguments({ text, facts }: ShellFile, command: Command): (readonly Command[])[] {
  const isArgument = ({ expansions }: Word): boolean =>
    expansions.some(
      (part) =>
        part.kind === 'parameter' &&
        (part.name === '#' ||
          isPositional(part) ||
          facts.entry.likelyArguments.reads.some(({ name }) => name === part.name)),
    );
  const testsArgument = (test: Command): boolean =>
    test.kind === 'chain' ? test.commands.some(testsArgument) : (testWords(text, test) ?? []).some(isArgument);
  const picksWord = (test: Command): boolean => {
    const [, operator, word] = (testWords(text, test) ?? []).map((each) => literal(text, each) ?? '');
    return /^==?$/.test(operator ?? '') && /^(?!help|usage)[a-z]{2}/.test(word ?? '');
  };
  const printsOnly = (body: readonly Command[]): boolean => body.filter((each) => !prints(text, each)).length <= 1;
  if (command.kind === 'case' && isArgument(command.subject))
    return command.arms.flatMap(({ patterns, body }) =>
      patterns.some((word) => ['*', ''].includes(literal(text, word) ?? '?')) ? [body] : [],
    );
  if (command.kind === 'if' && command.branches.some(({ condition }) => condition.some(testsArgument)))
    return [
      ...command.branches.flatMap(({ condition, body }) => (condition.some(picksWord) ? [] : [body])),
      command.otherwise ?? [],
    ].filter(printsOnly);
  const [test, answer] = command.kind === 'chain' ? [command.commands[0], command.commands.slice(1)] : [];
  return test && testsArgument(test)
    ? [(answer ?? []).flatMap((each) => (each.kind === 'group' ? each.body : each))]
    : [];
}

/** The lines of each, without the empty ones. */
export function complaintsOf(file: ShellFile): HelpLine[][] {
  const complaints: HelpLine[][] = [];
  walk(file.facts.entry.body, (command) => {
    if (complaints.length >= MAX_COMPLAINTS) return false;
    for (const body of branchesOnArguments(file, command)) {
      const printer = new Printer(file, undefined, false);
      for (const each of body) if (prints(file.text, each)) printer.print(each);
      const lines = printer.lines.filter(({ text }) => text.trim() !== '');
      if (lines.length > 0) complaints.push(lines);
    }
    return command.kind !== 'simple';
  });
  return complaints;
}

/** A help without the word "usage" or a table: the few lines that a script prints when its arguments are missing. */
import type { ShellFile } from '../../comments/shell-file.js';
import { baseName } from '../../shell/dialect.js';
import type { Command } from '../../shell/syntax.js';
import { callOf } from '../../shell/walk.js';
import { source, unquote } from '../../shell/words.js';
import { isOwnName } from '../own-name.js';

const CHECKS_ARGUMENTS = /\$#|-z /;
const MAX_LINES = 12;
const LONGEST_LINE = 300;
const WORDS_IN_DESCRIPTION = 4;
const COMPLAINT = /^(?:error|fail|missing|no|not|please|wrong|invalid|you|need|too)\b/i;

/** What an `echo` prints, with the script's name for `$0`. */
function lineOf(file: ShellFile, command: Command): string | undefined {
  if (command.kind !== 'simple' || command.end - command.start > LONGEST_LINE) return undefined;
  const { name, args } = callOf(file.text, command);
  if (name !== 'echo') return undefined;
  const words = args.map((word) =>
    unquote(file.text, word, (part) => (isOwnName(file, part) ? baseName(file.fileName) : '$')),
  );
  return words.join(' ').replace(/^[# ]+/, '');
}

/** Absent unless a branch of the command shows a call, as `echo $0 image dir` does. */
export function bareAnswerIn(file: ShellFile, command: Command): { describesScript: boolean } | undefined {
  const isCall = (line: string): boolean => line.startsWith(`${baseName(file.fileName)} `);
  for (const { condition, body } of command.kind === 'if' ? command.branches : []) {
    const [test] = condition;
    if (!test || !CHECKS_ARGUMENTS.test(source(file.text, test).slice(0, LONGEST_LINE))) continue;
    const lines = body.slice(0, MAX_LINES).flatMap((each) => lineOf(file, each) ?? []);
    if (!lines.some(isCall)) continue;
    const [first = ''] = lines;
    const isSentence = first.split(' ').length >= WORDS_IN_DESCRIPTION && !COMPLAINT.test(first);
    return { describesScript: isSentence && !isCall(first) };
  }
  return undefined;
}

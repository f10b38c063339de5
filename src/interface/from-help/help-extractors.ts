/** Holds what a script's help extractors would print against its header. */
import { describesFile } from '../../comments/header.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { baseName } from '../../shell/dialect.js';
import { isInHelp } from '../../shell/facts/help-regions.js';
import type { SelfRead } from '../../shell/facts/self-reads.js';
import { extract } from '../../shell/filters/extract.js';
import type { StreamLine } from '../../shell/filters/stream.js';
import type { Command, Redirect } from '../../shell/syntax.js';
import { callOf, commandsHolding, ownWords } from '../../shell/walk.js';
import { literal, source, unquote } from '../../shell/words.js';
import { countAtMost } from '../../text/lines.js';
import { spanAt } from '../../text/spans.js';
import { helpOf } from './help.js';

export interface ExtractorFault {
  read: SelfRead;
  fault: 'nothing' | 'code' | 'cut-off' | 'piped';
  /** The first line of code printed, the first line of the header left out, or the line that says to pipe the script. */
  line: number;
}

/** Each costs a pass over the file, and no real script has more. */
export const MAX_EXTRACTORS = 16;

/** Whether what a read prints goes to the user as it is, and is not captured, tested or saved. */
function isShown({ script, text }: ShellFile, read: SelfRead): boolean {
  const goesToUser = ({ operator, descriptor, target }: Redirect): boolean =>
    operator === '<' || descriptor === '2' || ['2', '/dev/stderr'].includes(literal(text, target) ?? '');
  const isConsumed = commandsHolding(script.body, read.start).some((command) =>
    command.kind === 'if'
      ? command.branches.some(({ condition }) => condition[0]?.start === read.start)
      : command.kind === 'simple' && command.start !== read.start,
  );
  return !isConsumed && read.stages.every((stage) => stage.redirects.every(goesToUser));
}

/** Outside a branch for help, a read is one that prints the header's usage line. */
function answersForHelp(file: ShellFile, read: SelfRead): boolean {
  if (isInHelp(file.script, read.start)) return true;
  const usage = helpOf(file).header()?.usage?.lines[0]?.comment;
  const printed = (usage && read.lastCounted > 0 && extract(file.text, read)) || [];
  return printed.some(({ number }) => number === file.lines.lineOf(usage?.start ?? 0));
}

const COMMENT_OR_BLANK = /^\s*(?:#|$)/;

export const isCommentOrBlank = ({ lines }: ShellFile, number: number): boolean =>
  COMMENT_OR_BLANK.test(lines.textOf(number));

function isCode(file: ShellFile, heredocStarts: readonly number[], number: number): boolean {
  const { script, lines } = file;
  const start = lines.startOf(number);
  if (isCommentOrBlank(file, number) || start >= (script.payloadStart ?? Infinity)) return false;
  // A heredoc is text from the line that opens it to the one that ends it.
  const heredoc = script.heredocs[countAtMost(heredocStarts, lines.endOf(number)) - 1];
  return !(heredoc && start <= heredoc.body.end) && !spanAt(file.header?.lines ?? [], lines.endOf(number) - 1);
}

const PRINTS_MATCHES = /\bs\W.*\Wg?p\b/;
const HAS_END = /,|[qQ]\b|exit/;

/** Whether it picks lines by what they hold, wherever they stand. It may then be meant to find code. */
function filtersByContent({ text }: ShellFile, { stages, path, lastCounted }: SelfRead): boolean {
  const calls = stages.map((stage) => callOf(text, stage));
  const programs = calls.flatMap(({ args }) => args.filter((word) => word !== path).map((word) => unquote(text, word)));
  if (calls.some(({ name }) => name?.endsWith('grep')) || programs.some((program) => PRINTS_MATCHES.test(program)))
    return true;
  return lastCounted === 0 && !programs.some((program) => HAS_END.test(program));
}

/** Code is printed by mistake when the extractor runs on from the comments into it, or finds its own pattern. */
function firstCodeLine(file: ShellFile, read: SelfRead, printed: readonly StreamLine[]): number | undefined {
  const heredocStarts = file.script.heredocs.map((heredoc) => heredoc.start);
  const index = printed.findIndex(({ number }) => isCode(file, heredocStarts, number));
  const code = printed[index];
  if (!code) return undefined;
  const isOwnLine = code.number === file.lines.lineOf(read.start);
  const isMistake = filtersByContent(file, read)
    ? isOwnLine && index === printed.length - 1
    : read.lastCounted > 0 || index > 0 || isOwnLine;
  return isMistake ? code.number : undefined;
}

function firstLineLeftOut(file: ShellFile, read: SelfRead, printed: readonly StreamLine[]): number | undefined {
  const { header, lines } = file;
  const last = printed.at(-1)?.number ?? 0;
  const rest = header?.lines.filter((line) => line.start > lines.endOf(last)) ?? [];
  const next = rest.find((line) => line.kind !== 'blank');
  // A single line is meant as a short help.
  if (!header || !next || printed.length === 1 || next.marker !== header.lines.at(-rest.length - 1)?.marker)
    return undefined;
  const line = lines.lineOf(next.start);
  const { usage, rows = [] } = helpOf(file).header() ?? {};
  if (usage?.lines.some(({ comment }) => comment?.kind === 'text' && comment.start >= next.start)) return line;
  if (read.lastCounted === 0) return undefined;
  const breaksParagraph = line === last + 1 && describesFile([next]);
  return breaksParagraph ||
    rows.some(({ kind, isSure, line: row }) => kind === 'option' && isSure && (row.comment?.end ?? 0) > next.start)
    ? line
    : undefined;
}

const FILE_TESTS = ['-f', '-r', '-e'];

/** Whether the script tests that a file is there before the read, or has an `||` ready after it. */
function hasFallback({ script, text }: ShellFile, read: SelfRead): boolean {
  const testsFile = (command: Command): boolean =>
    ownWords(command).some((word) => FILE_TESTS.includes(literal(text, word) ?? ''));
  return commandsHolding(script.body, read.start).some((command) => {
    if (command.kind === 'if') return command.branches.some(({ condition }) => condition.some(testsFile));
    if (command.kind !== 'chain') return false;
    const index = command.commands.findIndex(({ start }) => start === read.start);
    return command.operators[index] === '||' || command.commands.slice(0, index).some(testsFile);
  });
}

const PIPED_INTO_SHELL = /\b(?:curl|wget)\s(?<download>[^|]*)\|\s*(?:sudo\s+)?(?:ba|z|da)?sh\b/;

/** The line of the header that tells users to pipe this script into a shell, where `$0` is no file. */
function lineThatPipes(file: ShellFile, read: SelfRead): number | undefined {
  const pipes = file.header?.lines.find(({ text }) =>
    PIPED_INTO_SHELL.exec(text.slice(0, 400))?.groups?.download?.includes(`/${baseName(file.fileName)}`),
  );
  return pipes && !hasFallback(file, read) ? file.lines.lineOf(pipes.start) : undefined;
}

const SAYS_SOMETHING = /[^\s#]/;

function faultOf(file: ShellFile, read: SelfRead, isOnlyOne: boolean): Omit<ExtractorFault, 'read'> | undefined {
  const piped = lineThatPipes(file, read);
  if (piped !== undefined) return { fault: 'piped', line: piped };
  const printed = extract(file.text, read)?.filter(
    ({ number, text }) => SAYS_SOMETHING.test(text) && !(number === 1 && file.hasShebang),
  );
  if (!printed) return undefined;
  if (printed.length === 0) return { fault: 'nothing', line: 0 };
  const code = firstCodeLine(file, read, printed);
  if (code !== undefined) return { fault: 'code', line: code };
  // With a second extractor for the rest, a short help is meant.
  const leftOut = isOnlyOne ? firstLineLeftOut(file, read, printed) : undefined;
  return leftOut === undefined ? undefined : { fault: 'cut-off', line: leftOut };
}

export function judgeExtractors(file: ShellFile): ExtractorFault[] {
  const reads = file.facts.selfReads
    .slice(0, MAX_EXTRACTORS)
    .filter((read) => isShown(file, read) && answersForHelp(file, read));
  const isOnlyOne = new Set(reads.map((read) => source(file.text, read))).size === 1;
  return reads.flatMap((read) => {
    const fault = faultOf(file, read, isOnlyOne);
    return fault ? { read, ...fault } : [];
  });
}

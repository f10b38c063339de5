/** Holds what a script's help extractors would print against its header. */
import { helpOf } from './help.js';
import { extract } from '../../shell/filters/extract.js';
import type { StreamLine } from '../../shell/filters/stream.js';
import { isInHelp } from '../../shell/facts/help-regions.js';
import type { SelfRead } from '../../shell/facts/self-reads.js';
import type { Redirect } from '../../shell/syntax.js';
import { commandsHolding } from '../../shell/walk.js';
import { literal, source } from '../../shell/words.js';
import { countAtMost } from '../../text/lines.js';
import { spanAt } from '../../text/spans.js';
import { describesFile } from '../../comments/header.js';
import type { ShellFile } from '../../comments/shell-file.js';

export interface ExtractorFault {
  read: SelfRead;
  fault: 'nothing' | 'code' | 'cut-off';
  /** The first line of code printed, or the first line of the header left out. */
  line: number;
}

/** Each costs a pass over the file, and no real script has more. */
const MAX_EXTRACTORS = 16;
const MAX_STAGES = 12;

/** The self-reads that answer a call for help, and whose output goes to the user as it is. */
function helpExtractors({ facts, script, text }: ShellFile): SelfRead[] {
  const goesToUser = ({ operator, descriptor, target }: Redirect): boolean =>
    operator === '<' || descriptor === '2' || ['2', '/dev/stderr'].includes(literal(text, target) ?? '');
  // What is captured by a substitution or tested by an `if` is not printed.
  const isConsumed = (read: SelfRead): boolean =>
    commandsHolding(script.body, read.start).some((command) =>
      command.kind === 'if'
        ? command.branches.some(({ condition }) => condition[0]?.start === read.start)
        : command.kind === 'simple' && command.start !== read.start,
    );
  return facts.selfReads
    .slice(0, MAX_EXTRACTORS)
    .filter(
      (read) =>
        isInHelp(script, read.start) &&
        read.stages.length < MAX_STAGES &&
        read.stages.every((stage) => stage.redirects.every(goesToUser)) &&
        !isConsumed(read),
    );
}

function isCode(file: ShellFile, heredocStarts: readonly number[], number: number): boolean {
  const { script, lines } = file;
  const start = lines.startOf(number);
  if (/^\s*(?:#|$)/.test(lines.textOf(number)) || start >= (script.payloadStart ?? Infinity)) return false;
  // A heredoc is text from the line that opens it to the one that ends it.
  const heredoc = script.heredocs[countAtMost(heredocStarts, lines.endOf(number)) - 1];
  return !(heredoc && start <= heredoc.body.end) && !spanAt(file.header?.lines ?? [], lines.endOf(number) - 1);
}

/** Code is printed by mistake when the extractor runs on from the comments into it, or finds its own pattern. */
function firstCodeLine(file: ShellFile, read: SelfRead, printed: readonly StreamLine[]): number | undefined {
  const heredocStarts = file.script.heredocs.map((heredoc) => heredoc.start);
  const index = printed.findIndex(({ number }) => isCode(file, heredocStarts, number));
  const code = printed[index];
  if (!code) return undefined;
  const isOwnLine = code.number === file.lines.lineOf(read.start);
  const stages = read.stages.map((stage) => source(file.text, stage)).join('|');
  const filtersByContent = /grep|\bs\W.*\Wg?p\b/.test(stages) || (!read.byNumber && !/,|[qQ]\b|exit/.test(stages));
  const isLast = index === printed.length - 1;
  if (filtersByContent) return isOwnLine && isLast ? code.number : undefined;
  return read.byNumber || index > 0 || isOwnLine ? code.number : undefined;
}

function firstLineLeftOut(
  file: ShellFile,
  read: SelfRead,
  printed: readonly StreamLine[],
  isOnlyOne: boolean,
): number | undefined {
  const { header, lines } = file;
  const last = printed.at(-1)?.number ?? 0;
  const rest = header?.lines.filter((line) => line.start > lines.endOf(last)) ?? [];
  const next = rest.find((line) => line.kind !== 'blank');
  if (!header || !next || rest.length === header.lines.length) return undefined;
  const line = lines.lineOf(next.start);
  const marker = header.lines.at(-rest.length - 1)?.marker;
  // With a second extractor for the rest, or a single line, a short help is meant.
  if (!isOnlyOne || next.marker !== marker) return undefined;
  if (
    helpOf(file)
      .header()
      ?.usage?.lines.some(({ comment }) => comment?.kind === 'text' && comment.start >= next.start) &&
    printed.length > 1
  )
    return line;
  if (!read.byNumber || printed.length === 1) return undefined;
  const breaksParagraph = line === last + 1 && describesFile([next]);
  return breaksParagraph ||
    helpOf(file)
      .header()
      ?.rows.some(({ kind, isSure, line: row }) => kind === 'option' && isSure && (row.comment?.end ?? 0) > next.start)
    ? line
    : undefined;
}

/** Whether the script's help would show these comment lines from anywhere in the file, as that of `grep '^#' "$0"` does. */
export function wouldPrint(file: ShellFile, comments: readonly string[]): boolean {
  const reads = helpExtractors(file);
  if (reads.length === 0) return false;
  const text = `${file.text}\n:\n${comments.join('\n')}\n`;
  const lastOwnLine = file.lines.lineOf(file.text.length) + 1;
  return reads.some((read) => extract(text, read)?.some(({ number }) => number > lastOwnLine));
}

export function judgeExtractors(file: ShellFile): ExtractorFault[] {
  const reads = helpExtractors(file);
  const isOnlyOne = new Set(reads.map((read) => source(file.text, read))).size === 1;
  return reads.flatMap((read): ExtractorFault | [] => {
    const printed = extract(file.text, read)?.filter(
      ({ number, text }) => /[^\s#]/.test(text) && !(number === 1 && file.hasShebang),
    );
    if (!printed) return [];
    if (printed.length === 0) return { read, fault: 'nothing', line: 0 };
    const code = firstCodeLine(file, read, printed);
    if (code !== undefined) return { read, fault: 'code', line: code };
    const leftOut = firstLineLeftOut(file, read, printed, isOnlyOne);
    return leftOut === undefined ? [] : { read, fault: 'cut-off', line: leftOut };
  });
}

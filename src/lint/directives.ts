import { commentsStartingWith } from '../comments/comment-search.js';
import type { ShellFile } from '../comments/shell-file.js';
import type { Comment, Span } from '../shell/syntax.js';
import { walk } from '../shell/walk.js';
import { countAtMost } from '../text/lines.js';
import { spanAt } from '../text/spans.js';

export interface DisabledRule extends Span {
  name: string;
  used: boolean;
}

/** `# shdoclint disable=a,b` or `# shdoclint disable-file=a`. */
export interface Directive {
  comment: Comment;
  rules: DisabledRule[];
  covers: Span;
  /** Whether it stands before the first command, and so also covers the findings about the whole file. */
  inPreamble: boolean;
}

const DIRECTIVE =
  /^(?<opening>#+\s*shdoclint[:\s-]\s*disable(?<wholeFile>-file)?\b(?:=\s?)?)(?<list>(?<==\s?)[\w/@.-]+(?:\s*,\s*[\w/@.-]+)*)?/;

/** Finds the outermost command that starts at or after an offset. */
function commandFinder(file: ShellFile): (offset: number) => Span | undefined {
  const commands: Span[] = [];
  walk(
    file.script.body,
    (command) => {
      if (command.start !== commands.at(-1)?.start) commands.push(command);
    },
    { functions: 'all' },
  );
  commands.sort((a, b) => a.start - b.start);
  const starts = commands.map((command) => command.start);
  return (offset) => commands[countAtMost(starts, offset - 1)];
}

/** A command's heredocs follow its line. */
function withHeredocs({ script }: ShellFile, span: Span, heredocStarts: number[]): Span {
  const last = script.heredocs[countAtMost(heredocStarts, span.end) - 1];
  return last && last.start >= span.start ? { start: span.start, end: Math.max(span.end, last.body.end) } : span;
}

export function readDirectives(file: ShellFile): Directive[] {
  if (!file.text.includes('shdoclint')) return [];
  const candidates = commentsStartingWith(file.script, 's').filter(({ start, end }) =>
    file.text.slice(start, end).includes('shdoclint'),
  );
  if (candidates.length === 0) return [];
  const commandAfter = commandFinder(file);
  const heredocStarts = file.script.heredocs.map((heredoc) => heredoc.start);
  const docStarts = new Map(file.functions.map(({ definition, doc }) => [definition.start, doc?.lines[0]?.start]));
  return candidates.flatMap((comment) => {
    const {
      opening,
      wholeFile,
      list = '',
    } = { ...DIRECTIVE.exec(file.text.slice(comment.start, comment.end))?.groups };
    if (opening === undefined) return [];
    const listStart = comment.start + opening.length;
    const rules = [...list.matchAll(/[^\s,]+/g)].map(({ 0: name, index }) => ({
      name,
      start: listStart + index,
      end: listStart + index + name.length,
      used: false,
    }));
    const own = (comment.ownLine ? spanAt(file.blocks.all, comment.start) : undefined) ?? {
      start: file.lines.startOf(file.lines.lineOf(comment.start)),
      end: comment.end,
    };
    const command = commandAfter(own.start);
    const isBelow = command !== undefined && (comment.ownLine || command.start < comment.start);
    const start = Math.min(own.start, docStarts.get(command?.start ?? -1) ?? Infinity);
    const local = isBelow ? withHeredocs(file, { start, end: Math.max(own.end, command.end) }, heredocStarts) : own;
    const covers = wholeFile ? { start: 0, end: file.text.length + 1 } : local;
    return { comment, rules, covers, inPreamble: comment.start < file.owners.preambleEnd };
  });
}

const FILE_WIDE_RULES = new Set(['missing-header', 'missing-usage', 'missing-help-flag']);

/** Hides the reports of one rule that a directive covers, and notes which directives were of use. */
export function suppress<Item extends { at: Span }>(
  directives: readonly Directive[],
  rule: string,
  reports: Item[],
): Item[] {
  const candidates = directives.flatMap((directive) =>
    directive.rules
      .filter(({ name }) => name === rule || name === 'all')
      .map((entry) => ({
        entry,
        start: directive.inPreamble && FILE_WIDE_RULES.has(rule) ? 0 : directive.covers.start,
        end: directive.covers.end,
      })),
  );
  if (candidates.length === 0) return reports;
  const sorted = reports.toSorted((a, b) => a.at.start - b.at.start);
  const offsets = sorted.map((report) => report.at.start);
  const hidden = new Set<Item>();
  let hiddenUpTo = 0;
  for (const { entry, start, end } of candidates.sort((a, b) => a.start - b.start)) {
    const [first, last] = [countAtMost(offsets, start - 1), countAtMost(offsets, end - 1)];
    if (last > first) entry.used = true;
    for (const report of sorted.slice(Math.max(first, hiddenUpTo), last)) hidden.add(report);
    hiddenUpTo = Math.max(hiddenUpTo, last);
  }
  return reports.filter((report) => !hidden.has(report));
}

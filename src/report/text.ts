import type { ShellFile } from '../comments/shell-file.js';
import { type Location, fixKind, locate, withheldNotes } from '../lint/findings.js';
import { plural, printable } from '../text/strings.js';
import type { Palette } from './palette.js';
import type { ReporterFactory, Summary } from './reporter.js';

const FRAME_WIDTH = 120;

const shownText = (text: string): string => printable(text).replaceAll('\t', '    ');

/** Combining marks take no column, and East Asian characters two. */
function widthOf(text: string): number {
  return /^[ -~]*$/.test(text)
    ? text.length
    : text
        .replace(/[\u0300-\u036f\ufe0f\u200d]/g, '')
        .replace(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60]/g, '__').length;
}

/** The line of a finding, cut to a window around it, with a mark below. */
function frame(
  { lines, text }: ShellFile,
  { line, column, endColumn }: Location,
  { dim }: Palette,
  colour: (text: string) => string,
): string {
  const [lineStart, lineEnd] = [lines.startOf(line), lines.endOf(line)];
  const start = lineStart + column - 1;
  const from = column > FRAME_WIDTH - 40 ? start - 40 : lineStart;
  const to = Math.min(lineEnd, from + FRAME_WIDTH);
  const before = (from > lineStart ? '...' : '') + shownText(text.slice(from, start));
  const marked = shownText(text.slice(start, Math.min(to, lineStart + endColumn - 1)));
  const code = `${before}${shownText(text.slice(start, to))}${to < lineEnd ? '...' : ''}`;
  const gutter = String(line).padStart(5);
  return (
    `${dim(`${gutter} |`)} ${code}`.trimEnd() +
    `\n${dim(`${' '.repeat(gutter.length)} |`)} ${' '.repeat(widthOf(before))}${colour('^'.repeat(Math.max(1, widthOf(marked))))}\n`
  );
}

export function summaryLine({ files, errors, warnings, fixed }: Summary): string {
  const counts = [
    ...(errors > 0 ? [plural(errors, 'error')] : []),
    ...(warnings > 0 ? [plural(warnings, 'warning')] : []),
  ];
  const mended = fixed > 0 ? `Fixed ${plural(fixed, 'finding')}. ` : '';
  if (files === 0) return 'No shell files to check.';
  return `${mended}${counts.length > 0 ? counts.join(' and ') : 'No findings'} ${fixed > 0 ? 'left ' : ''}in ${plural(files, 'file')}.`;
}

export const text: ReporterFactory = ({ palette, unsafe, command }) => {
  const { bold, dim, red, yellow, green } = palette;
  const parts: string[] = [];
  const fixes = { safe: 0, unsafe: 0 };
  let firstRule: string | undefined;
  return {
    add({ shown, file, problems }) {
      parts.push(
        problems
          .map((problem) => {
            const location = locate(file, problem);
            const kind = fixKind(file, problem);
            const colour = problem.severity === 'error' ? red : yellow;
            if (kind) fixes[kind]++;
            firstRule ??= problem.rule.name;
            const place = bold(`${printable(shown)}:${location.line}:${location.column}:`);
            return `${place} ${colour(`${problem.severity}:`)} ${printable(problem.message)} ${dim(`[${problem.rule.name}]`)}\n${frame(file, location, palette, colour)}\n`;
          })
          .join(''),
      );
      for (const note of withheldNotes(file, problems)) parts.push(`${bold(`${printable(shown)}:`)} note: ${note}\n\n`);
    },
    finish(summary, { hidden, prunable }) {
      const lines = [bold((summary.errors > 0 ? red : summary.warnings > 0 ? yellow : green)(summaryLine(summary)))];
      const fixable = fixes.safe + (unsafe ? fixes.unsafe : 0);
      if (hidden > 0) lines.push(dim(`${plural(hidden, 'known finding')} not shown.`));
      if (prunable > 0)
        lines.push(
          `The baseline lists ${plural(prunable, 'fixed or moved finding')}. "${command} --prune-baseline" updates it.`,
        );
      if (fixable > 0) lines.push(`"${command} --fix${unsafe ? ' --unsafe-fixes' : ''}" can mend ${fixable}.`);
      if (!unsafe && fixes.unsafe > 0)
        lines.push(`"${command} --fix --unsafe-fixes" can mend ${fixes.unsafe}${fixable > 0 ? ' more' : ''}.`);
      if (firstRule !== undefined) lines.push(dim(`"${command} explain ${firstRule}" tells more about a rule.`));
      return `${parts.join('')}${lines.join('\n')}\n`;
    },
  };
};

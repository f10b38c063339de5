import type { ShellFile } from '../comments/shell-file.js';
import { type Location, fixKind, locate, withheldNotes } from '../lint/findings.js';
import type { Problem } from '../lint/rule.js';
import { plural, printable } from '../text/strings.js';
import type { Palette } from './palette.js';
import type { FileReport, LeftOut, ReporterFactory, Summary } from './reporter.js';
import { type Counted, Tally } from './statistics.js';

const FRAME_WIDTH = 120;
/** A longer report is past mending one by one. */
const LONG_REPORT = 50;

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

function findingText(shown: string, file: ShellFile, problem: Problem, palette: Palette): string {
  const { bold, dim, red, yellow } = palette;
  const location = locate(file, problem);
  const colour = problem.severity === 'error' ? red : yellow;
  const place = bold(`${printable(shown)}:${location.line}:${location.column}:`);
  return `${place} ${colour(`${problem.severity}:`)} ${printable(problem.message)} ${dim(`[${problem.rule.name}]`)}\n${frame(file, location, palette, colour)}\n`;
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

function remarksOn({ hidden, passedOver, namedNoScript }: LeftOut): string[] {
  const { generated, vendored, test } = passedOver;
  const remarks: [number | boolean, string][] = [
    [hidden, `${plural(hidden, 'known finding')} not shown.`],
    [generated, `Skipped ${plural(generated, 'generated file')}. To lint them, set "generated: check" in the config.`],
    [vendored, `Skipped ${plural(vendored, 'vendored file')}. To lint them, set "generated: check" in the config.`],
    [test, `Required no docs in ${plural(test, 'test file')}. To require them, set "tests: check" in the config.`],
    [
      namedNoScript,
      'To mark a file as shell, start it with "# shellcheck shell=bash", or list it under "include" in the config.',
    ],
  ];
  return remarks.flatMap(([applies, remark]) => (applies ? remark : []));
}

interface Part extends Counted {
  text: string;
  unsafeFixes: number;
}

export const text: ReporterFactory<Part> = ({ palette, unsafe, command, statistics }) => {
  const { bold, dim, red, yellow, green } = palette;
  const listing = ({ shown, file, problems }: FileReport): string =>
    [
      ...problems.map((problem) => findingText(shown, file, problem, palette)),
      ...withheldNotes(file, problems).map((note) => `${bold(`${printable(shown)}:`)} note: ${note}\n\n`),
    ].join('');
  return {
    describe(report) {
      const { shown, file, problems } = report;
      const kinds = problems.map((problem) => fixKind(file, problem));
      const findings = problems.map(({ rule, severity }, index) => ({
        rule: rule.name,
        severity,
        fixable: kinds[index] === 'safe' || (kinds[index] === 'unsafe' && unsafe),
      }));
      const unsafeFixes = kinds.filter((kind) => kind === 'unsafe').length;
      return { shown, findings, unsafeFixes, text: statistics ? '' : listing(report) };
    },
    finish(parts, summary, leftOut) {
      const { prunable } = leftOut;
      const tally = new Tally(parts);
      const isLong = tally.total > LONG_REPORT;
      const counts = statistics || isLong ? tally.text(palette, statistics ? Infinity : undefined) : '';
      const fixable = tally.rules.reduce((sum, count) => sum + count.fixable, 0);
      const unsafeFixes = parts.reduce((sum, part) => sum + part.unsafeFixes, 0);
      const firstRule = parts[0]?.findings[0]?.rule;
      const lines = [bold((summary.errors > 0 ? red : summary.warnings > 0 ? yellow : green)(summaryLine(summary)))];
      lines.push(...remarksOn(leftOut).map((remark) => dim(remark)));
      if (prunable > 0)
        lines.push(
          `The baseline lists ${plural(prunable, 'fixed or moved finding')}. "${command} --prune-baseline" updates it.`,
        );
      if (fixable > 0) lines.push(`"${command} --fix${unsafe ? ' --unsafe-fixes' : ''}" can fix ${fixable}.`);
      if (!unsafe && unsafeFixes > 0)
        lines.push(`"${command} --fix --unsafe-fixes" can fix ${unsafeFixes}${fixable > 0 ? ' more' : ''}.`);
      if (isLong && leftOut.hidden === 0)
        lines.push(`To start with new findings only, record these with "${command} --write-baseline".`);
      if (firstRule !== undefined) lines.push(dim(`"${command} explain ${firstRule}" tells more about a rule.`));
      return `${parts.map((part) => part.text).join('')}${counts}${lines.join('\n')}\n`;
    },
  };
};

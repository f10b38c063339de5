import { type FileCoverage, NO_ITEMS, type Tally, sum } from '../lint/coverage.js';
import { escapeMarkdown } from '../text/markup.js';
import { compareText, plural, printable } from '../text/strings.js';
import { toJson } from './json-text.js';
import type { Palette } from './palette.js';

export interface CoverageRow extends FileCoverage {
  file: string;
}

export interface CoverageReport {
  /** The worst first. */
  files: CoverageRow[];
  /** How many files the totals count, listed or not. */
  fileCount: number;
  headers: Tally;
  functions: Tally;
}

type Parts = Pick<FileCoverage, 'headers' | 'functions'>;

/** Not rounded. With nothing to document, nothing is missing. */
export function percentOf({ headers, functions }: Parts): number {
  const { documented, total } = sum(headers, functions);
  return total === 0 ? 100 : (100 * documented) / total;
}

/** Rounded down, so that 100 means all. */
export const roundedPercent = (parts: Parts): number => Math.floor(percentOf(parts) * 10 + 1e-9) / 10;

export function summarise(rows: readonly CoverageRow[], onlyIncomplete: boolean): CoverageReport {
  return {
    fileCount: rows.length,
    files: rows
      .filter((row) => !onlyIncomplete || percentOf(row) < 100)
      .sort(
        (a, b) => percentOf(a) - percentOf(b) || b.missing.length - a.missing.length || compareText(a.file, b.file),
      ),
    headers: rows.reduce((total, row) => sum(total, row.headers), NO_ITEMS),
    functions: rows.reduce((total, row) => sum(total, row.functions), NO_ITEMS),
  };
}

const ratio = ({ documented, total }: Tally): string => (total === 0 ? '-' : `${documented}/${total}`);

function cells(parts: Parts): string[] {
  return [
    `${roundedPercent(parts).toFixed(1)}%`,
    ratio(parts.headers),
    ratio(parts.functions),
    String(sum(parts.headers, parts.functions).exempt),
  ];
}

const TITLES = ['Covered', 'Headers', 'Functions', 'Exempt'];
const BAR_WIDTH = 20;

export function coverageText(
  report: CoverageReport,
  { bold, dim, green, yellow, red }: Palette,
  withBars: boolean,
): string {
  const bar = (parts: Parts): string => {
    const percent = percentOf(parts);
    const filled = Math.floor((percent * BAR_WIDTH) / 100);
    return withBars
      ? `${(percent >= 90 ? green : percent >= 50 ? yellow : red)('█'.repeat(filled))}${dim('░'.repeat(BAR_WIDTH - filled))}  `
      : '';
  };
  const widths = cells(report).map((cell, index) => Math.max(cell.length, TITLES[index]?.length ?? 0));
  const line = (texts: readonly string[]): string =>
    texts.map((text, index) => text.padStart(widths[index] ?? 0)).join('  ');
  return [
    dim(`${withBars ? ' '.repeat(BAR_WIDTH + 2) : ''}${line(TITLES)}  File`),
    ...report.files.map((row) => `${bar(row)}${line(cells(row))}  ${printable(row.file)}`),
    `${bar(report)}${bold(`${line(cells(report))}  Total, ${plural(report.fileCount, 'file')}`)}`,
    '',
  ].join('\n');
}

export function coverageMarkdown(report: CoverageReport): string {
  const row = (name: string, texts: readonly string[]): string => `| ${[name, ...texts].join(' | ')} |\n`;
  return `${row('File', TITLES)}|---|--:|--:|--:|--:|\n${report.files.map((entry) => row(escapeMarkdown(entry.file), cells(entry))).join('')}${row('**Total**', cells(report))}`;
}

export function coverageJson(report: CoverageReport): string {
  const figures = (parts: Parts): object => ({
    percent: roundedPercent(parts),
    ...sum(parts.headers, parts.functions),
    headers: parts.headers,
    functions: parts.functions,
  });
  const files = report.files.map((row) => ({ file: row.file, ...figures(row), missing: row.missing }));
  return `${toJson({ version: 1, files, summary: { files: report.fileCount, ...figures(report) } }, 2)}\n`;
}

export function coverageBadge(report: CoverageReport): string {
  const percent = Math.floor(percentOf(report));
  const colour = percent >= 90 ? '#2e7d32' : percent >= 75 ? '#6b7d12' : percent >= 50 ? '#a86400' : '#c62828';
  return `<svg xmlns="http://www.w3.org/2000/svg" width="114" height="20" role="img" aria-label="shell docs: ${percent}%">
  <title>shell docs: ${percent}%</title>
  <rect width="114" height="20" rx="3" fill="#555"/>
  <path d="M70 0h41a3 3 0 0 1 3 3v14a3 3 0 0 1-3 3H70z" fill="${colour}"/>
  <g fill="#fff" text-anchor="middle" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
    <text x="35" y="14">shell docs</text>
    <text x="92" y="14">${percent}%</text>
  </g>
</svg>
`;
}

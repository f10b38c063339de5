/** Adds rows to a help table, in the look of the rows that it has. */
import type { ShellFile } from '../comments/shell-file.js';
import { PLACEHOLDER } from '../doc/placeholders.js';
import { type HelpLine, marginOf, offsetAt } from '../interface/from-help/help-line.js';
import type { Row } from '../interface/from-help/layouts/rows.js';
import type { Edit } from '../text/edits.js';

/** What cannot end a string or start an expansion, whichever quotes stand around it. */
const PLAIN_TEXT = /^[\w \t,|/.:=<>[\]*+#–—-]*$/;

const NEIGHBOURS = 12;

/** What stands between a new label and its description: the neighbour's sign, at the neighbour's column. */
function gapFor(label: string, rows: readonly Row[], model: Row): string {
  const { line, column, descriptionColumn } = model;
  if (descriptionColumn === undefined) return '  ';
  const gap = line.text.slice(column + model.label.length, descriptionColumn);
  const targetOf = (row: Row): number => marginOf(row.line.text, row.descriptionColumn);
  const gaps = new Set(rows.map((row) => row.line.text.slice(row.column + row.label.length, row.descriptionColumn)));
  const isAligned =
    gaps.size > 1
      ? rows.filter((row) => targetOf(row) === targetOf(model)).length > 1
      : /\s\s/.test(gap) || gap.includes('\t');
  if (!isAligned) return gap;
  const [, lead = '', sign = ''] = /^(:?)\s*(.*)$/.exec(gap) ?? [];
  const width = targetOf(model) - sign.length - marginOf(line.text, column) - label.length - lead.length;
  if (gap.includes('\t')) return lead + '\t'.repeat(Math.max(1, Math.ceil(width / 8))) + sign;
  return lead + ' '.repeat(Math.max(width, sign === '' && lead === '' ? 2 : 1)) + sign;
}

const endOf = (line: HelpLine): number => offsetAt(line, line.text.length - 1) + 1;

/** The source of a row's line, with the label and the description taken out. */
function frameOf(
  { text, lines }: ShellFile,
  { line, column, label, descriptionColumn }: Row,
): { before: string; between: string | undefined; after: string } | undefined {
  const start = offsetAt(line, column);
  const number = lines.lineOf(start);
  const end = endOf(line);
  if (lines.lineOf(end - 1) !== number) return undefined;
  const between =
    descriptionColumn === undefined
      ? ''
      : text.slice(offsetAt(line, column + label.length - 1) + 1, offsetAt(line, descriptionColumn));
  return {
    before: text.slice(lines.startOf(number), start),
    between: /["']/.test(between) ? between : undefined,
    after: text.slice(end, lines.endOf(number)),
  };
}

/** The edit that adds a row for each label below the last of `rows`. None where the source does not show one row to a line. */
export function addRows(file: ShellFile, rows: readonly Row[], labels: readonly string[]): Edit[] {
  const last = rows.at(-1);
  const model = rows.findLast(({ descriptionColumn }) => descriptionColumn !== undefined) ?? last;
  const frame = model && frameOf(file, model);
  if (!last || !model || !frame || !labels.every((label) => PLAIN_TEXT.test(label))) return [];
  const { lines, text } = file;
  const described = rows.filter(({ descriptionColumn }) => descriptionColumn !== undefined).slice(-NEIGHBOURS);
  const rowsText = (suffix: string): string =>
    labels
      .map(
        (label) =>
          `\n${frame.before}${label}${frame.between ?? gapFor(label, described, model)}${PLACEHOLDER}${suffix}`,
      )
      .join('');
  const command = model.line.printedBy;
  const end = endOf(last.end);
  const lineEnd = lines.endOf(lines.lineOf(end - 1));
  const isOwnLine = ({ printedBy }: HelpLine): boolean =>
    !!printedBy &&
    lines.lineOf(printedBy.start) === lines.lineOf(printedBy.end - 1) &&
    !printedBy.redirects.some(({ heredoc }) => heredoc) &&
    text.slice(lines.startOf(lines.lineOf(printedBy.start)), printedBy.start).trim() === '' &&
    text.slice(printedBy.end, lines.endOf(lines.lineOf(printedBy.end))).trim() === '';
  if (!command) return PLAIN_TEXT.test(frame.before) ? [{ start: lineEnd, end: lineEnd, text: rowsText('') }] : [];
  // A command that prints one row is copied; a longer text gets one more line.
  if (isOwnLine(model.line)) {
    const isOnlyRow =
      rows.every((row) => row === model || row.line.printedBy !== command) &&
      !/\\n|%/.test(frame.before) &&
      !/\$|`/.test(frame.after);
    return isOnlyRow && isOwnLine(last.end) ? [{ start: lineEnd, end: lineEnd, text: rowsText(frame.after) }] : [];
  }
  const isPlainLine =
    PLAIN_TEXT.test(frame.before) &&
    frame.between === undefined &&
    !/\\n?$/.test(frame.after) &&
    last.end.printedBy === command;
  const at = text.slice(end, lineEnd).trim() === '' ? lineEnd : end;
  return isPlainLine &&
    (at === lineEnd || /^["']/.test(text.slice(end, end + 1))) &&
    !/[$`]/.test(last.end.text.slice(-1))
    ? [{ start: at, end: at, text: rowsText('') }]
    : [];
}

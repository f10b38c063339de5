/** Cuts a section of a help text into synopses, rows and prose, so that each of its lines is in exactly one. */
import { type HelpLine, marginOf } from '../../interface/from-help/help-line.js';
import type { Layout, SynopsisLines } from '../../interface/from-help/layout.js';
import { readHeading } from '../../interface/from-help/layouts/headings.js';
import { BULLET, GAP, type Row, type Section } from '../../interface/from-help/layouts/rows.js';
import { readSynopsis } from '../../interface/from-help/layouts/synopsis.js';

export interface RowEntry {
  kind: 'row';
  /** `call` is a synopsis with a description. */
  of: Row['kind'] | 'call';
  label: string;
  names: readonly string[];
  /** The rest of its first line, and the lines below. */
  first: string;
  below: string[];
  margin: number;
  /** The options that are indented below a command. */
  options: RowEntry[];
}

export type Entry = RowEntry | { kind: 'synopsis'; lines: string[] } | { kind: 'prose'; lines: string[] };

const USAGE_WORD = /(?:\b(?:usage|synopsis|syntax)\b\W*|\bor:?\s+|[$%>]\s+)$/i;
const LAUNCHER = /\b(?:sudo|bash|sh|zsh)\s+$/;
/** The rest of a label that its reader took for the description, as in `-1 .. -9   Level`. */
const REST_OF_LABEL = /^ \S+(?: \S+){0,2}(?= {3,}\S)|^ {2}[a-zA-Z_]+(?= {2,}[A-Z])/;
const REMARK = /^(?:NOTE|WARNING|IMPORTANT|TODO|TIP|NB)$/;
/** A sentence may start with the program's name too. */
const SENTENCE = /^(?:[^\s[<]+ )+?(?:[a-z]+ ){4}/;
const DESCRIBED_CALL = /^(?<call>.*?\S)(?<rest>\s+-\s+[A-Z].*|\s{2,}[A-Z][a-z-]+ [a-z].*)$/;

export class Entries {
  private readonly rows: Map<HelpLine, Row>;
  private readonly synopses = new Map<HelpLine, SynopsisLines>();

  constructor({ rows, synopses }: Layout, isCommand: (word: string) => boolean) {
    const isRow = (row: Row, index: number): boolean =>
      (row.isSure && !REMARK.test(row.label)) ||
      (row.kind === 'word' && standsInTable(row, [rows[index - 1], rows[index + 1]], row.names.some(isCommand)));
    this.rows = new Map(rows.filter(isRow).map((row) => [row.line, row]));
    for (const synopsis of synopses) {
      const [head] = synopsis.parts;
      const call = head?.line.text.slice(head.column, head.column + 200).split(/ {2}|\t| [-#:] /, 1)[0] ?? '';
      if (head && (synopsis.isHeaded || !SENTENCE.test(call))) this.synopses.set(head.line, synopsis);
    }
  }

  of(section: Section): Entry[] {
    const { lines } = section;
    const entries: Entry[] = [];
    const callsAreRows = section.kind === 'commands' || this.describesCallsBelow(lines);
    for (let index = 0, line = lines[0]; line; line = lines[index]) {
      const [synopsis, row, text] = [this.synopses.get(line), this.rows.get(line), textOf(line, section)];
      const read = synopsis ? readCall(synopsis, callsAreRows) : [row ? readRow(row, text) : proseOf(text)];
      const [last, start] = [read.at(-1), index];
      index += synopsis?.parts.length ?? 1;
      if (last?.kind === 'row') {
        last.below = lines.slice(index, this.rowEnd(lines, start, index)).map((each) => each.text);
        index += last.below.length;
      }
      for (const entry of read) addEntry(entries, entry);
    }
    return entries.filter((entry) => entry.kind !== 'prose' || entry.lines.some((text) => text !== ''));
  }

  /** Whether each of several synopses has its description on the lines below it. */
  private describesCallsBelow(lines: readonly HelpLine[]): boolean {
    const described = lines.flatMap((line, index) => {
      const { parts = [] } = { ...this.synopses.get(line) };
      const below = lines[index + parts.length];
      const isProse = below && !this.rows.has(below) && !this.synopses.has(below);
      return parts[0] ? !!isProse && marginOf(below.text) > parts[0].column : [];
    });
    return described.length > 1 && described.every(Boolean);
  }

  /** What is indented below a row is its description, over blank lines too. */
  private rowEnd(lines: readonly HelpLine[], start: number, from: number): number {
    const first = lines[start];
    const margin = (first && this.rows.get(first)?.margin) ?? marginOf(first?.text ?? '');
    let end = from;
    for (let index = end, line = lines[index]; line; line = lines[++index]) {
      if (line.text === '') continue;
      if (this.rows.has(line) || this.synopses.has(line) || marginOf(line.text) <= margin) break;
      if (index > end && margin === 0) break;
      end = index + 1;
    }
    return end;
  }
}

const proseOf = (text: string): Entry => ({ kind: 'prose', lines: [text] });

function addEntry(entries: Entry[], entry: Entry): void {
  const last = entries.at(-1);
  const isCommand = last?.kind === 'row' && (last.of === 'word' || last.of === 'call');
  if (isCommand && entry.kind === 'row' && entry.of === 'option' && entry.margin > last.margin)
    last.options.push(entry);
  else if (last?.kind === 'prose' && entry.kind === 'prose') last.lines.push(...entry.lines);
  else entries.push(entry);
}

/** A line of prose may look like a row. One whose description is in line with its neighbour's is one. */
function standsInTable(row: Row, neighbours: readonly (Row | undefined)[], isCommand: boolean): boolean {
  if (row.description === '') return false;
  const isAligned = (other: Row | undefined): boolean =>
    other?.section === row.section &&
    other.margin === row.margin &&
    other.descriptionColumn === row.descriptionColumn &&
    (row.margin > 0 || other.isSure || GAP.test(row.line.text.slice(row.column + row.label.length)));
  const isListed = row.section.kind === 'options' || row.section.kind === 'arguments';
  return isCommand || neighbours.some(isAligned) || (isListed && row.margin > 0);
}

/** A line without the heading that opens it. */
function textOf(line: HelpLine, section: Section): string {
  if (line !== section.heading) return line.text;
  const end =
    readHeading(line.text, section)?.end ?? /^\W*(?:usage|synopsis|syntax)\W*/i.exec(line.text)?.[0].length ?? 0;
  return ' '.repeat(end) + line.text.slice(end);
}

function readRow(row: Row, text: string): RowEntry {
  const start = Math.min(row.column, BULLET.exec(text)?.[0].length ?? 0);
  let end = row.column + row.label.length;
  end += REST_OF_LABEL.exec(text.slice(end, end + 40))?.[0].length ?? 0;
  const rest = text.slice(end);
  const first = rest.slice(GAP.exec(rest)?.[0].length ?? 0);
  return {
    kind: 'row',
    of: row.kind,
    label: text.slice(start, end),
    names: [...row.names, ...(row.option?.words ?? [])],
    first,
    below: [],
    margin: row.margin,
    options: [],
  };
}

/** A synopsis, after any words that stand before its heading. */
function readCall({ parts }: SynopsisLines, isRow: boolean): Entry[] {
  const [head] = parts;
  const before = head?.line.text.slice(0, head.column) ?? '';
  const launcher = LAUNCHER.exec(before)?.[0] ?? '';
  const lead = before.slice(0, before.length - launcher.length).replace(USAGE_WORD, '');
  const prose: Entry[] = /\w/.test(lead) ? [proseOf(lead.trim())] : [];
  const lines = parts.map(({ line, column }, index) => (index === 0 ? launcher : '') + line.text.slice(column).trim());
  const last = lines.at(-1) ?? '';
  const { end } = readSynopsis(last, Math.max(0, last.indexOf(' ')));
  const { call = last.slice(0, end), rest = last.slice(end) } = {
    ...DESCRIBED_CALL.exec(last.slice(0, Math.min(end, 300)))?.groups,
  };
  const description = last.slice(call.length).replace(GAP, '');
  // A remark in parentheses, or the wrapped end of a long line, is part of the synopsis.
  const isDescribed = lines.length === 1 && GAP.test(rest) && /[a-z]/.test(rest);
  if (!isDescribed && !isRow)
    return [...prose, { kind: 'synopsis', lines: lines.map((line) => line.replace(/\s+/g, ' ')) }];
  const [label, first] = isDescribed ? [call.trim(), description] : [lines.join(' '), ''];
  return [
    ...prose,
    {
      kind: 'row',
      of: 'call',
      label,
      names: [],
      first,
      below: [],
      margin: marginOf(head?.line.text ?? ''),
      options: [],
    },
  ];
}

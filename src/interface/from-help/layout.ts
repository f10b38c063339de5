/** Sorts the lines of a help text into sections, synopses and rows. */
import { plus } from '../../text/lists.js';
import { HEADING_WORD, type UsageSection, commandWords, usageSections } from '../../doc/usage.js';
import { type HelpLine, marginOf } from './help-line.js';
import { kindOf, readHeading } from './layouts/headings.js';
import { ROW_READERS } from './layouts/index.js';
import { BULLET, GAP, type Row, type Section } from './layouts/rows.js';

/** One way to call the program, on one line or wrapped over several. */
export interface SynopsisLines {
  parts: { line: HelpLine; column: number }[];
  section: Section;
  /** Whether it stands under `Usage:` or `Synopsis:`. */
  isHeaded: boolean;
}

export interface Layout {
  lines: readonly HelpLine[];
  sections: Section[];
  /** The first section under `Usage:` or `Synopsis:`. */
  usage: UsageSection<HelpLine> | undefined;
  synopses: SynopsisLines[];
  rows: Row[];
}

export const linesOfSynopses = (synopses: readonly SynopsisLines[]): Set<HelpLine> =>
  new Set(synopses.flatMap(({ parts }) => parts.map(({ line }) => line)));

const LINE_PREFIX = /^\s{0,4}(?:[:>|*#=+%]{1,4}|\[\w?[*+]?\]|\[?(?:INFO|NOTE|HELP)(?:\]| ?:))(?=\s|$)/;
const WRAPS = /^[[<{(|]|^--?\w[\w-]*(?: [\w<>-]+)?\]? \[--?\w/;
const BREAKS_OFF = /\\$|\[[^\]]*$|\|$/;
/** What follows a program's name in a synopsis, and never in a sentence about it. */
const SYNTAX = /^(?:\s+(?:[a-z][\w.-]*|--?\w[\w|=<>-]*)){0,3}\s+(?:[[<{]|\(--?\w|[A-Z][A-Z_]{2,}(?:$|[\s.]))/;
/** Whatever stands before two options in brackets is a program's name. */
const BRACKETED_OPTIONS = /^(?: -\S+){0,3} \[ ?--?\w[^\]]*\] \[ ?--?\w/;
/** In the first line of a printed text, one is enough. */
const OPENING_CALL = /^[\w${}.-]+(?: [a-z][\w-]*){0,2}(?: -\S+){0,3} [[(] ?--?\w|^\[ ?--?\w[^\]]*\](?:$| [[<(])/;
/** `-p PLACE COMMAND`, with no description. */
const REQUIRED_OPTIONS = /^\s{1,80}--?\w[\w-]{0,40}(?: \S{1,40})?(?: [-[<A-Z]\S{0,40}){0,8}$/;
const LAUNCHER = /^\s*(?:(?:sudo|bash|sh|zsh|[oO]r:?)\s+)?/;

/** Some scripts start every line with a sign such as `:::`, which is then a margin. */
function withoutPrefix(lines: readonly HelpLine[]): readonly HelpLine[] {
  const isTableRow = (text: string): boolean => text.endsWith(' |') && text.trimStart().includes(' | ');
  const prefixes = lines.map(({ text }) => (isTableRow(text) ? undefined : LINE_PREFIX.exec(text)?.[0]));
  const [first] = prefixes.filter((prefix) => prefix !== undefined);
  const count = prefixes.filter((prefix) => prefix !== undefined && prefix === first).length;
  if (first === undefined || count < 2 || count * 3 < lines.filter(({ text }) => text !== '').length * 2) return lines;
  return lines.map((line, index) => {
    if (prefixes[index] !== first) return line;
    const length = first.length + (line.text[first.length] === ' ' ? 1 : 0);
    return { ...line, text: line.text.slice(length), columns: line.columns.map((column) => column - length) };
  });
}

class LayoutReader {
  readonly layout: Layout;
  private section: Section;
  private previous: Row | undefined;
  private table: Row | undefined;
  private command: Row | undefined;
  /** The row or synopsis that the line above belongs to. */
  private open: Row | SynopsisLines | undefined;
  private readonly headed = new Map<HelpLine, number>();
  /** Where the open table lists each option. */
  private readonly margins = new Map<string, number>();
  private readonly programs = new Set<string>();

  constructor(
    private readonly lines: readonly HelpLine[],
    private readonly isOwnName: (word: string) => boolean,
  ) {
    const usages = usageSections(lines);
    for (const synopsis of usages.flatMap(({ synopses }) => synopses)) {
      if (synopsis.text.startsWith('-')) continue;
      this.headed.set(synopsis.line, synopsis.column);
      if (!WRAPS.test(synopsis.text)) this.programs.add(commandWords(synopsis)[0] ?? '');
    }
    this.section = { title: '', kind: 'other', heading: undefined, lines: [], text: lines };
    this.layout = { lines, sections: [this.section], usage: usages[0], synopses: [], rows: [] };
  }

  read(): Layout {
    for (const [index, line] of this.lines.entries()) {
      const { text } = line;
      if (text.trimStart().startsWith('@')) this.enter(text.includes('@example') ? 'Example' : '', undefined);
      const start = text === '' ? 0 : this.heading(line);
      if (start < text.length || text === '') this.section.lines = plus(this.section.lines, line);
      if (text === '') this.open = undefined;
      else if (start < text.length && !this.synopsis(line, start, index) && !this.row(line, start, index))
        this.prose(line);
    }
    return this.layout;
  }

  private enter(title: string, heading: HelpLine | undefined): void {
    this.section = { title, kind: kindOf(title), heading, lines: [], text: this.lines, isComment: !!heading?.marker };
    this.layout.sections = plus(this.layout.sections, this.section);
    this.previous = this.table = this.command = this.open = undefined;
  }

  /** Returns where the line's content starts. */
  private heading(line: HelpLine): number {
    const column = this.headed.get(line);
    if (column !== undefined) {
      const isHeading = HEADING_WORD.test(line.text.slice(0, column));
      if (isHeading && (this.section.kind !== 'usage' || this.previous)) this.enter('Usage', line);
      return column;
    }
    const { open } = this;
    if (open && 'kind' in open && marginOf(line.text) > open.margin) return 0;
    const heading = readHeading(line.text, this.section);
    if (heading) this.enter(heading.title, line);
    return heading?.end ?? 0;
  }

  private synopsis(line: HelpLine, start: number, index: number): boolean {
    const { open, section } = this;
    const column = this.headed.has(line)
      ? start
      : start + (LAUNCHER.exec(line.text.slice(start, start + 200))?.[0].length ?? 0);
    const text = line.text.slice(column, column + 400);
    const last = this.layout.synopses.at(-1);
    // A long synopsis may go on after a blank line.
    const resumed = !open && !this.previous && last?.section === section && text.startsWith('[-') ? last : undefined;
    const above = open && 'parts' in open ? open : resumed;
    const wraps =
      WRAPS.test(text) ||
      (!!above && this.hangsBelow(above, index)) ||
      BREAKS_OFF.test(above?.parts.at(-1)?.line.text.slice(-80) ?? '');
    // `[-v]  Say more` below a synopsis is a row.
    if (above && wraps && !/^\S+(?: \S+)?(?:\s{2,}|\t|:\s)[A-Za-z]/.test(text)) {
      above.parts.push({ line, column });
      this.open = above;
      return true;
    }
    let isHeaded = this.headed.has(line);
    if (!isHeaded || (above && wraps)) {
      const [program = ''] = text.split(/\s/, 1);
      const rest = text.slice(program.length);
      const isListing = section.kind === 'usage' || section.kind === 'commands';
      const isCall =
        SYNTAX.test(rest) ||
        (isListing
          ? /^(?: \S+){0,4}(?:$|\s{2}|\t| [-#:] )/.test(rest) && !/[.:]$/.test(rest.split(/\s{2}|\t/, 1)[0] ?? '')
          : /^(?: \S+){1,4}(?:\s{2,}|\t)\w/.test(rest) && this.programs.has(program));
      const isPlainlyCall =
        line.marker === '' &&
        (line === this.lines[0]
          ? OPENING_CALL.test(text)
          : /^\$\{?\w+\}?$/.test(program) && BRACKETED_OPTIONS.test(rest));
      if (
        section.kind === 'examples' ||
        !(isCall || (isPlainlyCall && line === this.lines[0])) ||
        !(isPlainlyCall || this.programs.has(program) || this.isOwnName(program))
      )
        return false;
      isHeaded ||= isPlainlyCall && this.layout.synopses.length === 0;
    }
    this.table = undefined;
    this.open = { parts: [{ line, column }], section, isHeaded };
    this.layout.synopses = plus(this.layout.synopses, this.open);
    return true;
  }

  /** Whether a line of options stands under a synopsis's arguments, and to the right of the rows that follow. */
  private hangsBelow({ parts: [first] }: SynopsisLines, index: number): boolean {
    const [own = '', next = ''] = this.lines.slice(index, index + 2).map(({ text }) => text);
    const margin = marginOf(own);
    return REQUIRED_OPTIONS.test(own) && margin > (first?.column ?? 0) && next !== '' && marginOf(next) < margin;
  }

  private row(line: HelpLine, start: number, index: number): boolean {
    const { section, previous, table, lines } = this;
    const text = start === 0 ? line.text : ' '.repeat(start) + line.text.slice(start);
    const above =
      start > 0 || (this.open && 'parts' in this.open) || lines[index - 1] === section.heading
        ? `${section.title}:`
        : (lines[index - 1]?.text ?? '');
    const continues = previous !== undefined && this.open === previous && marginOf(text) > previous.margin;
    const context = {
      section,
      above,
      below: lines[index + 1]?.text ?? '',
      isPrinted: line.marker === '',
      previous,
      table,
      continues,
    };
    let found;
    for (const reader of ROW_READERS) found ??= reader(text, context);
    if (!found) return false;
    const { kind, column, label, names, option } = found;
    const labelEnd = column + label.length;
    const gap = GAP.exec(text.slice(labelEnd, labelEnd + 200))?.[0].length ?? 1;
    const margin = marginOf(text, BULLET.exec(text)?.[0].length);
    // Far to the right of its own row, an option is being shown in use.
    const isInUse =
      kind === 'option' && !!table && names.some((name) => margin > (this.margins.get(name) ?? Infinity) + 2);
    const isSure = found.isSure && !isInUse;
    const parent = this.command && margin > this.command.margin ? this.command : undefined;
    const description = text.slice(labelEnd + gap).trim();
    const descriptionColumn = description === '' ? undefined : text.length - description.length;
    const row: Row = {
      kind,
      column,
      label,
      names,
      option,
      isSure,
      line,
      end: line,
      description,
      descriptionColumn,
      section,
      margin,
      parent,
      first: undefined,
      below: undefined,
    };
    this.layout.rows.push(row);
    if (!isSure && kind === 'option') return false;
    if (kind === 'option') this.table = table && table.margin <= margin && table.parent === parent ? table : row;
    else if (kind === 'word' && !parent) this.command = row;
    if (this.table === row) this.margins.clear();
    for (const name of kind === 'option' ? names : []) this.margins.set(name, margin);
    row.first = this.table;
    // Where rows start with a long name, none is indented to leave room for a short one.
    const isNested = kind === 'option' && this.table?.label.startsWith('--') && margin > this.table.margin;
    if (isNested) row.below = this.previous?.below ?? this.previous;
    this.open = this.previous = row;
    return true;
  }

  /** A line that is indented below a row goes on with its description. */
  private prose(line: HelpLine): void {
    const row = this.open ?? (this.previous?.description === '' ? this.previous : undefined);
    if (row && 'kind' in row && marginOf(line.text) > row.margin) {
      row.description += (row.description === '' ? '' : '\n') + line.text.trim();
      row.end = line;
      this.open = row;
    } else {
      this.open = undefined;
      if (this.table && marginOf(line.text) < this.table.margin) this.table = undefined;
    }
  }
}

/** `isOwnName` tells the name of what the text describes, by which a synopsis without a heading is known. */
export function readLayout(lines: readonly HelpLine[], isOwnName: (word: string) => boolean): Layout {
  return new LayoutReader(withoutPrefix(lines), isOwnName).read();
}

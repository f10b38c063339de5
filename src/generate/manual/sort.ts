/** Sorts what one help text says into the sections of a manual. */
import { marginOf } from '../../interface/from-help/help-line.js';
import type { Layout } from '../../interface/from-help/layout.js';
import type { Section, SectionKind } from '../../interface/from-help/layouts/rows.js';
import { Entries, type Entry, type RowEntry } from './entries.js';
import { type Standard, isTitle, standardNamed } from './headings.js';

export interface Place {
  /** A standard section, or one of the author's. */
  section: string;
  /** The author's heading within it, such as "Network options"; often empty. */
  group: string;
}

export interface Placed extends Place {
  entry: Entry;
  /** Whether it stands before the synopsis or directly below it, where a help says what the command does. */
  opensText: boolean;
}

const SECTION_OF_KIND: Partial<Record<SectionKind, Standard>> = {
  options: 'Options',
  commands: 'Commands',
  arguments: 'Arguments',
  environment: 'Environment',
  exit: 'Exit status',
  examples: 'Examples',
};
const DESCRIPTION: Place = { section: 'Description', group: '' };
const standard = (section: Standard): Place => ({ section, group: '' });
const isRow = (entry: Entry): entry is RowEntry => entry.kind === 'row';
const EXAMPLES_FOLLOW = /^\s*(?:e\.?g\.?|examples?)[,:]?$/i;

/** For a heading with nothing below it: its list is only known when the script runs. */
const listsAtRunTime = ({ heading, kind, title }: Section): boolean =>
  heading?.marker === '' && (kind === 'options' || kind === 'commands') && (isTitle(title) || title.includes('$'));

class Sorter {
  readonly placed: Placed[] = [];
  private readonly entries: Entries;
  /** The place of the last heading that was a title, and its margin. */
  private open = { place: DESCRIPTION, margin: 0 };
  private isOpening = true;

  constructor(
    layout: Layout,
    private readonly isCommand: (word: string) => boolean,
  ) {
    this.entries = new Entries(layout, isCommand);
    for (const section of layout.sections) this.section(section);
  }

  private section(section: Section): void {
    const entries = this.entries.of(section);
    const { heading, title } = section;
    const named = standardNamed(title);
    if (!heading || named === 'Synopsis') {
      this.open = { place: DESCRIPTION, margin: 0 };
      this.loose(entries);
      return;
    }
    if (entries.length === 0 && listsAtRunTime(section)) return;
    const place = this.placeOf(section, entries);
    const isHeaded = named !== undefined || place.group === title || place.section === title;
    const margin = marginOf(heading.text);
    if (isHeaded) this.open = { place, margin };
    else this.leadIn(section, place, entries);
    const afterword = isHeaded && isTable(place) ? takeAfterword(entries, section, margin) : [];
    this.isOpening &&= place.section === 'Examples' || place.section === 'Name';
    const holdsCalls = isTable(place) && place.section !== 'Arguments';
    for (const entry of entries) this.add(entry, entry.kind === 'synopsis' && !holdsCalls ? undefined : place);
    this.loose(afterword);
  }

  /** A heading that is a sentence stays one, above what it leads to. */
  private leadIn({ heading, lines }: Section, place: Place, [first]: Entry[]): void {
    const text = heading?.text ?? '';
    if (lines[0] === heading && first?.kind === 'prose') first.lines[0] = text;
    else this.add({ kind: 'prose', lines: [text] }, place);
  }

  /** The standard section for a heading's rows. Some call their commands options, and their options arguments. */
  private standardOf({ title, kind }: Section, rows: readonly RowEntry[]): Standard | undefined {
    const areMost = (test: (row: RowEntry) => boolean): boolean => rows.filter(test).length * 2 > rows.length;
    const listed = areMost(({ names }) => names.some(this.isCommand))
      ? 'Commands'
      : areMost(({ of }) => of === 'option')
        ? 'Options'
        : undefined;
    const headed = standardNamed(title) ?? SECTION_OF_KIND[kind];
    if (headed === 'Options' || headed === 'Arguments') return listed ?? headed;
    return headed ?? listed ?? (rows[0] && this.sectionOfRow(rows[0]) === 'Commands' ? 'Commands' : undefined);
  }

  private placeOf(own: Section, entries: readonly Entry[]): Place {
    const { title, heading } = own;
    const rows = entries.filter(isRow);
    const section = this.standardOf(own, rows);
    const { place: open, margin } = this.open;
    const isNested = marginOf(heading?.text ?? '') > margin;
    if (section && standardNamed(title)) return { section, group: this.needsGroup(title, section) ? title : '' };
    if (isTitle(title) && entries.length > 0) {
      if (section) return { section, group: title };
      return isNested && isTable(open) ? { ...open, group: title } : { section: title, group: '' };
    }
    if (rows.length > 0) return section && section !== open.section ? standard(section) : open;
    return isNested || !isTable(open) || this.isInParagraph() ? open : DESCRIPTION;
  }

  /** A plain `Options:` keeps its place below `Network options:`, and its word above commands. */
  private needsGroup(title: string, section: Standard): boolean {
    const last = this.placed.at(-1);
    return isTitle(title) && (standardNamed(title) !== section || (last?.section === section && last.group !== ''));
  }

  private isInParagraph(): boolean {
    const last = this.placed.at(-1);
    return last?.entry.kind === 'prose' && last.entry.lines.at(-1) !== '' && last.section === this.open.place.section;
  }

  private sectionOfRow({ of, names, label }: RowEntry): Standard {
    if (of === 'option') return 'Options';
    if (of === 'variable') return 'Environment';
    if (of === 'exit') return 'Exit status';
    if (of === 'call') return label.split(' ').slice(1, 3).some(this.isCommand) ? 'Commands' : 'Description';
    return of === 'word' && names.some(this.isCommand) ? 'Commands' : 'Arguments';
  }

  /** Without a heading, each entry goes by its own kind. Calls that are listed together stay together. */
  private loose(entries: readonly Entry[]): void {
    const listsCommands = entries.some(
      (entry) => isRow(entry) && entry.of === 'call' && this.sectionOfRow(entry) === 'Commands',
    );
    let calls: Standard = listsCommands ? 'Commands' : 'Description';
    for (const entry of entries) {
      if (entry.kind === 'prose' && EXAMPLES_FOLLOW.test(entry.lines.join(''))) calls = 'Examples';
      else if (isRow(entry)) this.add(entry, standard(entry.of === 'call' ? calls : this.sectionOfRow(entry)));
      else this.add(entry, entry.kind === 'synopsis' ? undefined : DESCRIPTION);
    }
  }

  private add(entry: Entry, place = standard('Synopsis')): void {
    const last = this.placed.at(-1);
    const followsGap = entry.kind === 'prose' && entry.lines[0] === '' && last !== undefined;
    this.isOpening &&= !isRow(entry) && !followsGap;
    this.placed.push({ ...place, entry, opensText: this.isOpening });
  }
}

const TABLES: readonly string[] = Object.values(SECTION_OF_KIND);
const isTable = ({ section }: Place): boolean => TABLES.includes(section);

/** Takes off the prose that returns to the heading's margin after a table or an example: it is about the whole again. */
function takeAfterword(entries: Entry[], { heading, lines }: Section, margin: number): Entry[] {
  const last = entries.at(-1);
  if (last?.kind !== 'prose') return [];
  const isInline = lines[0] === heading;
  const content = last.lines.findLastIndex((line) => marginOf(line) > margin) + 1;
  if (content === 0 && entries.length === 1) return [];
  const start = last.lines.findIndex(
    (line, index) => index >= content && /^\s*[A-Z$]/.test(line) && (isInline || !last.lines[index - 1]),
  );
  return start === -1 ? [] : [{ kind: 'prose', lines: last.lines.splice(start) }];
}

export function sortText(layout: Layout, isCommand: (word: string) => boolean): Placed[] {
  return new Sorter(layout, isCommand).placed;
}

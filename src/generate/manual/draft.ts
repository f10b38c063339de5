/** The sections of a manual while its texts are merged into them. A header and a printed help often say the same. */
import { append } from '../../text/group-by.js';
import { dedent } from '../../text/strings.js';
import { type Block, type Term, itemOf } from '../document/model.js';
import { blocksOf, entryBlocks } from '../document/prose.js';
import { textOf, textOfItem } from '../document/traverse.js';
import type { Entry, RowEntry } from './entries.js';
import { rankOf, standardOpenedBy } from './headings.js';
import type { Place, Placed } from './sort.js';
import { wordsOf } from './texts.js';

export interface ManualSection {
  title: string;
  /** The one without a title comes first. */
  groups: { title: string; blocks: Block[] }[];
}

/** Two synopses may list the same options in another order. */
function keyOf(block: Block): string {
  const words = wordsOf(textOf(block));
  return (block.kind === 'synopsis' ? words.sort() : words).join(' ') || textOf(block);
}

/** Lines in lower case with others indented below them: rows of a shape that no reader knows. */
const UNREAD_ROWS = /^(?:[a-z].*\n){1,4} /;

function includesWords(text: string, part: string): boolean {
  const words = new Set(wordsOf(text));
  return wordsOf(part).every((word) => words.has(word));
}

function termOf({ label, first, below, options }: RowEntry): Term {
  const own: Block[] = options.length === 0 ? [] : [{ kind: 'terms', items: options.map(termOf) }];
  return {
    term: [{ kind: 'syntax', text: label.replace(/\s+/g, ' ') }],
    ...itemOf([...entryBlocks(first, below), ...own]),
  };
}

/** Joins the prose that a line ending in a colon has cut in two. */
function withWholeProse(placed: readonly Placed[]): Placed[] {
  const whole: Placed[] = [];
  for (const each of placed) {
    const [last, { entry }] = [whole.at(-1), each];
    const isSamePlace = last?.section === each.section && last.group === each.group;
    if (isSamePlace && last.entry.kind === 'prose' && entry.kind === 'prose')
      for (const line of entry.lines) last.entry.lines.push(line);
    else whole.push(entry.kind === 'prose' ? { ...each, entry: { ...entry, lines: [...entry.lines] } } : each);
  }
  return whole;
}

export class ManualDraft {
  private readonly sections = new Map<string, Map<string, Block[]>>();
  /** What the earlier texts have said. Within one text, a repeat is meant. */
  private readonly said = new Set<string>();
  private readonly rows = new Map<string, Term>();

  /** Returns the prose that opens the text. */
  addText(placed: readonly Placed[]): Block[] {
    const opening: Block[] = [];
    const added: [key: string, term?: Term][] = [];
    for (const { entry, opensText, ...place } of withWholeProse(placed)) {
      for (const block of this.blocksOf(entry, place)) {
        const key = entry.kind === 'row' ? entry.names.join() || entry.label : keyOf(block);
        const [term] = block.kind === 'terms' ? block.items : [];
        const section = (block.kind === 'paragraph' && standardOpenedBy(textOf(block))) || place.section;
        const isNew = term ? !this.mergesWithRow(key, term) : !this.said.has(key);
        if (isNew) this.add(section === place.section ? place : { section, group: '' }, block);
        if (isNew) added.push([key, term]);
        if (opensText && section === 'Description') opening.push(block);
      }
    }
    for (const [key, term] of added) {
      if (term) this.rows.set(key, term);
      else this.said.add(key);
    }
    return opening;
  }

  private blocksOf(entry: Entry, { section }: Place): Block[] {
    if (entry.kind === 'row') return [{ kind: 'terms', items: [termOf(entry)] }];
    if (entry.kind === 'synopsis') return [{ kind: 'synopsis', forms: [entry.lines] }];
    const text = dedent(entry.lines);
    if (section === 'Commands' && UNREAD_ROWS.test(text)) return [{ kind: 'code', language: 'text', text }];
    if (section !== 'Examples' || /^\s*```/m.test(text)) return blocksOf(text);
    const hasSentences = /^\s*[A-Z][a-z]+ [a-z]|^'/m.test(text);
    return text === '' ? [] : [{ kind: 'code', language: hasSentences ? 'text' : 'bash', text }];
  }

  /** Of two rows for one name, the fuller one stays; where each has words of its own, both descriptions do. */
  private mergesWithRow(key: string, term: Term): boolean {
    const earlier = this.rows.get(key);
    if (!earlier) return false;
    const [old, text] = [textOfItem(earlier), textOfItem(term)];
    if (includesWords(old, text)) return true;
    if (includesWords(text, old)) Object.assign(earlier, term);
    else if (!includesWords(old, textOfItem({ ...term, description: [], more: [] }))) return false;
    else
      earlier.more = [...(earlier.more ?? []), { kind: 'paragraph', content: term.description }, ...(term.more ?? [])];
    return true;
  }

  add({ section, group }: Place, block: Block): void {
    const groups = this.sections.get(section) ?? new Map<string, Block[]>([['', []]]);
    this.sections.set(section, groups);
    const last = groups.get(group)?.at(-1);
    if (last?.kind === 'terms' && block.kind === 'terms') for (const item of block.items) last.items.push(item);
    else if (last?.kind === 'synopsis' && block.kind === 'synopsis') last.forms.push(...block.forms);
    else append(groups, group, block);
  }

  /** The blocks of a section that stand under no heading of the author's. A change to them is a change to the draft. */
  blocksIn(section: string): Block[] {
    return this.sections.get(section)?.get('') ?? [];
  }

  /** Returns all the blocks that are then at the start of the section. */
  prepend(section: string, blocks: readonly Block[]): Block[] {
    const later = this.blocksIn(section).splice(0);
    for (const block of [...blocks, ...later]) this.add({ section, group: '' }, block);
    return this.blocksIn(section);
  }

  finish(): ManualSection[] {
    const sections = [...this.sections].map(([title, groups]) => ({
      title,
      groups: [...groups].filter(([, blocks]) => blocks.length > 0).map(([own, blocks]) => ({ title: own, blocks })),
    }));
    return sections.filter(({ groups }) => groups.length > 0).sort((a, b) => rankOf(a.title) - rankOf(b.title));
  }
}

/** Adds entries to a doc that is there: its convention writes them, and they go beside their like. */
import type { Addition, Doc, DocLine, Tag } from '../doc/model.js';
import type { Convention, Passage } from './convention.js';
import { conventionOf } from './index.js';
import { nameLabel, withoutGaps } from './writing.js';

export const withMarker = (marker: string, line: string): string => (line === '' ? marker : `${marker} ${line}`);

const lastLineOf = (tag: Tag): DocLine => tag.more.findLast((line) => line.kind !== 'blank') ?? tag.line;

/** The blank line that sets a list off stays above it, and one that sets off another list stays with that. */
function lineAbove({ lines }: Doc, tag: Tag, joinsIt: boolean): DocLine | undefined {
  return lines.findLast((line) => line.start < tag.line.start && (joinsIt || line.kind !== 'blank'));
}

/** After the last of its own tag that has a lower number, else above the first tag that belongs below it. */
function placeOf(doc: Doc, order: readonly string[], { tag: name, number = Infinity }: Passage): DocLine | undefined {
  const own = doc.tags.filter((tag) => tag.name === name);
  const lower = own.findLast((tag) => number === Infinity || (tag.number ?? -1) < number);
  if (lower) return lastLineOf(lower);
  const rank = order.indexOf(name);
  const earlier = order.slice(0, rank);
  const rest = doc.tags.slice(doc.tags.findLastIndex((tag) => earlier.includes(tag.name)) + 1);
  const below = own[0] ?? rest.find((tag) => order.indexOf(tag.name) > rank);
  return (below && lineAbove(doc, below, own.length > 0)) ?? doc.lines.at(-1);
}

/** Where entries count by their order, one that is put in moves the later ones up. */
function inOrder(doc: Doc, draft: Doc): [doc: Doc, draft: Doc] {
  const taken = new Set(draft.arguments.map(({ position }) => position));
  const starts = new Set(doc.arguments.map(({ start }) => start));
  let position = 0;
  const tags = doc.tags.map((tag) => {
    if (!starts.has(tag.valueStart)) return tag;
    do position++;
    while (taken.has(position));
    return { ...tag, number: position };
  });
  const inner = draft.arguments.filter((entry) => (entry.position ?? Infinity) < position);
  const later = withoutGaps(draft.arguments.slice(inner.length), position + 1);
  return [
    { ...doc, tags },
    { ...draft, arguments: [...inner, ...later] },
  ];
}

function countsByOrder(doc: Doc, { traits }: Convention): boolean {
  return traits.namesArguments ?? doc.arguments.some((argument) => nameLabel(argument) !== '');
}

/** The lines that add the entries of `draft` to a doc. What the convention could only say in prose is left to the author. */
export function additionsTo(written: Doc, entries: Doc): Addition[] {
  // Which of the doc and the code is right is the author's call.
  if (written.noArguments && entries.arguments.length > 0) return [];
  const convention = conventionOf(written);
  const [doc, draft] = countsByOrder(written, convention) ? inOrder(written, entries) : [written, entries];
  const order = [...convention.tags.keys()];
  const present = new Set(doc.tags.map((tag) => tag.name));
  const closed = new Set(doc.tags.filter((tag) => tag.saysNone).map((tag) => tag.name));
  return convention.write(draft, { name: '', isHeader: false, models: [doc], ownTags: [] }).flatMap((passage) => {
    const after = passage.tag === '' || closed.has(passage.tag) ? undefined : placeOf(doc, order, passage);
    if (!after) return [];
    const heading = present.has(passage.tag) ? [] : (passage.heading ?? []);
    present.add(passage.tag);
    const marker = convention.traits.fixesMarker ? convention.marker : after.marker;
    return { after, lines: [...heading, ...passage.lines].map((line) => withMarker(marker, line)) };
  });
}

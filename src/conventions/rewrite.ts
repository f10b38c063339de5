/** Writes a whole doc, and rewrites one in another convention. */
import type { Doc, DocArgument, Fact } from '../doc/model.js';
import type { Convention, Writing } from './convention.js';
import { draftOf } from './draft.js';
import { conventionOf } from './index.js';
import { LIFTED_FIELDS, ROW_TITLES, withFieldsLifted, withRowsLifted } from './prose-rows.js';
import { atTagOf } from './tags.js';
import { positionLabel, withoutGaps } from './writing.js';

/** The lines of a doc, without their comment markers. */
export function writeDoc(convention: Convention, doc: Doc, writing: Writing): string[] {
  const whole = {
    ...doc,
    arguments: convention.traits.namesArguments ? withoutGaps(doc.arguments) : doc.arguments,
    fields: { ...(writing.isHeader ? {} : convention.required), ...doc.fields },
  };
  const lines = convention
    .write(whole, writing)
    .flatMap(({ tag, heading = [], lines }, index, all) =>
      all[index - 1]?.tag === tag ? lines : [...heading, ...lines],
    );
  return lines.slice(lines.findIndex((line) => line !== ''));
}

/** Sentences about arguments get positions where the code reads as many, and one about a list stands for all of it. */
function numbered(entries: readonly DocArgument[], read: readonly DocArgument[]): readonly DocArgument[] {
  if (entries.length !== read.length || entries.some((entry) => positionLabel(entry) !== '')) return entries;
  return read.map((place, index) => ({ ...place, text: entries[index]?.text ?? '', name: undefined }));
}

/** What to write in place of a doc: what it says, and failing that the same with entries for its arguments. */
export function versionsOf(written: Doc, facts: readonly Fact[]): Doc[] {
  const [doc, code] = [withFieldsLifted(withRowsLifted(written)), draftOf(facts)];
  const own = { ...doc, arguments: [...numbered(doc.arguments, code.arguments)] };
  if (doc.arguments.length + doc.options.length > 0) return [own];
  const operands = doc.usage.split(' ').slice(1).join(' ');
  const asInUsage = draftOf([{ kind: 'rest' }]).arguments.map((entry) => ({ ...entry, text: operands }));
  const entries =
    operands === ''
      ? { arguments: code.arguments, options: code.options, noArguments: code.noArguments }
      : { arguments: asInUsage };
  return [own, { ...own, ...entries }];
}

const WORD = /[\p{L}\p{N}]+/gu;
const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

/** Whether the lines hold every word of a function's doc, but for its convention's own syntax and the function's name. */
export function keepsWords(doc: Doc, name: string, lines: readonly string[]): boolean {
  const positions = withRowsLifted(doc)
    .arguments.map(({ position }) => position)
    .join(' ');
  const kept = new Set([
    ...wordsOf([...lines, name, positions].join('\n')),
    ...ROW_TITLES,
    ...LIFTED_FIELDS,
    ...(conventionOf(doc).fillers ?? []),
  ]);
  const values = new Map(doc.tags.map(({ line, end }) => [line, line.text.slice(end - line.textStart)]));
  return doc.lines.every((line) => wordsOf(values.get(line) ?? line.text).every((word) => kept.has(word)));
}

/** Whether prose has the tags of a system that is none of ours. Its tool may read them, as argc does when the script runs. */
export const hasForeignTags = (doc: Doc): boolean => doc.tags.length === 0 && doc.lines.some((line) => atTagOf(line));

import { type Doc, type DocLine, emptyDoc } from '../../doc/model.js';
import { isSkeleton } from '../../doc/placeholders.js';
import { type CallForm, type Convention, type FilePart, type Passage, Score, type Writing } from '../convention.js';
import { proseOf } from '../tags.js';
import { asProse, prosePassages, withSpeltPlaceholder } from '../writing.js';
import { readFoldedBlocks } from './folded-blocks.js';

const FOLD_SUFFIX = /\s(?:\{\{\{|\[\[\[)\d?$/;

function read(lines: DocLine[]): Doc {
  const doc = emptyDoc('plain', lines);
  if (!lines.some(({ text }) => text.includes('{{{') || text.includes('[[['))) {
    doc.description = proseOf(lines);
    return doc;
  }
  const { prose, synopsis, environment } = readFoldedBlocks(lines);
  doc.description = proseOf(prose.map((line) => ({ ...line, text: line.text.replace(FOLD_SUFFIX, '') })));
  doc.usage = synopsis;
  doc.environment = environment;
  return doc;
}

function readFilePart(lines: readonly DocLine[]): FilePart | undefined {
  if (!lines.some(({ text }) => text.includes('{{{'))) return undefined;
  const { synopsis, environment } = readFoldedBlocks(lines);
  return { usage: synopsis, environment };
}

const USAGE_LINE = /^usage: (?<call>.*)/i;
const FIRST_ARGUMENT = /^\s*\$1(?<separator>: | [-=] )/;

function firstMatch(doc: Doc, pattern: RegExp): Record<string, string | undefined> | undefined {
  for (const line of doc.lines) {
    const match = pattern.exec(line.text);
    if (match) return match.groups;
  }
  return undefined;
}

/** Many functions take no arguments, so a way to show them is a habit well before most docs have it. */
const HABIT_SHARE = 0.3;

function callForm(models: readonly Doc[]): CallForm {
  if (models.length === 0) return 'capitals';
  const calls = models.flatMap((doc) => firstMatch(doc, USAGE_LINE)?.call ?? []);
  const numbered = models.filter((doc) => firstMatch(doc, FIRST_ARGUMENT)).length;
  if (Math.max(calls.length, numbered) < models.length * HABIT_SHARE) return 'none';
  if (numbered > calls.length) return 'entries';
  return calls.some((call) => call.includes('<')) ? 'angled' : 'capitals';
}

function write(doc: Doc, writing: Writing): Passage[] {
  const separator = writing.models.map((model) => firstMatch(model, FIRST_ARGUMENT)?.separator).find(Boolean);
  const usage = doc.usage === writing.name && !writing.isHeader ? '' : doc.usage;
  const lines = asProse(withSpeltPlaceholder({ ...doc, usage }, writing), separator);
  const isShort = doc.lines.length === 0 && isSkeleton(doc) && !writing.isHeader;
  return prosePassages(isShort ? lines.filter((line) => line !== '') : lines);
}

export const plain: Convention<'plain'> = {
  name: 'plain',
  traits: { isFreeForm: true },
  looksLike: '# Prose without tags.',
  marker: '#',
  tags: new Map(),
  spell: (tag) => tag,
  lists: ['argument'],
  fillers: ['synopsis', 'env', 'vars'],
  detect: () => Score.prose,
  read,
  readFilePart,
  write,
  faults: () => [],
  // Headings do prose no harm.
  accepts: (_doc, other) => !other.fixesMarker,
  callForm,
};

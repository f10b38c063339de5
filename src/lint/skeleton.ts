/** New docs: what the code tells, with placeholders for the rest, written in the house style. */
import { NAME_SLOT, TEXT_SLOT } from '../comments/looks.js';
import { withMarker } from '../conventions/additions.js';
import { draftOf } from '../conventions/draft.js';
import { writeDoc } from '../conventions/rewrite.js';
import { type Doc, type Fact, emptyDoc } from '../doc/model.js';
import { PLACEHOLDER, placeholderSentence } from '../doc/placeholders.js';
import { usageArguments } from '../doc/usage-line.js';
import type { Style } from '../workspace/house-style.js';

function framed({ marker, frame }: Style, lines: readonly string[]): string[] {
  const comment = lines.map((line) => withMarker(marker, line));
  return (frame || TEXT_SLOT).split('\n').flatMap((line) => (line === TEXT_SLOT ? comment : line));
}

/** Fewer docs than this do not show what a project leaves out. */
const DOCS_THAT_SHOW_HABITS = 3;
const HABIT_SHARE = 0.25;
/** A function without `local` assigns many variables that are no part of its interface. */
const MAX_GLOBALS = 4;

function isCustomary(models: readonly Doc[], has: (doc: Doc) => boolean): boolean {
  return models.length < DOCS_THAT_SHOW_HABITS || models.filter(has).length >= models.length * HABIT_SHARE;
}

const LISTS: Partial<Record<Fact['kind'], (doc: Doc) => boolean>> = {
  'no-arguments': (doc) => doc.noArguments,
  'exit-code': (doc) => doc.exitCodes.length > 0,
  global: (doc) => doc.sets.length > 0,
  output: (doc) => doc.stdout.length + doc.stderr.length > 0,
};

/** The facts for which the convention has a list, and which the project lists. */
function listedFacts({ convention, models }: Style, facts: readonly Fact[]): Fact[] {
  const kinds = convention.lists.filter((kind) => isCustomary(models, LISTS[kind] ?? (() => true)));
  const hasFewGlobals = facts.filter(({ kind }) => kind === 'global').length <= MAX_GLOBALS;
  return facts.filter(
    ({ kind }) => kinds.includes(kind === 'rest' ? 'argument' : kind) && (kind !== 'global' || hasFewGlobals),
  );
}

function customaryFields({ convention, models }: Style): Doc['fields'] {
  const fields = Object.entries(convention.customary ?? {});
  return Object.fromEntries(fields.filter(([name]) => isCustomary(models, (doc) => name in doc.fields)));
}

export function functionSkeleton(style: Style, name: string, facts: readonly Fact[]): string[] {
  const { convention, models, title } = style;
  const form = convention.callForm?.(models) ?? 'entries';
  const doc = form === 'entries' ? draftOf(listedFacts(style, facts)) : emptyDoc(convention.name);
  if (form === 'capitals' || form === 'angled') doc.usage = [name, ...usageArguments(facts, form)].join(' ');
  doc.description = title === '' ? PLACEHOLDER : title.split(NAME_SLOT).join(name) + placeholderSentence(false);
  doc.fields = customaryFields(style);
  return framed(style, writeDoc(convention, doc, { name, isHeader: false, models, ownTags: [] }));
}

/** `usage` is the script's call, without the word before it. */
export function headerSkeleton(style: Style, name: string, description: string, usage: string): string[] {
  const { convention, models } = style;
  const doc = { ...emptyDoc(convention.name), description, usage };
  return framed(style, writeDoc(convention, doc, { name, isHeader: true, models, ownTags: [] }));
}

import { nearest } from '../text/nearest.js';
import type { Convention, ConventionName, Doc, DocLine, DocSettings, Tag, Traits } from '../doc/model.js';
import { atTagOf } from './tags.js';
import { google, hasGoogleSection } from './google.js';
import { plain } from './plain.js';
import { shdoc } from './shdoc.js';
import { FILE_TAGS, SHDOC_TAGS, SHORT_FORMS } from './shdoc-tags.js';
import { shelldoc, shelldocTagOf } from './shelldoc.js';
import { yetus } from './yetus.js';

export const CONVENTIONS: Readonly<Record<ConventionName, Convention>> = { shdoc, yetus, shelldoc, google, plain };

export const traitsOf = (doc: Doc): Traits => CONVENTIONS[doc.convention].traits;

const ONLY_YETUS = ['audience', 'stability', 'replaceable'];
const ONLY_SHDOC = ['noargs', 'exitcode', 'set', 'stdin', 'stdout', 'stderr'];
/** Tags that Doxygen and JSDoc have too, so they do not tell the convention by themselves. */
const SHARED = [...FILE_TAGS, 'see', 'example', 'deprecated', 'warning', 'internal', 'section'];
const FOREIGN = /^(?:params?|returns?|retval|fn|var|throws|details|cmd|describe|flag|alias|meta|[A-Z_-]{3,})$/;

const nameOf = (tag: Tag): string => SHORT_FORMS.get(tag.written) ?? tag.written;

function isDistinctlyShdoc(tag: Tag): boolean {
  return ONLY_SHDOC.includes(nameOf(tag)) || (tag.name === 'arg' && /^[$\d]/.test(tag.value));
}

/** Another system's tag; argc's `@arg name` and `@option --name` differ from shdoc's only in having no `@description`. */
function isForeign(tag: Tag, hasDescription: boolean): boolean {
  // Doxygen has no `@description`, so beside one, `@returns` is a guess at shdoc's `@exitcode`.
  if (hasDescription && /^returns?$/.test(tag.written)) return false;
  return FOREIGN.test(tag.written) || (!hasDescription && tag.name === 'arg' && /^[a-zA-Z]/.test(tag.value));
}

function byAtTags(tags: Tag[], settings: DocSettings, isHeader: boolean): ConventionName | undefined {
  const names = tags.map(nameOf);
  const description = tags.find((tag) => nameOf(tag) === 'description');
  const distinctlyShdoc = tags.some(isDistinctlyShdoc);
  if (names.some((name) => ONLY_YETUS.includes(name))) return 'yetus';
  if (!distinctlyShdoc && !names.some((name) => FILE_TAGS.includes(name) || name === 'fn')) {
    if (description?.line.marker === '##')
      return settings.convention === 'shdoc' && !names.includes('param') ? 'shdoc' : 'yetus';
    if (settings.convention === 'yetus' && tags.some((tag) => tag.line.marker === '##')) return 'yetus';
  }
  if (description && (distinctlyShdoc || settings.convention === 'shdoc')) return 'shdoc';
  const theirs = tags.filter((tag) => !settings.tags.includes(tag.written));
  if (theirs.some((tag) => isForeign(tag, description !== undefined))) return undefined;
  if (description || distinctlyShdoc) return 'shdoc';
  if (tags.every((tag) => tag.line.marker === '##')) return undefined;
  if (
    names.some(
      (name) =>
        !SHARED.includes(name) && (SHDOC_TAGS.includes(name) || (name.length > 4 && nearest(name, SHDOC_TAGS)?.isTypo)),
    )
  )
    return 'shdoc';
  const usable = (name: string): boolean =>
    (SHARED.includes(name) && (isHeader || !FILE_TAGS.includes(name))) || settings.tags.includes(name);
  return names.every(usable) || (settings.convention === 'shdoc' && names.some((name) => SHDOC_TAGS.includes(name)))
    ? 'shdoc'
    : undefined;
}

/** The convention that a block is written in. The configured one only settles what could be either. */
export function recognise(lines: readonly DocLine[], settings: DocSettings, isHeader = false): ConventionName {
  const tags: Tag[] = [];
  let hasShelldocLine = false;
  for (const line of lines) {
    const tag = shelldocTagOf(line) ? undefined : atTagOf(line);
    if (tag && (line.marker !== '#@' || SHDOC_TAGS.includes(nameOf(tag)) || ONLY_YETUS.includes(tag.name)))
      tags.push(tag);
    else if (line.marker === '#@') hasShelldocLine = true;
  }
  // What is indented under an `@example` is its text.
  const least = tags.reduce((column, tag) => Math.min(column, tag.start - tag.line.start), Infinity);
  const outermost = tags.filter((tag) => tag.start - tag.line.start <= Math.max(least, 3));
  const tagged = outermost.length > 0 ? byAtTags(outermost, settings, isHeader) : undefined;
  if (tagged) return tagged;
  if (hasShelldocLine) return 'shelldoc';
  return tags.length === 0 && hasGoogleSection(lines) ? 'google' : 'plain';
}

export function readDoc(lines: DocLine[], settings: DocSettings, isHeader = false): Doc {
  return CONVENTIONS[recognise(lines, settings, isHeader)].read(lines, settings);
}

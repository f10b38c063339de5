/** The parts of a comment block that are not about the code below it: a header's file tags, and `@section`. */
import type { DocLine, DocSettings } from '../doc/model.js';
import { recognise } from './index.js';
import { splitShdoc } from './shdoc/read.js';
import { FILE_TAGS, fullName } from './shdoc/tags.js';
import { atTagOf, fullText } from './tags.js';

const nameOf = (line: DocLine): string | undefined => {
  const tag = atTagOf(line);
  return tag && fullName(tag);
};

export const hasFileTag = (line: DocLine): boolean => FILE_TAGS.includes(nameOf(line) ?? '');

/** Whether a line is the one tag that files and functions share in some conventions. */
export const isBrief = (line: DocLine): boolean => nameOf(line) === 'brief';

export const opensDescription = (line: DocLine): boolean => nameOf(line) === 'description';

/**
 * The lines that are the header's in a block that runs on into the first function's doc.
 * `isMarked` tells the lines that are the header's by their marker, and `isUsage` the script's usage line.
 */
export function headerPartOf(
  lines: readonly DocLine[],
  settings: DocSettings,
  { isMarked, isUsage }: Record<'isMarked' | 'isUsage', (line: DocLine) => boolean>,
): Set<DocLine> {
  const header = new Set<DocLine>();
  const lastFileLine = lines.findLastIndex((line) => isMarked(line) || hasFileTag(line));
  if (lastFileLine === -1) return header;
  // In Doxygen, functions have `@brief` and `@author` too.
  const isFunctions = lines.some(nameOf) && !lines.some((line) => nameOf(line) === 'file');
  if (isFunctions && recognise(lines, settings, true).traits.isFreeForm) return header;
  const [first, second] = lines.filter(opensDescription);
  let inHeader = true;
  let inOverview = false;
  for (const [index, line] of lines.entries()) {
    const isTag = nameOf(line) !== undefined;
    if (isTag) inOverview = line === first && second !== undefined;
    if (isMarked(line) || hasFileTag(line) || inOverview || isUsage(line)) inHeader = true;
    else if (isTag || (index > lastFileLine && /^\S/.test(line.text))) inHeader = false;
    if (inHeader) header.add(line);
  }
  return header;
}

export interface SectionPart {
  start: number;
  title: string;
  description: string;
  lines: ReadonlySet<DocLine>;
}

/** A block's `@section`, with the description that follows it unless a function needs that. */
export function sectionPartOf(lines: readonly DocLine[], beforeFunction: boolean): SectionPart | undefined {
  if (!lines.some((line) => line.text.startsWith('@section'))) return undefined;
  const { tags } = splitShdoc(lines);
  const index = tags.findIndex((tag) => tag.name === 'section' && tag.value !== '');
  const [section, next] = [tags[index], tags[index + 1]];
  if (!section) return undefined;
  const part = { start: section.start, title: section.value };
  const isOwn =
    next?.name === 'description' &&
    (!beforeFunction || tags.slice(index + 2).some((tag) => tag.name === 'description'));
  return isOwn
    ? { ...part, description: fullText(next), lines: new Set([section.line, ...section.more, next.line, ...next.more]) }
    : { ...part, description: '', lines: new Set([section.line]) };
}

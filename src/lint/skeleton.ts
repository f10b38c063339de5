import type { ConventionName, Doc, DocLine } from '../doc/model.js';
import { PLACEHOLDER } from '../conventions/tags.js';
import { scriptName } from './inferred-facts.js';

export function headerSkeleton(
  fileName: string,
  convention: ConventionName | 'rbenv',
  usage: string | undefined,
): string[] {
  const description =
    convention === 'shdoc'
      ? [`# @file ${scriptName(fileName)}`, `# @brief ${PLACEHOLDER}`]
      : convention === 'rbenv'
        ? [`# Summary: ${PLACEHOLDER}`]
        : [`# ${PLACEHOLDER}: describe this file.`];
  return usage === undefined ? description : [...description, '#', `# ${usage}`];
}

const TAGGED_PLACEHOLDER =
  /^\s*(?:@\w+|Summary:)(?:\s+(?:[-$<|]\S*|\d+|string|array|\w+(?=\s+(?:string|array)\s)))*\s+TODO(?:$|: (?:\w+|\.\.\.)(?:$| \(default: )| \(default: )/;
const ENTRY_PLACEHOLDER =
  /^\s*(?:[-$\d]\S*|STDOUT|STDERR)(?: \S+){0,6} - TODO(?:$|: \w+(?:$| \(default: )| \(default: )|^TODO: describe this (?:function|file)\.?$/;

/** The first line that still holds a skeleton's placeholder. An author's own "TODO: handle spaces" is none. */
export function placeholderLine(doc: Doc): DocLine | undefined {
  if (doc.description === PLACEHOLDER && doc.tags.every((tag) => tag.name !== 'description'))
    return doc.lines.find((line) => line.text.trim() === PLACEHOLDER);
  return doc.lines.find(
    ({ text }) =>
      text.includes(PLACEHOLDER) &&
      text.length < 400 &&
      (TAGGED_PLACEHOLDER.test(text) || ENTRY_PLACEHOLDER.test(text)),
  );
}

export const isFinished = (doc: Doc | undefined): boolean => doc !== undefined && placeholderLine(doc) === undefined;

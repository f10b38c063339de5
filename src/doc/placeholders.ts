/** The words that a fix leaves for the author to replace. */
import type { Doc, DocLine, Fact } from './model.js';

export const PLACEHOLDER = 'TODO';

/** Where no tag says what is missing, the placeholder does. */
export function placeholderSentence(isHeader: boolean): string {
  return `${PLACEHOLDER}: describe this ${isHeader ? 'file' : 'function'}.`;
}

const OPEN_USAGE = /^\s{0,8}Usage: \S+(?: \S+){0,3} TODO$/;

/** Whether it is the usage line that a fix writes where the code does not make the arguments certain. */
export const isOpenUsage = (text: string): boolean => text.endsWith(PLACEHOLDER) && OPEN_USAGE.test(text);

/** `TODO`, with what the code tells about an argument. */
export function argumentPlaceholder({ name, fallback }: Extract<Fact, { kind: 'argument' }>): string {
  return `${PLACEHOLDER}${name === undefined ? '' : `: ${name}`}${fallback === undefined ? '' : ` (default: ${fallback})`}`;
}

const SENTENCE = /TODO: describe this (?:function|file)\.?$/;
const ENTRY_TEXT = /^TODO(?:: (?:\w+|\.\.\.))?(?:$| \(default: )/;
/** What a fix writes between a tag and its text: options, a position, a code, a name, a type. */
const TAG_LABELS = /^(?:(?:[-$<|=:.]\S*|[A-Z\d_]+) +){0,12}(?:\w+ )?(?:(?:string|array) )?$/;
const ROW_LABEL = /^\s*(?:(?:[-$\d]\S*|STDOUT|STDERR|ARG\d*)(?: \S+){0,6}(?: [-=] |: | {2,40})|Summary: )$/;
const LONGEST_LINE = 400;

function holdsPlaceholder(text: string, label: RegExp): boolean {
  const index = text.indexOf(PLACEHOLDER);
  return index !== -1 && ENTRY_TEXT.test(text.slice(index)) && label.test(text.slice(0, index));
}

/** The first line that still holds a placeholder. An author's own "TODO: handle spaces" is none. */
export function placeholderLine(doc: Doc): DocLine | undefined {
  const candidates = doc.lines.filter(
    ({ text, isSample }) => text.includes(PLACEHOLDER) && text.length < LONGEST_LINE && !isSample,
  );
  if (candidates.length === 0) return undefined;
  const values = new Map(doc.tags.map(({ line, value }) => [line, value]));
  return candidates.find(
    (line) =>
      SENTENCE.test(line.text) ||
      isOpenUsage(line.text) ||
      (doc.description === PLACEHOLDER && line.text.trim() === PLACEHOLDER) ||
      holdsPlaceholder(values.get(line) ?? '', TAG_LABELS) ||
      holdsPlaceholder(line.text, ROW_LABEL),
  );
}

export const isFinished = (doc: Doc | undefined): boolean => doc !== undefined && placeholderLine(doc) === undefined;

/** Whether a fix wrote the doc, and its author has not yet said what it is about. */
export function isSkeleton({ description, fields }: Doc): boolean {
  return [description, fields.brief ?? ''].some(
    (text) =>
      text.includes(PLACEHOLDER) &&
      text
        .split('\n')
        .some((line) => line === PLACEHOLDER || line === `Summary: ${PLACEHOLDER}` || SENTENCE.test(line)),
  );
}

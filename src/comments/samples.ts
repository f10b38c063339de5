/** Finds the lines of a comment that are shown as they are: fenced samples, and what is indented below "Example". */
import type { DocLine } from '../doc/model.js';
import { anyOf } from '../text/patterns.js';
import { indentOf } from '../text/strings.js';

const EXAMPLE_HEADING = anyOf(
  { tag: /^\s*[@\\]example\b/, title: /^\W{0,6}(?:for |usage )?examples?(?: usage)?\W{0,4}$/ },
  'i',
);
const FENCE = /^\s*(?:(?<backticks>```+)[\w -]*|[@\\](?<end>end)?code(?:\{[.\w]*\})?)$/;

/** The index of the line that closes a fence which opens at `index`. */
function fenceEnd(lines: readonly DocLine[], index: number): number | undefined {
  const opening = FENCE.exec(lines[index]?.text ?? '')?.groups;
  if (!opening || opening.end) return undefined;
  for (let at = index + 1, line = lines[at]; line; line = lines[++at]) {
    const closing = FENCE.exec(line.text)?.groups;
    if (opening.backticks ? closing?.backticks : closing?.end) return at;
    // Another opening, so the search stays linear.
    if (closing && !opening.backticks && !closing.backticks) break;
  }
  return undefined;
}

export function markSamples(lines: readonly DocLine[]): void {
  let exampleMargin = Infinity;
  for (let index = 0, line = lines[0]; line; line = lines[++index]) {
    const { text } = line;
    if (text === '') continue;
    if (exampleMargin < Infinity && indentOf(text) > exampleMargin) {
      line.isSample = true;
      continue;
    }
    const end = text.includes('```') || text.includes('code') ? fenceEnd(lines, index) : undefined;
    if (end === undefined) {
      exampleMargin =
        (text.includes('xample') || text.includes('XAMPLE')) && text.length < 80 && EXAMPLE_HEADING.test(text)
          ? indentOf(text)
          : Infinity;
    } else {
      for (const inner of lines.slice(index + 1, end)) inner.isSample = true;
      index = end;
    }
  }
}

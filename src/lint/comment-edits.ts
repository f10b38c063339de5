/** The edits that rules build their fixes from. */
import type { FunctionEntry } from '../comments/ownership.js';
import type { ShellFile } from '../comments/shell-file.js';
import { additionsTo } from '../conventions/additions.js';
import { draftOf } from '../conventions/draft.js';
import type { Addition, Doc, DocLine, Fact } from '../doc/model.js';
import type { Comment } from '../shell/syntax.js';
import type { Edit } from '../text/edits.js';
import { append } from '../text/group-by.js';
import { once } from '../text/once.js';
import { indentOf } from '../text/strings.js';

const asComment = (line: string): string => line.replace(/[\r\n]/g, ' ');

/** Comment lines at an indentation, each with its line end. */
export const commentText = (indent: string, lines: readonly string[]): string =>
  lines.map((line) => `${indent}${asComment(line)}\n`).join('');

export function insertAfter({ text }: ShellFile, { after, lines }: Addition): Edit[] {
  const followsCode = after.lineStart > 0 && text[after.lineStart - 1] !== '\n';
  if (after.marker === '' || followsCode) return [];
  const indent = text.slice(after.lineStart, after.start);
  return [{ start: after.end, end: after.end, text: `\n${commentText(indent, lines).slice(0, -1)}` }];
}

const COMMAND_DIRECTIVE = /^\s*(?:shellcheck\s+(?!shell=)|shdoclint\W+disable=|bats\s|eslint-disable-next-line)/;

/** Directives that apply to the command below them stay next to it. */
export const isCommandDirective = (line: DocLine): boolean =>
  line.kind === 'noise' && COMMAND_DIRECTIVE.test(line.text);

const DEEPEST_INDENT = 200;

/** No doc can go where the function does not start its line, or follows a `\`. */
export function hasRoomForDoc({ text, lines, blocks }: ShellFile, { definition, anchor }: FunctionEntry): boolean {
  const lineStart = lines.startOf(lines.lineOf(definition.start));
  if (definition.start - lineStart > DEEPEST_INDENT || text.slice(lineStart, definition.start).trim() !== '')
    return false;
  return (
    !text.slice(anchor, lineStart).includes('\\\n') && !(text.endsWith('\\\n', anchor) && !blocks.touching(anchor))
  );
}

/** Puts a doc above a function that has room for one. `standsApart` asks for a blank line between the two. */
export function insertDoc(
  file: ShellFile,
  { definition, anchor }: FunctionEntry,
  lines: string[],
  standsApart: boolean,
): Edit {
  const above = file.blocks.touching(anchor)?.lines ?? [];
  // Before the first command a ShellCheck directive covers the whole file, and is best left at the top.
  const opensFile = definition.start <= file.owners.preambleEnd;
  const kept = opensFile ? above.length : above.findLastIndex((line) => !isCommandDirective(line)) + 1;
  const start = above[kept]?.lineStart ?? anchor;
  const indent = file.text.slice(anchor, anchor + indentOf(file.text.slice(anchor, definition.start + 1)));
  // Set apart from commented-out code or a notice, which would otherwise become part of the doc.
  const followsOther =
    above.slice(0, kept).some((line) => line.kind === 'code') ||
    (above.length > 3 && kept === above.length && !above.some(isCommandDirective));
  // Above the first command, a comment that stands apart would be the header.
  const gap = standsApart && !opensFile && above.length === 0 ? '\n' : '';
  const text = commentText(indent, lines) + gap;
  // At the end of the line above, it meets a new header, so that one waits for the other and they share a blank line.
  return followsOther
    ? { start: start - 1, end: start - 1, text: `\n\n${text.slice(0, -1)}` }
    : { start, end: start, text };
}

const OPENING_BRACE = /\{[ \t]*\n(?:[ \t]*\n)?(?<indent>[ \t]*)/y;

/** Puts a doc at the start of a body, with a blank line below it. Absent unless the brace ends its line. */
export function insertInBody({ text }: ShellFile, { definition }: FunctionEntry, lines: string[]): Edit | undefined {
  OPENING_BRACE.lastIndex = definition.bodyStart;
  const match = OPENING_BRACE.exec(text);
  if (!match) return undefined;
  const indent = match.groups?.indent ?? '';
  const start = definition.bodyStart + match[0].length - indent.length;
  return { start, end: start, text: `${commentText(indent, lines)}\n` };
}

/** The edits that add the entries of `draft` to a doc. */
export function addEntries(file: ShellFile, doc: Doc, draft: Doc): Edit[] {
  const byLine = new Map<DocLine, string[]>();
  for (const { after, lines } of additionsTo(doc, draft)) for (const line of lines) append(byLine, after, line);
  return [...byLine].flatMap(([after, lines]) => insertAfter(file, { after, lines }));
}

/** Placing a fact costs a pass over the doc. No real doc lacks this many, and adding only some would leave work for a second run. */
const MAX_ADDED_FACTS = 200;

/** One fix for all that a doc lacks of one kind, which its findings share. */
export function addFacts(file: ShellFile, doc: Doc, facts: readonly Fact[]): () => Edit[] {
  return once(() => (facts.length > MAX_ADDED_FACTS ? [] : addEntries(file, doc, draftOf(facts))));
}

/** Removes a comment, and its line if nothing else is on it. */
export function removeComment({ text }: ShellFile, { lineStart, end, ownLine }: Comment): Edit {
  if (!ownLine) return { start: lineStart, end, text: '' };
  return end < text.length
    ? { start: lineStart, end: end + 1, text: '' }
    : { start: Math.max(0, lineStart - 1), end, text: '' };
}

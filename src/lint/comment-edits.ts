/** The edits that rules build their fixes from. */
import { CONVENTIONS } from '../conventions/index.js';
import type { Addition, Doc, DocLine, Fact } from '../doc/model.js';
import type { FunctionEntry } from '../comments/ownership.js';
import type { ShellFile } from '../comments/shell-file.js';
import type { Comment } from '../shell/syntax.js';
import type { Edit } from '../text/edits.js';
import { once } from '../text/once.js';

const asComment = (line: string): string => line.replace(/[\r\n]/g, ' ');

export function insertAfter({ text }: ShellFile, { after, lines }: Addition): Edit[] {
  if (after.marker === '') return [];
  const indent = text.slice(after.lineStart, after.start);
  return [{ start: after.end, end: after.end, text: lines.map((line) => `\n${indent}${asComment(line)}`).join('') }];
}

/** Directives that apply to the command below them stay next to it. */
function isCommandDirective(line: DocLine): boolean {
  return (
    line.kind === 'noise' &&
    /^\s*(?:shellcheck\s+(?!shell=)|shdoclint\W+disable=|bats\s|eslint-disable-next-line)/.test(line.text)
  );
}

/** Puts a doc above a function. None can go where the function does not start its line, or follows a `\`. */
export function insertDoc(file: ShellFile, { definition, anchor }: FunctionEntry, lines: () => string[]): Edit[] {
  const { text } = file;
  const lineStart = file.lines.startOf(file.lines.lineOf(definition.start));
  if (definition.start - lineStart > 200 || text.slice(lineStart, definition.start).trim() !== '') return [];
  if (
    text.slice(anchor, lineStart).includes('\\\n') ||
    (text.startsWith('\\\n', anchor - 2) && !file.blocks.touching(anchor))
  )
    return [];
  const above = file.blocks.touching(anchor)?.lines ?? [];
  // Before the first command a ShellCheck directive covers the whole file, and is best left at the top.
  const kept =
    definition.start <= file.owners.preambleEnd
      ? above.length
      : above.findLastIndex((line) => !isCommandDirective(line)) + 1;
  const start = above[kept]?.lineStart ?? anchor;
  const indent = /^[ \t]*/.exec(text.slice(anchor, definition.start))?.[0] ?? '';
  // Set apart from commented-out code or a notice, which would otherwise become part of the doc.
  const separator =
    above.slice(0, kept).some((line) => line.kind === 'code') ||
    (above.length > 3 && kept === above.length && !above.some(isCommandDirective))
      ? '\n'
      : '';
  return [
    {
      start,
      end: start,
      text:
        separator +
        lines()
          .map((line) => `${indent}${asComment(line)}\n`)
          .join(''),
    },
  ];
}

/** Puts a header below the shebang, modelines and notices that open a file, with a blank line after it. */
export function insertHeader(file: ShellFile, lines: readonly string[]): Edit[] {
  const { text } = file;
  const opening = file.blocks.all.filter((block) => block.start < (file.script.body[0]?.start ?? Infinity));
  let last: DocLine | undefined;
  for (const block of opening) {
    const firstOther = block.lines.findIndex(
      (line) =>
        (line.kind === 'text' && block.end + 1 === file.functions[0]?.anchor) ||
        /^shdoclint\W+disable=/.test(line.text),
    );
    const own = firstOther === -1 ? block.lines : block.lines.slice(0, firstOther);
    last =
      (firstOther === -1 && own.some((line) => line.kind === 'noise')
        ? own.findLast((line) => line.kind !== 'code')
        : own.findLast((line) => line.kind === 'noise')) ?? last;
    if (firstOther !== -1) break;
  }
  const header = lines.map(asComment).join('\n');
  if (!last) return [{ start: 0, end: 0, text: header + (text.startsWith('\n') ? '\n' : '\n\n') }];
  const before = last.start === 0 && last.text.startsWith('!') ? '\n' : '\n\n';
  return [{ start: last.end, end: last.end, text: before + header + (text.startsWith('\n\n', last.end) ? '' : '\n') }];
}

/** Placing a fact costs a pass over the doc. No real doc lacks this many, and adding only some would leave work for a second run. */
const MAX_ADDED_FACTS = 200;

/** One fix for all that a doc lacks of one kind, which its findings share. */
export function addFacts(file: ShellFile, doc: Doc, facts: readonly Fact[]): () => Edit[] {
  return once(() => {
    const byLine = new Map<DocLine, string[]>();
    for (const { after, lines } of CONVENTIONS[doc.convention].add(doc, facts.length > MAX_ADDED_FACTS ? [] : facts))
      byLine.set(after, [...(byLine.get(after) ?? []), ...lines]);
    return [...byLine].flatMap(([after, lines]) => insertAfter(file, { after, lines }));
  });
}

/** Removes a comment, and its line if nothing else is on it. */
export function removeComment({ text }: ShellFile, { lineStart, end, ownLine }: Comment): Edit {
  if (!ownLine) return { start: lineStart, end, text: '' };
  return end < text.length
    ? { start: lineStart, end: end + 1, text: '' }
    : { start: Math.max(0, lineStart - 1), end, text: '' };
}

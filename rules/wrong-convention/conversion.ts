/** Rewrites a function's doc in the configured convention, if that loses no word and leaves no fault. */
import { Blocks } from '../../src/comments/blocks.js';
import type { FunctionEntry } from '../../src/comments/ownership.js';
import type { ShellFile } from '../../src/comments/shell-file.js';
import { withMarker } from '../../src/conventions/additions.js';
import type { Convention } from '../../src/conventions/convention.js';
import { conventionOf, isAccepted, readDoc } from '../../src/conventions/index.js';
import { hasForeignTags, keepsWords, versionsOf, writeDoc } from '../../src/conventions/rewrite.js';
import type { Doc } from '../../src/doc/model.js';
import { commentText } from '../../src/lint/comment-edits.js';
import { type Place, argumentFacts } from '../../src/lint/inferred-facts.js';
import { parse } from '../../src/shell/parse.js';
import type { Span } from '../../src/shell/syntax.js';
import type { Edit } from '../../src/text/edits.js';
import { blankLines } from '../../src/text/lines.js';
import { spanAt } from '../../src/text/spans.js';

/** Whether comment lines, read back, are a doc in the wanted convention with all the old words, and no fault but what a fix mends. */
function holds(file: ShellFile, entry: FunctionEntry, doc: Doc, comment: readonly string[]): boolean {
  const { settings } = file;
  const lines = new Blocks(parse(`\n${commentText('', comment)}`)).all[0]?.docLines ?? [];
  const result = readDoc(lines, settings);
  return (
    lines.length > 0 &&
    isAccepted(result, settings, () => file.scopeOf(entry).takesArguments) &&
    (result.convention !== settings.convention ||
      conventionOf(result)
        .faults(result, { settings, isHeader: false })
        .every(({ edit }) => edit)) &&
    keepsWords(doc, entry.name, comment)
  );
}

function rewritten(place: Place, entry: FunctionEntry, doc: Doc, wanted: Convention): string[] | undefined {
  const { file } = place;
  const writing = { name: entry.name, isHeader: false, models: [], ownTags: file.settings.tags };
  return versionsOf(doc, argumentFacts(place, entry.definition))
    .map((version) => writeDoc(wanted, version, writing).map((line) => withMarker(wanted.marker, line)))
    .find((comment) => holds(file, entry, doc, comment));
}

/** The doc's lines, the rulers and blank lines among them, and a frame that is its convention's. Directives and notices stay. */
function spansToRemove(file: ShellFile, entry: FunctionEntry, doc: Doc): { spans: Span[]; keepsFrame: boolean } {
  const [start, end] = [doc.lines[0]?.start ?? 0, doc.lines.at(-1)?.end ?? 0];
  const own = new Set(doc.lines);
  const lines = [...new Set(doc.lines.map((line) => spanAt(file.blocks.all, line.start)))].flatMap(
    (block) => block?.lines ?? [],
  );
  const isFrame = (line: Span): boolean => line.end < start || line.start > end;
  const rulers = lines.filter((line) => line.kind === 'ruler');
  const keepsFrame = conventionOf(doc).ruler === undefined && rulers.some(isFrame);
  const removed = [...own, ...rulers.filter((line) => !(keepsFrame && isFrame(line)))];
  const spans = removed.map((line) => ({ start: line.lineStart, end: line.end + 1 }));
  return {
    spans: [...spans, ...blankLines(file.lines, start, entry.anchor)].sort((a, b) => a.start - b.start),
    keepsFrame,
  };
}

export function conversion(place: Place, entry: FunctionEntry, doc: Doc, wanted: Convention): Edit[] {
  const { file } = place;
  const [first] = doc.lines;
  // A block that is the header as well would leave the file without one.
  if (!first || first === file.header?.lines[0] || hasForeignTags(doc)) return [];
  // A mistyped tag is mended first, so that its text lands where it was meant to.
  const mends = conventionOf(doc)
    .faults(doc, { settings: file.settings, isHeader: false })
    .flatMap(({ kind, edit }) => (kind === 'unknown' && edit) || []);
  if (mends.length > 0) return mends;
  const comment = rewritten(place, entry, doc, wanted);
  if (!comment) return [];
  const { spans, keepsFrame } = spansToRemove(file, entry, doc);
  const frame = wanted.ruler === undefined || keepsFrame ? [] : [wanted.ruler];
  const text = commentText(file.text.slice(first.lineStart, first.start), [...frame, ...comment, ...frame]);
  return spans.map((span) => ({ ...span, text: span.start === first.lineStart ? text : '' }));
}

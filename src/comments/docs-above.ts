/** Finds the doc that stands above a function, where its convention wants it. */
import { headerPartOf, isBrief, opensDescription } from '../conventions/block-parts.js';
import { configuredConvention, PROSE, readDoc, recognise, traitsOf } from '../conventions/index.js';
import type { DocLine } from '../doc/model.js';
import type { FunctionDefinition } from '../shell/syntax.js';
import { spanAt } from '../text/spans.js';
import type { Block } from './blocks.js';
import type { Claims } from './claims.js';
import { hasHelpMarker, isScriptUsage, opensAsHeader } from './header.js';
import { offerLooseDoc } from './loose-docs.js';
import { documentationLines } from './noise.js';
import type { FunctionEntry, Source } from './owners.js';

const CONTINUATIONS = ['\\', '||', '&&'];
const MAX_GUARD_LINES = 4;
const MAX_GATHERED_LINES = 200;

/** A definition behind a guard that ends the line above (`exists f ||`) is documented above the guard. */
export function anchorOf({ facts: { script }, lines }: Source, { start }: FunctionDefinition): number {
  let line = lines.lineOf(start);
  for (const top = Math.max(1, line - MAX_GUARD_LINES); line > top; line--) {
    const end = lines.endOf(line - 1);
    if (!CONTINUATIONS.some((token) => script.text.endsWith(token, end)) || spanAt(script.comments, end - 1)) break;
  }
  return lines.startOf(line);
}

const WORD_BREAK = /[\s(),`"]/;

/** A doc above `if ! exists name; then` belongs to the function that the next line defines, if it names it or has tags. */
function blockAboveGuard(claims: Claims, { anchor, name }: FunctionEntry): Block | undefined {
  const { lines, blocks, facts } = claims.source;
  if (!facts.script.text.endsWith('then\n', anchor)) return undefined;
  const block = blocks.touching(lines.startOf(lines.lineOf(anchor - 1)));
  if (!block || claims.inPreamble(block)) return undefined;
  const namesIt = (line: DocLine): boolean => line.text.split(WORD_BREAK, 200).includes(name);
  return block.mayHaveTags || block.docLines.some(namesIt) ? block : undefined;
}

function reachesAcrossGap(claims: Claims, block: Block, below: readonly DocLine[], name: string): boolean {
  const { settings } = claims.source;
  const doc = block.mayHaveTags ? readDoc(block.docLines, settings) : undefined;
  // zshelldoc takes any comment above a function.
  if (!doc || traitsOf(doc).isFreeForm)
    return (
      configuredConvention(settings) === PROSE &&
      below.length === 0 &&
      block.docLines.length > 0 &&
      !claims.isFirstText(block)
    );
  const { allowsGap, gathersParts = false } = traitsOf(doc);
  if (!allowsGap || doc.describes === 'variable') return false;
  if (below.length > 0) {
    const { traits } = recognise(below, settings);
    return gathersParts && !!(traits.gathersParts ?? traits.isFreeForm) && !below.some(opensDescription);
  }
  return (
    gathersParts ||
    !claims.isFirstText(block) ||
    (doc.tags.length > 0 && (doc.usage === '' || doc.usage.includes(name)))
  );
}

/** Gives the header its share of a block before the first command, and returns the function's. */
function shareWithHeader(claims: Claims, block: Block, entry: FunctionEntry): DocLine[] {
  const { fileName, settings } = claims.source;
  const lines = block.docLines;
  const isUsage = (line: DocLine): boolean => isScriptUsage(line, fileName);
  const header = headerPartOf(lines, settings, { isMarked: hasHelpMarker, isUsage });
  if (header.size > 0) {
    claims.runOnHeader = documentationLines([...header]).concat(claims.runOnHeader);
    // Doxygen's `@brief` describes functions too.
    if (header.size === lines.length && lines[0] && isBrief(lines[0])) offerLooseDoc(claims, entry, lines);
    return documentationLines(lines.filter((line) => !header.has(line)));
  }
  // Prose that gives the script's usage may be meant for either, so it serves as both.
  if (lines.some((line) => isUsage(line) && !line.text.split(/\s+/).includes(entry.name)))
    claims.runOnHeader = lines.concat(claims.runOnHeader);
  else if (
    claims.isFirstText(block) &&
    !recognise(lines, settings).traits.fixesMarker &&
    opensAsHeader(block, entry.name, fileName)
  )
    claims.looseHeader = lines;
  return lines;
}

/** Takes a block for a function, and returns the lines that are left for it once the header and sections have theirs. */
function claim(claims: Claims, block: Block, entry: FunctionEntry): DocLine[] {
  claims.owned.add(block);
  const lines = claims.inPreamble(block) ? shareWithHeader(claims, block, entry) : block.docLines;
  return block.mayHaveTags ? claims.withoutSection(lines, true) : lines;
}

export function attachDocAbove(claims: Claims, entry: FunctionEntry): void {
  const { blocks, settings } = claims.source;
  const touching = blocks.touching(entry.anchor) ?? blockAboveGuard(claims, entry);
  let lines = touching ? claim(claims, touching, entry) : [];
  // Only tags are gathered from further up.
  const first = lines.length === 0 || blocks.mayHaveTags ? blocks.above(touching?.start ?? entry.anchor) : undefined;
  for (let above = first; above; above = blocks.above(above.start)) {
    if (above.endsInDeadFunction || lines.length > MAX_GATHERED_LINES) break;
    if (above.docLines.length === 0 && !claims.inPreamble(above)) continue;
    if (!reachesAcrossGap(claims, above, lines, entry.name)) {
      if (lines.length === 0) claims.across.set(above, entry);
      break;
    }
    lines = claim(claims, above, entry).concat(lines);
  }
  if (lines.length > 0) entry.doc = readDoc(lines, settings);
}

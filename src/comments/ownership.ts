/** Decides who owns each comment block: a function, a variable, a section, the header, or nobody. */
import { conventionOf, readDoc } from '../conventions/index.js';
import type { Doc, DocLine } from '../doc/model.js';
import { functionName } from '../shell/facts/scope.js';
import type { FunctionDefinition } from '../shell/syntax.js';
import { Claims } from './claims.js';
import { anchorOf, attachDocAbove } from './docs-above.js';
import { attachInBodies } from './docs-in-bodies.js';
import { readDocstring } from './docstring.js';
import { FreeBlocks } from './free-blocks.js';
import { describesFile } from './header.js';
import { lateHeader } from './late-header.js';
import { attachAboveSetUp, attachAcrossGaps, attachHeader } from './loose-docs.js';
import type { FunctionEntry, Ownership, Source } from './owners.js';

export type { FunctionEntry, Ownership };

function entryOf(source: Source, definition: FunctionDefinition): FunctionEntry {
  const names = definition.names.map((word) => functionName(source.facts.script.text, word));
  const { start, end } = definition.names[0] ?? definition;
  const anchor = anchorOf(source, definition);
  return {
    name: names[0] ?? '',
    names,
    nameSpan: { start, end },
    definition,
    anchor,
    doc: undefined,
    hasDetachedDoc: false,
  };
}

function documentedFunctions(claims: Claims): FunctionEntry[] {
  const { script } = claims.source.facts;
  const functions = script.functions.map((definition) => entryOf(claims.source, definition));
  for (const [index, entry] of functions.entries()) {
    if (entry.anchor !== functions[index - 1]?.anchor) attachDocAbove(claims, entry);
    entry.doc ??= readDocstring(script, entry.definition);
  }
  attachAcrossGaps(claims, functions);
  attachInBodies(claims, functions);
  for (const entry of functions) if (!entry.doc) attachAboveSetUp(claims, entry);
  return functions;
}

/** Adds what the header's tags say further down, as beside the code that handles an option. */
function gatherScattered({ source, owned, preamble }: Claims, header: Doc): void {
  const convention = conventionOf(header);
  if (!convention.traits.scattersHeader) return;
  for (const block of source.blocks.all) {
    if (!block.mayHaveTags || owned.has(block) || block.start < preamble.end) continue;
    const part = convention.read(block.docLines, { settings: source.settings, isHeader: true });
    header.usage = [header.usage, part.usage].filter(Boolean).join('\n');
    for (const option of part.options) header.options.push(option);
    for (const variable of part.environment) header.environment.push(variable);
  }
}

function headerOf(claims: Claims, freeLines: readonly DocLine[]): Doc | undefined {
  const { settings } = claims.source;
  const lines = freeLines.concat(claims.runOnHeader, claims.preamble.lines).sort((a, b) => a.start - b.start);
  if (describesFile(lines)) return readDoc(lines, settings, true);
  const loose = describesFile(claims.looseHeader) ? claims.looseHeader : lateHeader(claims);
  return loose.length === 0 ? undefined : { ...readDoc(loose, settings, true), isLoose: true };
}

export function assignOwners(source: Source): Ownership {
  const claims = new Claims(source);
  const functions = documentedFunctions(claims);
  const { headerLines, variables, detached } = new FreeBlocks(claims, functions);
  const header = headerOf(claims, headerLines);
  if (header) {
    gatherScattered(claims, header);
    attachHeader(claims, functions, header);
  }
  const sections = claims.sections.sort((a, b) => a.start - b.start);
  const { end: preambleEnd, asideEnd } = claims.preamble;
  return { header, preambleEnd, asideEnd, functions, variables, sections, detached };
}

/** Decides who owns each comment block: a function, a variable, a section, the header, or nobody. */
import { type ScriptFacts, functionName } from '../shell/facts/scope.js';
import type { FunctionDefinition, Span } from '../shell/syntax.js';
import type { LineIndex } from '../text/lines.js';
import type { Block, Blocks } from './blocks.js';
import { CONVENTIONS, readDoc, recognise } from '../conventions/index.js';
import { documentsVariable } from '../conventions/shelldoc.js';
import { readDocstring } from './docstring.js';
import { describesFile, hasFileTag, isScriptUsage, readPreamble, splitRunOn } from './header.js';
import type { Doc, DocLine, DocSettings, Tag } from '../doc/model.js';
import { documentationLines } from './noise.js';
import { atTagOf, fullText } from '../conventions/tags.js';

export interface FunctionEntry {
  name: string;
  /** zsh can define several at once. */
  names: string[];
  nameSpan: Span;
  definition: FunctionDefinition;
  /** The start of the line that a doc must touch. */
  anchor: number;
  doc: Doc | undefined;
  /** Whether tags stand above it, cut off by a blank line. */
  hasDetachedDoc: boolean;
}

export interface DetachedDoc {
  doc: Doc;
  tag: Tag;
  /** The function that it would document but for the blank lines. */
  function: FunctionEntry | undefined;
  /** Those blank lines. */
  gaps: Span[];
}

export interface DocumentedVariable extends Span {
  name: string;
  doc: Doc;
}

export interface Section {
  start: number;
  title: string;
  description: string;
}

export interface Ownership {
  header: Doc | undefined;
  /** Where the first real command starts. */
  preambleEnd: number;
  functions: FunctionEntry[];
  variables: DocumentedVariable[];
  sections: Section[];
  detached: DetachedDoc[];
}

interface Source {
  facts: ScriptFacts;
  blocks: Blocks;
  lines: LineIndex;
  fileName: string;
  settings: DocSettings;
}

const SHDOC_FUNCTION_TAGS = ['arg', 'option', 'noargs', 'exitcode', 'set', 'stdin', 'stdout', 'stderr'];

/** The first tag of a block that can only be meant for a function. */
function firstFunctionTag(doc: Doc): Tag | undefined {
  const names = doc.tags.map((tag) => tag.name);
  const isForFunction =
    doc.convention === 'yetus' ||
    (doc.convention === 'shdoc' &&
      names.some((name) => name === 'description' || SHDOC_FUNCTION_TAGS.includes(name))) ||
    (doc.convention === 'shelldoc' &&
      !documentsVariable(doc) &&
      names.some((name) => name === 'Usage' || name === 'Arguments'));
  return isForFunction ? doc.tags[0] : undefined;
}

class Assigner {
  readonly result: Ownership;
  private readonly text: string;
  private readonly owned = new Set<Block>();
  /** The first function below each block that blank lines cut off from it. */
  private readonly across = new Map<Block, FunctionEntry>();
  private anchors: Set<number> | undefined;
  private headerLines: DocLine[] = [];
  private readonly stringHeader: DocLine[];

  constructor(private readonly source: Source) {
    this.text = source.facts.script.text;
    const preamble = readPreamble(source.facts.script);
    this.stringHeader = preamble.lines;
    this.result = {
      header: undefined,
      preambleEnd: preamble.end,
      functions: [],
      variables: [],
      sections: [],
      detached: [],
    };
  }

  assign(): Ownership {
    const { facts, blocks, settings } = this.source;
    let previousAnchor = -1;
    for (const definition of facts.script.functions) {
      const entry = this.entryOf(definition);
      this.result.functions.push(entry);
      if (entry.anchor !== previousAnchor) this.attach(entry);
      entry.doc ??= readDocstring(facts.script, definition);
      previousAnchor = entry.anchor;
    }
    const runOn = this.headerLines;
    this.headerLines = [];
    blocks.all.forEach((block, index) => {
      const inPreamble = block.start < this.result.preambleEnd;
      if (!this.owned.has(block) && (inPreamble || block.mayHaveTags))
        this.placeFreeBlock(block, inPreamble, blocks.all[index + 1]);
    });
    const header = this.headerLines.concat(runOn, this.stringHeader).sort((a, b) => a.start - b.start);
    if (describesFile(header)) this.result.header = readDoc(header, settings, true);
    this.result.sections.sort((a, b) => a.start - b.start);
    return this.result;
  }

  private entryOf(definition: FunctionDefinition): FunctionEntry {
    const names = definition.names.map((word) => functionName(this.text, word));
    const { start, end } = definition.names[0] ?? definition;
    return {
      name: names[0] ?? '',
      names,
      nameSpan: { start, end },
      definition,
      anchor: this.anchorOf(definition),
      doc: undefined,
      hasDetachedDoc: false,
    };
  }

  /** A definition behind a guard that ends the line above (`exists f ||`) is documented above the guard. */
  private anchorOf({ start }: FunctionDefinition): number {
    const { lines, blocks } = this.source;
    let line = lines.lineOf(start);
    const top = Math.max(1, line - 4);
    while (line > top && !blocks.touching(lines.startOf(line))) {
      const end = lines.endOf(line - 1);
      const last = this.text[end - 1];
      if (last !== '\\' && !((last === '|' || last === '&') && this.text[end - 2] === last)) break;
      line--;
    }
    return lines.startOf(line);
  }

  private attach(entry: FunctionEntry): void {
    const { blocks } = this.source;
    const touching = blocks.touching(entry.anchor) ?? this.blockAboveGuard(entry);
    let lines = touching ? this.claim(touching, entry) : [];
    for (
      let above = blocks.above(touching?.start ?? entry.anchor);
      above && !above.endsInDeadFunction;
      above = blocks.above(above.start)
    ) {
      if (above.docLines.length === 0 && above.start >= this.result.preambleEnd) continue;
      if (!this.reachesAcrossGap(above, lines, entry)) {
        if (lines.length === 0) this.across.set(above, entry);
        break;
      }
      lines = this.claim(above, entry).concat(lines);
      if (lines.length > 200) break;
    }
    if (lines.length > 0) entry.doc = readDoc(lines, this.source.settings);
  }

  /** A doc above `if ! exists name; then` belongs to the function that the next line defines, if it names it or has tags. */
  private blockAboveGuard(entry: FunctionEntry): Block | undefined {
    const { lines, blocks } = this.source;
    if (entry.anchor < 5 || !this.text.startsWith('then\n', entry.anchor - 5)) return undefined;
    const block = blocks.touching(lines.startOf(lines.lineOf(entry.anchor - 1)));
    if (!block || block.start < this.result.preambleEnd) return undefined;
    return block.mayHaveTags || block.docLines.some((line) => line.text.split(/[\s(),`"]/, 200).includes(entry.name))
      ? block
      : undefined;
  }

  private reachesAcrossGap(block: Block, below: readonly DocLine[], entry: FunctionEntry): boolean {
    const { settings } = this.source;
    const isFirstText = (): boolean => block.start < this.result.preambleEnd && !this.hasDescriptionAbove(block);
    if (!block.mayHaveTags)
      return settings.convention === 'plain' && below.length === 0 && block.docLines.length > 0 && !isFirstText();
    const doc = readDoc(block.docLines, settings);
    if (!CONVENTIONS[doc.convention].allowsGap || documentsVariable(doc)) return false;
    if (below.length > 0) {
      // Yetus gathers tags until the next function, so one doc may come in parts.
      const continues =
        ['yetus', 'plain'].includes(recognise(below, settings)) &&
        !below.some((line) => atTagOf(line)?.name === 'description');
      return doc.convention === 'yetus' && continues;
    }
    return (
      doc.convention === 'yetus' ||
      !isFirstText() ||
      (doc.tags.length > 0 && (doc.usage === '' || doc.usage.includes(entry.name)))
    );
  }

  private hasDescriptionAbove(block: Block): boolean {
    const first = this.source.blocks.all.find((candidate) => candidate === block || describesFile(candidate.docLines));
    return first !== block || (this.stringHeader[0]?.start ?? Infinity) < block.start;
  }

  /** Takes a block for a function, and returns the lines that are left for it once the header and sections have theirs. */
  private claim(block: Block, entry: FunctionEntry): DocLine[] {
    const { fileName, settings } = this.source;
    this.owned.add(block);
    let lines = block.docLines;
    if (block.start < this.result.preambleEnd) {
      const isDoxygen =
        block.mayHaveTags &&
        recognise(lines, settings, true) === 'plain' &&
        !lines.some((line) => atTagOf(line)?.name === 'file');
      const { header, rest } = isDoxygen ? { header: [], rest: lines } : splitRunOn(lines, fileName);
      // Prose that gives the script's usage may be meant for either, so it serves as both.
      const isShared =
        header.length === 0 &&
        lines.some((line) => isScriptUsage(line, fileName) && !line.text.split(/\s+/).includes(entry.name));
      this.headerLines = (isShared ? lines : header).concat(this.headerLines);
      lines = rest;
    }
    return block.mayHaveTags ? this.withoutSection(lines, true) : lines;
  }

  /** Takes `@section` and the description that follows it out of a block. */
  private withoutSection(lines: DocLine[], beforeFunction: boolean): DocLine[] {
    if (!lines.some((line) => line.text.startsWith('@section'))) return lines;
    const { tags } = CONVENTIONS.shdoc.read(lines, this.source.settings);
    const index = tags.findIndex((tag) => tag.name === 'section' && tag.value !== '');
    const [section, next] = [tags[index], tags[index + 1]];
    if (!section) return lines;
    const isOwn =
      next?.name === 'description' &&
      (!beforeFunction || tags.slice(index + 2).some((tag) => tag.name === 'description'));
    const description = isOwn ? next : undefined;
    this.result.sections.push({
      start: section.start,
      title: section.value,
      description: description ? fullText(description) : '',
    });
    const taken = new Set([
      section.line,
      ...(description ? [...section.more, description.line, ...description.more] : []),
    ]);
    return documentationLines(lines.filter((line) => !taken.has(line)));
  }

  private placeFreeBlock(block: Block, inPreamble: boolean, next: Block | undefined): void {
    const lines = block.mayHaveTags ? this.withoutSection(block.docLines, false) : block.docLines;
    if (lines.length === 0 || (block.mayHaveTags && block.endsInDeadFunction)) return;
    const doc = block.mayHaveTags ? readDoc(lines, this.source.settings, inPreamble) : undefined;
    if (doc && documentsVariable(doc) && this.placeVariable(block, doc)) return;
    const tag = doc && firstFunctionTag(doc);
    const below = this.across.get(block);
    if (inPreamble && (!doc || !tag ? this.continuesHeader(block, lines) : this.isTaggedHeader(doc, below))) {
      for (const line of lines) this.headerLines.push(line);
    } else if (doc && tag && !this.describesSection(doc, block) && !this.describesVariable(doc, block)) {
      if (next?.endsInDeadFunction && next.docLines.length === 0 && this.source.blocks.above(next.start) === block)
        return;
      const owner = below && !below.doc ? below : undefined;
      if (owner) owner.hasDetachedDoc = true;
      this.result.detached.push({
        doc,
        tag,
        function: owner,
        gaps: owner ? this.blankLines(block.end + 1, owner.anchor) : [],
      });
    }
  }

  private blankLines(start: number, end: number): Span[] {
    return [...this.text.slice(start, end).matchAll(/^[ \t]*\n/gm)].map(({ 0: line, index }) => ({
      start: start + index,
      end: start + index + line.length,
    }));
  }

  /** After the first description, a comment that touches a command is about that command. */
  private continuesHeader(block: Block, lines: readonly DocLine[]): boolean {
    const touchesCode = /^\n[ \t]*\S/.test(this.text.slice(block.end, block.end + 80));
    if (!touchesCode || !describesFile(this.headerLines)) return true;
    return lines.some(
      (line) => line.marker === '#/' || hasFileTag(line) || /^\s*(?:usage|synopsis|summary|options)\b/i.test(line.text),
    );
  }

  /** A script may describe itself, and its own arguments, with a function's tags. */
  private isTaggedHeader(doc: Doc, below: FunctionEntry | undefined): boolean {
    if (doc.lines.some(hasFileTag)) return true;
    const hasOverview = describesFile(this.headerLines.filter((line) => !hasFileTag(line)));
    if (!doc.tags.some((tag) => SHDOC_FUNCTION_TAGS.includes(tag.name)) && doc.convention === 'shdoc')
      return !hasOverview;
    return !below || this.source.facts.topLevel.takesArguments;
  }

  /** A `@description` in the block after a bare `@section` is the section's. */
  private describesSection(doc: Doc, block: Block): boolean {
    const section = this.result.sections.at(-1);
    const above = this.source.blocks.above(block.start);
    if (!section || !above || section.start < above.start || section.description !== '' || doc.tags.length > 1)
      return false;
    section.description = doc.description;
    return true;
  }

  /** A lone `@description` above an assignment is the variable's, unless the assignment came between it and its function. */
  private describesVariable(doc: Doc, block: Block): boolean {
    if (doc.convention !== 'shdoc' || doc.tags.some((tag) => SHDOC_FUNCTION_TAGS.includes(tag.name))) return false;
    const { lines } = this.source;
    this.anchors ??= new Set(this.result.functions.map((entry) => entry.anchor));
    return !this.anchors.has(lines.startOf(lines.lineOf(block.end) + 2)) && this.placeVariable(block, doc);
  }

  private placeVariable(block: Block, doc: Doc): boolean {
    const match =
      /^(\s*(?:(?:export|readonly|local|declare|typeset)\s+(?:-\w+\s+)*)?)(\w+)(?=\+?=|(?<=\w \w+)\s*(?:\n|$))/.exec(
        this.text.slice(block.end, block.end + 400),
      );
    if (!match?.[2]) return false;
    const start = block.end + (match[1]?.length ?? 0);
    this.result.variables.push({ start, end: start + match[2].length, name: match[2], doc });
    return true;
  }
}

export function assignOwners(source: Source): Ownership {
  return new Assigner(source).assign();
}

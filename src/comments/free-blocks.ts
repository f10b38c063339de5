/** Places the blocks that no function owns: in the header, with a variable or a section, or nowhere. */
import { hasFileTag } from '../conventions/block-parts.js';
import { readDoc } from '../conventions/index.js';
import type { Doc, DocLine } from '../doc/model.js';
import { DECLARATIONS } from '../shell/facts/variable-index.js';
import type { Command, Script, Span } from '../shell/syntax.js';
import { callOf, commandsHolding } from '../shell/walk.js';
import { literal, source, splitAssignment } from '../shell/words.js';
import { blankLines } from '../text/lines.js';
import type { Block } from './blocks.js';
import type { Claims } from './claims.js';
import { describesFile, isHeaderLine } from './header.js';
import type { DetachedDoc, DocumentedVariable, FunctionEntry } from './owners.js';
import { speaksOfGroup, textsOf } from './wording.js';

type Name = Span & { name: string };

/** The variable or alias that a command defines: `A=1`, `export A`, `: "${A:=1}"` or `alias a=b`. */
function definedBy({ text }: Script, command: Command | undefined): Name | undefined {
  if (command?.kind !== 'simple') return undefined;
  const { name: keyword = '', args } = callOf(text, command);
  const [parameter] = keyword === ':' ? (args[0]?.expansions ?? []) : [];
  if (parameter?.kind === 'parameter')
    return { start: parameter.nameEnd - parameter.name.length, end: parameter.nameEnd, name: parameter.name };
  const declares = DECLARATIONS.has(keyword) || keyword === 'alias';
  const word = declares ? args.find((each) => !literal(text, each)?.startsWith('-')) : command.assignments[0];
  if (!word) return undefined;
  const name = splitAssignment(text, word)?.name ?? source(text, word).split('=', 1).join('');
  return { start: word.start, end: word.start + name.length, name };
}

const NEXT_CHARACTER = /\S/g;

export class FreeBlocks {
  readonly headerLines: DocLine[] = [];
  readonly variables: DocumentedVariable[] = [];
  readonly detached: DetachedDoc[] = [];
  private readonly script: Script;
  private hasDescription = false;
  /** Whether the header says what the file is for in more than file tags. */
  private hasOverview = false;
  private undocumentedAnchors: Set<number> | undefined;

  constructor(
    private readonly claims: Claims,
    private readonly functions: readonly FunctionEntry[],
  ) {
    this.script = claims.source.facts.script;
    const { all } = claims.source.blocks;
    for (const [index, block] of all.entries())
      if (!claims.owned.has(block) && (block.mayHaveTags || claims.inPreamble(block)))
        this.place(block, all[index + 1]);
  }

  private place(block: Block, next: Block | undefined): void {
    const { claims } = this;
    const inPreamble = claims.inPreamble(block);
    const lines = block.mayHaveTags ? claims.withoutSection(block.docLines, false) : block.docLines;
    if (lines.length === 0 || (block.mayHaveTags && block.endsInDeadFunction)) return;
    const doc = block.mayHaveTags ? readDoc(lines, claims.source.settings, inPreamble) : undefined;
    if (doc?.describes === 'variable' && this.placeVariable(block, doc)) return;
    if (doc?.describes === 'call' || doc?.describes === 'definition') this.placeTagged(block, doc, next);
    else if (inPreamble && this.continuesHeader(block, lines)) this.addToHeader(lines);
  }

  private placeTagged(block: Block, doc: Doc, next: Block | undefined): void {
    const { claims } = this;
    const below = claims.across.get(block);
    if (claims.inPreamble(block) && this.isTaggedHeader(block, doc, below)) {
      this.addToHeader(doc.lines);
      return;
    }
    const owner = below && !below.doc ? below : undefined;
    if (this.describesSection(block, doc) || this.describesVariable(block, doc) || this.describesGroup(block, doc))
      return;
    const isForDeadFunction =
      next?.endsInDeadFunction && next.docLines.length === 0 && claims.source.blocks.above(next.start) === block;
    const [tag] = doc.tags;
    if (isForDeadFunction || !tag) return;
    if (owner) owner.hasDetachedDoc = true;
    this.detached.push({
      doc,
      tag,
      function: owner,
      gaps: owner ? blankLines(claims.source.lines, block.end, owner.anchor) : [],
    });
  }

  private addToHeader(lines: readonly DocLine[]): void {
    for (const line of lines) this.headerLines.push(line);
    this.hasDescription ||= describesFile(lines);
    this.hasOverview ||= lines.some((line) => describesFile([line]) && !hasFileTag(line));
  }

  private nextCharacter({ end }: Block): number {
    NEXT_CHARACTER.lastIndex = end;
    return NEXT_CHARACTER.exec(this.script.text)?.index ?? this.script.text.length;
  }

  private touchesCode(block: Block): boolean {
    const { text } = this.script;
    const next = this.nextCharacter(block);
    return next < text.length && text.lastIndexOf('\n', next) === block.end;
  }

  /** After the first description, a comment that touches a command is about that command. */
  private continuesHeader(block: Block, lines: readonly DocLine[]): boolean {
    return !this.hasDescription || !this.touchesCode(block) || lines.some(isHeaderLine);
  }

  /** A script may describe itself, and its own arguments, with a function's tags. */
  private isTaggedHeader(block: Block, doc: Doc, below: FunctionEntry | undefined): boolean {
    if (doc.lines.some(hasFileTag)) return true;
    if (doc.describes === 'call') return !below || this.claims.source.facts.topLevel.takesArguments;
    return !this.hasOverview && !(this.hasDescription && this.touchesCode(block) && this.variableBelow(block));
  }

  /** A description in the block after a bare section title is the section's. */
  private describesSection(block: Block, doc: Doc): boolean {
    const section = this.claims.sections.at(-1);
    const above = this.claims.source.blocks.above(block.start);
    if (!section || !above || section.start < above.start || section.description !== '' || doc.tags.length > 1)
      return false;
    section.description = doc.description;
    return true;
  }

  private describesGroup(block: Block, doc: Doc): boolean {
    return doc.describes === 'definition' && !this.touchesCode(block) && speaksOfGroup(textsOf(doc.lines));
  }

  /** A lone description above an assignment is the variable's, unless the assignment came between it and its function. */
  private describesVariable(block: Block, doc: Doc): boolean {
    const { lines } = this.claims.source;
    this.undocumentedAnchors ??= new Set(this.functions.flatMap((entry) => (entry.doc ? [] : entry.anchor)));
    const isBetween = this.undocumentedAnchors.has(lines.startOf(lines.lineOf(block.end) + 2));
    return doc.describes === 'definition' && !isBetween && this.placeVariable(block, doc);
  }

  private variableBelow(block: Block): Name | undefined {
    const start = this.nextCharacter(block);
    return definedBy(
      this.script,
      commandsHolding(this.script.body, start).findLast((command) => command.start === start),
    );
  }

  private placeVariable(block: Block, doc: Doc): boolean {
    const variable = this.variableBelow(block);
    if (variable) this.variables.push({ ...variable, doc });
    return variable !== undefined;
  }
}

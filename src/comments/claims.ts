import { sectionPartOf } from '../conventions/block-parts.js';
import type { DocLine } from '../doc/model.js';
import { once } from '../text/once.js';
import type { Block } from './blocks.js';
import { describesFile } from './header.js';
import { documentationLines } from './noise.js';
import type { FunctionEntry, Section, Source } from './owners.js';
import { type Preamble, readPreamble } from './preamble.js';

/** What is known so far of who owns which block. */
export class Claims {
  readonly preamble: Preamble;
  readonly owned = new Set<Block>();
  /** The function without a doc that stands below a block, cut off from it by blank lines. */
  readonly across = new Map<Block, FunctionEntry>();
  readonly sections: Section[] = [];
  /** The header's lines from blocks that a function has a share in. */
  runOnHeader: DocLine[] = [];
  /** A function's doc that may also be meant as the header. */
  looseHeader: DocLine[] = [];

  constructor(readonly source: Source) {
    this.preamble = readPreamble(source.facts.script);
  }

  inPreamble(block: Block): boolean {
    return block.start < this.preamble.end;
  }

  private readonly firstTextStart = once((): number => {
    const first = this.source.blocks.all.find((block) => !this.inPreamble(block) || describesFile(block.docLines));
    return Math.min(first?.start ?? Infinity, this.preamble.lines[0]?.start ?? Infinity);
  });

  /** Whether no text above it describes the file. */
  isFirstText(block: Block): boolean {
    return this.inPreamble(block) && block.start <= this.firstTextStart();
  }

  /** Takes a section's title and description out of a block's lines. */
  withoutSection(lines: DocLine[], beforeFunction: boolean): DocLine[] {
    const part = sectionPartOf(lines, beforeFunction);
    if (!part) return lines;
    this.sections.push({ start: part.start, title: part.title, description: part.description });
    return documentationLines(lines.filter((line) => !part.lines.has(line)));
  }
}

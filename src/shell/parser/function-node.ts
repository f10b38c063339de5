import { NONE } from './expansion-reader.js';
import type { Command, FunctionDefinition, Word } from '../syntax.js';

/** A definition whose body may have been skimmed, and is then parsed when it is first asked for. */
export class FunctionNode implements FunctionDefinition {
  readonly kind = 'function';
  end: number;
  bodyStart: number;
  words: readonly Word[] = NONE;
  content: Command[] | (() => Command[]) = [];

  constructor(
    readonly start: number,
    readonly names: Word[],
    readonly parent: FunctionDefinition | undefined,
  ) {
    this.end = start;
    this.bodyStart = start;
  }

  get body(): Command[] {
    if (typeof this.content === 'function') this.content = this.content();
    return this.content;
  }
}

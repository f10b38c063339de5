import type { Command, Script, Span, Word } from '../syntax.js';
import { callOf, walk } from '../walk.js';

export interface CallSite extends Span {
  name: string;
  args: readonly Word[];
  /** Whether `command`, `builtin` or `exec` rules out a function. */
  bypassesFunctions: boolean;
}

/** Every command with a literal name, in source order, without those of nested named functions. The span is the name's. */
export function collectCalls({ text }: Script, body: readonly Command[]): CallSite[] {
  const calls: CallSite[] = [];
  walk(body, (command) => {
    if (command.kind !== 'simple') return;
    const { name, args, bypassesFunctions } = callOf(text, command);
    const word = command.words[command.words.length - args.length - 1];
    if (name !== undefined && word) calls.push({ start: word.start, end: word.end, name, args, bypassesFunctions });
  }, { functions: 'anonymous' });
  return calls;
}

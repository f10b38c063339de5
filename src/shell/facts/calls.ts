import type { Command, Script, Span, Word } from '../syntax.js';
import { callOf, walk } from '../walk.js';

export interface CallSite extends Span {
  name: string;
  args: readonly Word[];
  /** Whether `command`, `builtin` or `exec` rules out a function. */
  bypassesFunctions: boolean;
  /** Whether it stands in a word of another simple command. */
  inSubstitution: boolean;
}

/** Every command with a literal name, in source order, without those of nested named functions. The span is the name's. */
export function collectCalls({ text }: Script, body: readonly Command[]): CallSite[] {
  const calls: CallSite[] = [];
  let outermostEnd = 0;
  walk(
    body,
    (command) => {
      if (command.kind !== 'simple') return;
      const { name, args, bypassesFunctions } = callOf(text, command);
      const word = command.words[command.words.length - args.length - 1];
      if (name !== undefined && word)
        calls.push({
          start: word.start,
          end: word.end,
          name,
          args,
          bypassesFunctions,
          inSubstitution: command.start < outermostEnd,
        });
      outermostEnd = Math.max(outermostEnd, command.end);
    },
    { functions: 'anonymous' },
  );
  return calls;
}

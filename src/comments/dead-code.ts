/** Tells code that was commented out from prose. */
import type { DocLine } from '../doc/model.js';
import { anyOf } from '../text/patterns.js';

const DEFINITION = /^(?:function\s+[\w:.-]+\s*(?:\(\s*\))?|[\w:.-]+\s*\(\s*\))\s*\{/;
const CODE = anyOf({
  DEFINITION,
  keyword: /^(?:fi|done|esac|else|then|do|[{}]|;;)\s*;?$/,
  condition: /^(?:if|elif|while|until|for)\s.*;\s*(?:then|do)(?:$|\s.*;\s*(?:fi|done)$)/,
  selection: /^case\s+["$]\S+\s+in$/,
  assignment:
    /^(?:(?:export|local|readonly|alias|declare|typeset)\s+(?:-\w+\s+)?)?[\w-]+\+?=(?:"[^"]*"|'[^']*'|\$?\(.*\)|[^\s<]*)\s*;?$/,
  output: /^(?:echo|printf)\s+(?:-\w+\s+)?(?:"[^"]*"|'[^']*'|\$\S+)(?:\s+["$>|&].*)?$/,
  shellOption: /^(?:set\s+[-+][a-z]*(?:o\s+)?[a-z]+|shopt\s+-[su]\s+\w+)$/,
  inclusion: /^(?:source|\.)\s+\S*[/$.]\S*\w"?$/,
  ending: /^(?:return|exit)\s+\d+$/,
  guard: /^\[\[?\s.*\s\]\]?\s*(?:&&|\|\|)/,
  fileCommand: /^(?:rm|cp|mv|mkdir|cd|ls|cat|curl|grep|sed|chmod|ln|tar)\s+(?:-\S+\s+)*["$/~]\S*(?:\s+[-"$/~|>]\S*)*$/,
});
/** It only spares most lines the longer pattern. */
const MAY_BE_CODE = /[={};$"'/~]|^\S+$|^(?:set|shopt|source|\.|return|exit|\[\[?) /;

export const isCode = (text: string): boolean => MAY_BE_CODE.test(text) && CODE.test(text);

const OPENS_BLOCK = /(?:\{|\bthen|\bdo|\bin)$/;
const CLOSES_BLOCK = /^\s?(?:\}|fi|done|esac)$/;

/** Marks all between the line that opens a function, branch or loop and the one that closes it. */
export function markDeadBlocks(lines: readonly DocLine[]): void {
  let opening = -1;
  for (const [index, line] of lines.entries()) {
    if (line.kind !== 'code' || line.isSample) continue;
    if (opening === -1 && OPENS_BLOCK.test(line.text)) {
      opening = index;
    } else if (opening !== -1 && CLOSES_BLOCK.test(line.text)) {
      for (const inner of lines.slice(opening, index))
        if (inner.kind === 'text' && !inner.text.startsWith('@')) inner.kind = 'code';
      opening = -1;
    }
  }
}

export function endsInDeadFunction(lines: readonly DocLine[]): boolean {
  const last = lines.findLast((line) => line.kind !== 'blank');
  return (
    last?.kind === 'code' && !last.isSample && lines.some((line) => line.kind === 'code' && DEFINITION.test(line.text))
  );
}

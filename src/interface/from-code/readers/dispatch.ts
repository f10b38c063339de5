/** `"cmd_$1" "$@"`, which makes a subcommand of each function with that prefix. */
import type { Word } from '../../../shell/syntax.js';
import { source } from '../../../shell/words.js';
import { once } from '../../../text/once.js';
import { whyHidden } from '../branch-traits.js';
import { ownerOf } from '../branches.js';
import { callsOf } from '../calls.js';
import { isArgument } from '../held.js';
import type { Walk } from '../walk-state.js';

const PREFIX = /^"?(?<prefix>_{0,2}[a-zA-Z][\w:.-]{0,60}[_:.-])"?$/;
const COMMAND_NAME = /^[a-z][\w-]*$/;
/** Each such call looks at every function. */
const MAX_FUNCTIONS = 2000;

export function readDispatch(walk: Walk, word: Word): void {
  const { file } = walk.frame;
  const [part, second] = word.expansions;
  if (part?.kind !== 'parameter' || second || word.end - part.end > 1 || file.functions.length > MAX_FUNCTIONS) return;
  const prefix = PREFIX.exec(source(walk.text, { start: word.start, end: part.start }))?.groups?.prefix;
  const held = walk.evaluate({ start: part.start, end: part.end, quoted: false, expansions: [part] });
  if (prefix === undefined || !isArgument(held) || held.dashes !== 'kept') return;
  for (const { name, nameSpan } of file.functions) {
    const names = [name.slice(prefix.length)];
    if (!name.startsWith(prefix) || !COMMAND_NAME.test(names[0] ?? '')) continue;
    const origin = walk.origin(nameSpan);
    const command = ownerOf(walk, held).command(names, held.slot, origin);
    command.doubtAll('computed-name', walk.origin(word));
    command.hiddenBy.push(
      once(() => {
        const reason = callsOf(file, name).length > 0 ? 'of-helper' : whyHidden(file, names, nameSpan, []);
        return reason && { reason, origin };
      }),
    );
  }
}

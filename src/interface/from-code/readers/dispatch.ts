/** `"cmd_$1" "$@"`, which makes a subcommand of each function with that prefix. */
import type { Span } from '../../../shell/syntax.js';
import { once } from '../../../text/once.js';
import { whyHidden } from '../branch-traits.js';
import { ownerOf } from '../branches.js';
import { callsOf } from '../calls.js';
import type { Held } from '../held.js';
import type { Walk } from '../walk-state.js';

const COMMAND_NAME = /^[a-z][\w-]*$/;
/** Each such call looks at every function. */
const MAX_FUNCTIONS = 2000;

/** `words` are what the function gets. False if the script has no function that the call could reach. */
export function readDispatch(walk: Walk, program: Held, words: readonly (Held | undefined)[], at: Span): boolean {
  const { file } = walk.frame;
  if (program.kind !== 'derived' || !program.named || file.functions.length > MAX_FUNCTIONS) return false;
  const { prefix, argument } = program.named;
  const owner = ownerOf(walk, argument);
  const reached = file.functions.filter(
    ({ name, definition }) =>
      definition !== walk.frame.definition &&
      name !== `${prefix}main` &&
      name.startsWith(prefix) &&
      COMMAND_NAME.test(name.slice(prefix.length)),
  );
  const paths = reached.map(({ name, nameSpan }) => (): void => {
    const names = [name.slice(prefix.length)];
    const origin = walk.origin(nameSpan);
    const command = owner.command(names, argument.slot, origin);
    command.hiddenBy.push(
      once(() => {
        const reason = callsOf(file, name).length > 0 ? 'of-helper' : whyHidden(file, names, nameSpan, []);
        return reason && { reason, origin };
      }),
    );
    walk.within(command, { slot: argument.slot, owner, use: undefined }, () => walk.call(name, words, at));
  });
  if (paths.length > 0) walk.either(paths);
  return paths.length > 0;
}

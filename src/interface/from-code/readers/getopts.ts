import { literal } from '../../../shell/words.js';
import type { Spec } from '../held.js';
import type { CommandReader } from '../walk-state.js';
import { specText } from './spec-text.js';
import { byName, shortOptions } from './specs.js';

export const readGetopts: CommandReader = (name, [word, variable, ...operands], walk) => {
  if (name !== 'getopts' || !word) return false;
  const { draft, frame, variables } = walk;
  const letter = literal(walk.text, variable) ?? '';
  if (!(operands.length > 0 ? operands.some((operand) => walk.evaluate(operand)) : frame.positionals.holdsAny)) {
    for (const cleared of [letter, 'OPTARG']) variables.set(cleared, undefined);
    return true;
  }
  const [origin, group] = [walk.origin(word, 'getopts'), { title: '' }];
  const letters = specText(frame, word);
  const options = letters === undefined ? undefined : shortOptions(letters, origin, group);
  const spec: Spec = {
    group,
    options: byName(options ?? []),
    isComplete: options !== undefined,
    hasLongOptions: letters?.includes('-') ?? false,
  };
  if (!options) draft.doubt('computed-spec', origin);
  draft.specs.set(spec, 'no-case');
  // With a leading colon `getopts` is silent, and the script may keep what it does not know.
  draft.refusesOptions ||= !spec.hasLongOptions && !letters?.startsWith(':');
  draft.isSealed ||= spec.isComplete && !spec.hasLongOptions;
  variables.set(letter, { kind: 'letter', spec });
  variables.set('OPTARG', { kind: 'letter-value', spec });
  return true;
};

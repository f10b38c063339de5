/** Tells what a `case` is on: an argument, an option's value, or something else. */
import type { Case } from '../../../shell/syntax.js';
import { unquote } from '../../../shell/words.js';
import { anySlot, distance, isArgument } from '../held.js';
import type { Walk } from '../walk-state.js';
import { readCase } from './case.js';
import { mentionIfLong } from './test.js';

export function readAnyCase(walk: Walk, command: Case): void {
  const held = walk.evaluate(command.subject);
  const { arm } = walk;
  const isValue =
    held &&
    (isArgument(held)
      ? arm && distance(arm.slot, held.slot) === 1
      : held.kind === 'joined' || held.kind === 'letter-value');
  if (isValue && arm?.use && walk.depth === arm.depth) arm.use.check ??= command;
  if (held && held.kind !== 'joined' && held.kind !== 'letter-value') {
    readCase(walk, command, held);
    return;
  }
  const isLongName = held?.kind === 'letter-value' && held.spec.hasLongOptions && !walk.arm?.use;
  if (isLongName) {
    readCase(walk, command, { kind: 'argument', slot: anySlot(), dashes: 'two-off' });
    return;
  }
  const paths = command.arms.map((arm) => (): void => {
    for (const word of arm.patterns) mentionIfLong(walk, word);
    // `case " $known " in *" $1 "*)` looks an argument up in a list.
    if (arm.patterns.some((word) => walk.evaluate(word))) {
      walk.draft.mention(unquote(walk.text, command.subject, () => ' '));
      if (command.subject.expansions.length > 0)
        walk.draft.doubtWeakly('computed-pattern', walk.origin(command.subject));
    }
    walk.run(arm.body);
  });
  walk.either([...paths, () => undefined]);
}

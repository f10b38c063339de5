/** What the docs list, at whatever level. */
import { type Documented, withSubcommands } from '../model.js';
import { type Sides, rootOf } from './difference.js';
import { readingsOf, treeOf } from './names.js';

const listedNames = new WeakMap<Documented, Set<string>>();

/** Every option and command that the docs list, at whatever level. */
export function allListed(sides: Sides): ReadonlySet<string> {
  const { documented, accepted } = rootOf(sides);
  let names = listedNames.get(documented);
  if (!names) {
    const { options } = treeOf(accepted);
    const listed = withSubcommands(documented).flatMap((command) => [
      ...command.names,
      ...command.options.flatMap((option) => [
        ...option.words,
        ...option.names.flatMap((name) => readingsOf(name, options)),
      ]),
    ]);
    listedNames.set(documented, (names = new Set(listed)));
  }
  return names;
}

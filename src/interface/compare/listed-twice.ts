/** The names that a table of options has twice. */
import { groupBy } from '../../text/group-by.js';
import { type Option, optionsByName } from '../model.js';
import type { Difference, Sides } from './difference.js';
import { isInSynopsis } from './names.js';

/** A remark may start with the option's name: "-a and -n go well together". */
const GOES_ON_AS_SENTENCE = /^(?:and|or|is|are|can|may|must|will) /;
/** So few characters lie between the labels of two bare rows, one below the other. */
const NEXT_LINE = 16;
/** An option that opens so many rows picks a mode, and each row shows what may follow it. */
const ROWS_OF_MODE = 3;

/** `-l|--log -e|--export` shows two options together. */
const isCall = (names: readonly string[]): boolean =>
  names.length > 3 && names.every((name, index) => name.startsWith('--') === (index % 2 === 1));

export function listedTwice(sides: Sides): Difference[] {
  const rows = sides.documented.options.filter(
    (row) => !row.isUnsure && !isInSynopsis(row) && row.names.length > 0 && !isCall(row.names),
  );
  // One parser has the same letter twice, so the rows are rivals wherever they stand.
  const hasRival = ({ names }: Option): boolean =>
    names.some((name) => name.length === 2 && optionsByName(sides.accepted).get(name)?.hasRivalBranches);
  return [...groupBy(rows, (row) => (hasRival(row) ? sides : (row.table ?? row.group))).values()].flatMap((table) => {
    const byName = new Map<string, Option>();
    const leads = groupBy(table, ({ names }) => names[0]);
    const picksMode = (name: string): boolean => (leads.get(name)?.length ?? 0) >= ROWS_OF_MODE;
    return table.flatMap((second) =>
      [...new Set(second.names)].flatMap((name): Difference | [] => {
        const first = byName.get(name);
        byName.set(name, first ?? second);
        const isAnother =
          first &&
          first !== second &&
          ((first.names.length > 1 && second.names.length > 1) ||
            (hasRival(second) && first.group === second.group && !first.value === !second.value)) &&
          second.names.every((other) => other === name || !first.names.includes(other)) &&
          first.description !== second.description;
        const isRepeated =
          first &&
          first !== second &&
          first.label === second.label &&
          (first.description === ''
            ? second.origin.span.start - first.origin.span.end < NEXT_LINE
            : second.description !== '') &&
          !first.isConditional &&
          !/^[\d@#<[]/.test(second.description) &&
          !GOES_ON_AS_SENTENCE.test(second.description) &&
          !!second.table &&
          first.table === second.table &&
          name === second.names.at(-1);
        return ((isAnother && name.length === 2) || isRepeated) && !picksMode(second.names[0] ?? '')
          ? { kind: 'listed-twice', sides, origin: second.origin, name, first, second }
          : [];
      }),
    );
  });
}

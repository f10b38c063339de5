import { distance } from 'fastest-levenshtein';

function isTransposition(a: string, b: string): boolean {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (
    a.length === b.length &&
    a[index] === b[index + 1] &&
    a[index + 1] === b[index] &&
    a.slice(index + 2) === b.slice(index + 2)
  );
}

/** Edits between two names, letter case aside. Two swapped neighbours are one slip. */
export function slips(a: string, b: string): number {
  if (Math.abs(a.length - b.length) > 40) return Infinity;
  const [left, right] = [a.toLowerCase(), b.toLowerCase()];
  const edits = distance(left, right);
  return edits === 2 && isTransposition(left, right) ? 1 : edits;
}

export interface Nearest {
  name: string;
  /** Whether it is close enough to be the same word mistyped, and no other name is as close. */
  isTypo: boolean;
}

export function nearest(written: string, names: Iterable<string>): Nearest | undefined {
  const [best, second] = [...names]
    .map((name) => ({ name, cost: slips(written, name) }))
    .sort((a, b) => a.cost - b.cost);
  if (!best) return undefined;
  const allowed = best.name.length >= 8 ? 2 : best.name.length >= 4 || written.length > best.name.length ? 1 : 0;
  return { name: best.name, isTypo: best.cost <= allowed && best.cost < (second?.cost ?? Infinity) };
}

/** ` Did you mean "name"?` for the end of a message, or less hopeful words where no name is close. */
export function didYouMean(written: string, names: Iterable<string>): string {
  const match = nearest(written, names);
  if (!match) return '';
  return slips(written, match.name) <= Math.max(written.length, match.name.length) / 2
    ? ` Did you mean "${match.name}"?`
    : ` The nearest is "${match.name}".`;
}

/** What the rules that compare docs with code share. */
import type { Difference } from '../interface/compare/difference.js';
import { compare } from '../interface/compare/index.js';
import { type Pair, interfacesOf } from '../interface/pairs.js';
import { Attached } from '../text/attached.js';
import { cached } from '../text/once.js';
import type { RuleContext } from './rule.js';

export type Found<Kind extends Difference['kind']> = Extract<Difference, { kind: Kind }> & {
  pair: Pair;
  /** The function's name; absent for the script. */
  symbol: string | undefined;
  /** For messages: `the script`, `"name"`, `the command "push"`. */
  who: string;
};

type AnyFound = Found<Difference['kind']>;

function findAll({ file, workspace }: RuleContext): AnyFound[] {
  const all: AnyFound[] = [];
  // A parser that serves several commands, or both a function and the script, has each fault once.
  const seen = new Set<string>();
  for (const pair of interfacesOf(file, workspace).all()) {
    const symbol = pair.entry?.name;
    for (const difference of compare(pair, file, workspace)) {
      if (difference.kind === 'undocumented-option') {
        const key = `${difference.option.origin.span.start} ${difference.option.names.join()}`;
        if (seen.has(key)) continue;
        seen.add(key);
      }
      const { path } = difference.sides;
      const who =
        path.length > 0 ? `the command "${path.join(' ')}"` : symbol === undefined ? 'the script' : `"${symbol}"`;
      all.push(Object.assign(difference, { pair, symbol, who }));
    }
  }
  return all;
}

/** By the context of one run of the rules, with which it goes. */
const found = new Attached<RuleContext, AnyFound[]>();

export function differences<Kind extends Difference['kind']>(context: RuleContext, kind: Kind): Found<Kind>[] {
  return cached(found, context, findAll).filter((each): each is AnyFound & Found<Kind> => each.kind === kind);
}

export const quoted = (names: readonly string[]): string => `"${names.join('", "')}"`;

/** Where a function's or script's interface is written down, for messages. */
export const whereListed = ({ symbol, pair }: Pick<Found<Difference['kind']>, 'symbol' | 'pair'>): string =>
  symbol !== undefined && pair.texts.every(({ passage }) => !passage) ? 'its doc' : 'its usage';

/** What the rules that compare docs with code share. */
import type { ShellFile } from '../comments/shell-file.js';
import type { Difference } from '../interface/compare/difference.js';
import { compare } from '../interface/compare/index.js';
import { type Pair, interfacesOf } from '../interface/pairs.js';
import type { RuleContext } from './rule.js';

export type Found<Kind extends Difference['kind']> = Extract<Difference, { kind: Kind }> & {
  pair: Pair;
  /** The function's name; absent for the script. */
  symbol: string | undefined;
  /** For messages: `the script`, `"name"`, `the command "push"`. */
  who: string;
};

const found = new WeakMap<ShellFile, Found<Difference['kind']>[]>();

export function differences<Kind extends Difference['kind']>(
  { file, workspace }: Pick<RuleContext, 'file' | 'workspace'>,
  kind: Kind,
): Found<Kind>[] {
  let all = found.get(file);
  if (!all) {
    all = interfacesOf(file, workspace)
      .all()
      .flatMap((pair) =>
        compare(pair, file, workspace).map((difference) => {
          const symbol = pair.entry?.name;
          const { path } = difference.sides;
          const who =
            path.length > 0 ? `the command "${path.join(' ')}"` : symbol === undefined ? 'the script' : `"${symbol}"`;
          return { ...difference, pair, symbol, who };
        }),
      );
    // A parser that serves several commands, or both a function and the script, has each fault once.
    const seen = new Set<string>();
    all = all.filter((each) => {
      const key =
        each.kind === 'undocumented-option'
          ? `${each.option.origin.span.start} ${each.option.names.join()}`
          : undefined;
      return key === undefined || (!seen.has(key) && seen.add(key));
    });
    found.set(file, all);
  }
  return all.filter((difference): difference is Found<Difference['kind']> & Found<Kind> => difference.kind === kind);
}

export const quoted = (names: readonly string[]): string => `"${names.join('", "')}"`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Where a function's or script's interface is written down, for messages. */
export const whereListed = ({ symbol, pair }: Pick<Found<Difference['kind']>, 'symbol' | 'pair'>): string =>
  symbol !== undefined && pair.texts.every(({ passage }) => !passage) ? 'its doc' : 'its usage';

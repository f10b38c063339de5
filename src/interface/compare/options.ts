/** Which options one side has and the other lacks. */
import { optionsByName } from '../model.js';
import { once } from '../../text/once.js';
import type { Difference, Sides } from './difference.js';
import { allListed } from './listed.js';
import { nearMiss } from './names.js';
import { staleOptions } from './stale-options.js';
import type { Surroundings } from './surroundings.js';
import { undocumentedInSharedTable, undocumentedOptions } from './undocumented-options.js';

export function compareOptions(sides: Sides, surroundings: Surroundings): Difference[] {
  const { documented, accepted } = sides;
  const isListedAtAll = documented.options.length > 0 || documented.synopses.length > 0;
  if (!isListedAtAll) return [];
  const missing = new Set([
    ...undocumentedOptions(sides, surroundings),
    ...undocumentedInSharedTable(sides, surroundings),
  ]);
  const listed = allListed(sides);
  const unlisted = once(() => accepted.options.flatMap(({ names }) => names).filter((name) => !listed.has(name)));
  const stale = staleOptions(sides, surroundings).map(({ option, names }): Difference => {
    const candidates = option.origin.source === 'example' ? [...optionsByName(accepted).keys()] : unlisted();
    const near = names.map((name) => nearMiss(name, candidates)).find(Boolean);
    const meant = near === undefined ? undefined : optionsByName(accepted).get(near);
    if (meant) missing.delete(meant);
    return {
      kind: 'stale-option',
      sides,
      option,
      names,
      near,
      refusal: accepted.refusal(names[0] ?? '') ?? optionsByName(accepted).get(names[0] ?? '')?.hidden,
    };
  });
  return [...stale, ...[...missing].map((option): Difference => ({ kind: 'undocumented-option', sides, option }))];
}

import { helpOf } from '../../src/interface/from-help/help.js';
import { acceptedByName, optionPairings, readingsOf } from '../../src/interface/from-help/option-checks.js';
import type { Rule } from '../../src/lint/rule.js';
import { isPlumbingOption } from '../../src/shell/facts/scope.js';
import { once } from '../../src/text/once.js';

export const staleOption: Rule = {
  name: 'stale-option',
  description: 'A listed option is not accepted.',
  sparesTests: true,
  check({ file, report }) {
    // A parser that is called in a way that cannot be followed is still the script's.
    const acceptedByFunctions = once(
      () =>
        new Set(
          file.functions.flatMap((entry) => file.scopeOf(entry).options.accepted).flatMap((option) => option.names),
        ),
    );
    for (const { scope, symbol, options, hasSubcommands } of optionPairings(file)) {
      if (!options.some(({ sure }) => sure) || (hasSubcommands && scope.options.handsOnRest)) continue;
      // Without a parser, the list may be about another program: a library's caller, or the whole of which this is a part.
      const mayBeAnothers =
        symbol === undefined && scope.options.accepted.length === 0 && !(file.hasShebang && helpOf(file).namesScript());
      if (mayBeAnothers) continue;
      const accepted = acceptedByName(scope);
      const isAccepted = (name: string): boolean =>
        scope.options.mayAccept(name) ||
        isPlumbingOption(name) ||
        /^-[\d?]/.test(name) ||
        (symbol === undefined && acceptedByFunctions().has(name));
      const reported = new Set<string>();
      for (const option of options.filter(({ sure }) => sure)) {
        const [first = ''] = option.names;
        const candidates =
          option.names.length === 1 ? readingsOf(first, accepted).map((name) => [name]) : [option.names];
        for (const names of candidates.filter(
          (aliases) => !aliases.some((name) => reported.has(name) || isAccepted(name)),
        )) {
          for (const name of names) reported.add(name);
          const who = symbol === undefined ? 'the script' : `"${symbol}"`;
          report({
            at: option,
            message: `"${names.join('", "')}" is listed, but ${who} does not accept it. Remove it from the list, or handle it.`,
            symbol,
            subject: names[0],
          });
        }
      }
    }
  },
};

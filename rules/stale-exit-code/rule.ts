import { singleCode } from '../../src/doc/exit-codes.js';
import type { Rule } from '../../src/lint/rule.js';

export const staleExitCode: Rule = {
  name: 'stale-exit-code',
  description: 'A listed exit code cannot occur.',
  check({ file, report }) {
    for (const entry of file.functions) {
      const { doc, name } = entry;
      if (!doc || doc.exitCodes.length === 0) continue;
      const scope = file.scopeOf(entry);
      if (file.isHook(entry) || file.facts.functionsNamed(name).length > 1) continue;
      // `@return` and `Returns:` often describe a number that the function prints.
      if (doc.convention !== 'shdoc' && scope.output.stdout && scope.statuses.literals.length === 0) continue;
      for (const listed of doc.exitCodes) {
        const code = singleCode(listed);
        if (code === undefined || scope.statuses.mayEndWith(code)) continue;
        report({
          at: listed,
          message: `"${name}" cannot end with the exit code ${code}. Remove it from the doc, or return it.`,
          symbol: name,
          subject: String(code),
        });
      }
    }
  },
};

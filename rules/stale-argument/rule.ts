import type { Rule } from '../../src/lint/rule.js';

const SAYS_UNUSED = /\b(?:unused|ignored?|not used|reserved|deprecated|obsolete|compatibility|stdin|pipe[sd]?)\b/i;

export const staleArgument: Rule = {
  name: 'stale-argument',
  description: 'A documented position is never read.',
  check({ file, report }) {
    for (const entry of file.functions) {
      const { doc, name } = entry;
      if (!doc || doc.arguments.length === 0 || doc.isDocstring || doc.fields.input !== undefined) continue;
      const scope = file.scopeOf(entry);
      const { mayUse, reads } = scope.arguments;
      if (file.isHook(entry) || file.facts.functionsNamed(name).length > 1) continue;
      for (const argument of doc.arguments) {
        const position = argument.position ?? (argument.label === '' ? undefined : 1);
        if (position === undefined || position === 0 || mayUse(position) || SAYS_UNUSED.test(argument.text)) continue;
        if (argument.variadic && (reads.at(-1)?.position ?? 0) >= position) continue;
        // Where parameters count by order, an unread one still holds the place of the next.
        if (doc.convention !== 'shdoc' && doc.convention !== 'google' && (reads.at(-1)?.position ?? 0) > position)
          continue;
        const which = argument.position === undefined ? 'any argument' : `its argument ${position}`;
        report({
          at: argument,
          message: `"${name}" never reads ${which}. Remove it from the doc, or use it.`,
          symbol: name,
          subject: argument.label,
        });
      }
    }
  },
};

import { addFacts } from '../../src/lint/comment-edits.js';
import type { Rule } from '../../src/lint/rule.js';
import { once } from '../../src/text/once.js';

export const undocumentedArgument: Rule = {
  name: 'undocumented-argument',
  description: 'A structured doc omits a position that the function reads.',
  fix: 'safe',
  check({ file, report }) {
    for (const entry of file.functions) {
      const { doc, name } = entry;
      if (!doc?.listsArguments) continue;
      const scope = file.scopeOf(entry);
      const numbered = new Set(doc.arguments.map((argument) => argument.position));
      const lastNumbered = doc.arguments.reduce((last, { position = 0 }) => Math.max(last, position), 0);
      // A list such as `$@` covers what follows the numbered ones; a sentence may cover anything.
      const coveredFrom = doc.arguments.reduce(
        (from, { variadic, position, label }) =>
          variadic ? Math.min(from, position ?? (label === '' ? 1 : lastNumbered + 1)) : from,
        Infinity,
      );
      const mentioned = once(
        () => new Set(doc.lines.flatMap((line) => line.text.match(/(?<=\$\{?)\d+/g) ?? []).map(Number)),
      );
      const missing = scope.arguments.reads.filter(
        ({ position }) => !numbered.has(position) && position < coveredFrom && !mentioned().has(position),
      );
      // Among options, `$2` may be an option's value.
      if (missing.length === 0 || doc.options.length > 0 || scope.options.accepted.length > 0) continue;
      const fix = addFacts(
        file,
        doc,
        missing.map((read) => ({ ...read, kind: 'argument' })),
      );
      for (const read of missing) {
        const message = `"${name}" reads its argument ${read.position} here, but its doc ${doc.noArguments ? 'says that it takes none' : 'omits it'}. Describe it in the doc.`;
        report({ at: read, message, symbol: name, subject: `$${read.position}`, fix });
      }
    }
  },
};

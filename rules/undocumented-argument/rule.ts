import { addFacts } from '../../src/lint/comment-edits.js';
import { differences } from '../../src/lint/differences.js';
import type { Rule } from '../../src/lint/rule.js';
import { groupBy } from '../../src/text/group-by.js';

export const undocumentedArgument: Rule = {
  name: 'undocumented-argument',
  description: 'A doc that lists arguments omits a position that the function reads.',
  fix: 'safe',
  check(context) {
    for (const [{ doc }, together] of groupBy(differences(context, 'undocumented-argument'), ({ pair }) => pair)) {
      if (!doc) continue;
      const facts = together.map(({ operand: { position = 0, name, default: fallback } }) => ({
        kind: 'argument' as const,
        position,
        name: name || undefined,
        fallback: fallback?.content,
      }));
      const fix = addFacts(context.file, doc, facts);
      for (const { operand, beyond, who, symbol } of together) {
        const message = `${who} reads its argument ${operand.position ?? ''} here, but its doc ${doc.noArguments ? 'says that it takes none' : 'omits it'}. Describe it in the doc.`;
        context.report({ at: operand.origin.span, message, symbol, subject: `$${beyond}`, fix });
      }
    }
  },
};

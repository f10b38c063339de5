import type { Doc } from '../../src/doc/model.js';
import type { Rule } from '../../src/lint/rule.js';
import { isInWrongConvention } from '../../src/lint/tag-faults.js';

const isOnlyProse = (doc: Doc): boolean =>
  doc.convention === 'plain' && !doc.lines.some((line) => line.text.startsWith('@'));

export const wrongConvention: Rule = {
  name: 'wrong-convention',
  description: "A function's doc is not in the configured convention.",
  check(context) {
    const { file, report } = context;
    if (file.settings.convention === 'auto') return;
    const { name: wanted, looksLike } = file.convention;
    for (const entry of file.functions) {
      const { doc, name } = entry;
      if (!doc || !isInWrongConvention(context, doc)) continue;
      // Both are prose: headings are optional in one, and harmless in the other.
      if (
        wanted === 'plain'
          ? doc.convention === 'google'
          : wanted === 'google' && isOnlyProse(doc) && !file.scopeOf(entry).takesArguments
      )
        continue;
      report({
        at: doc.lines[0] ?? entry.nameSpan,
        message: `The doc of "${name}" is in the ${doc.convention} convention, but this project uses ${wanted}. Write it like "${looksLike}".`,
        symbol: name,
      });
    }
  },
};

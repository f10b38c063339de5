import { configuredConvention, isAccepted } from '../../src/conventions/index.js';
import type { Rule } from '../../src/lint/rule.js';
import { isInWrongConvention } from '../../src/lint/tag-faults.js';
import { conversion } from './conversion.js';

export const wrongConvention: Rule = {
  name: 'wrong-convention',
  description: "A function's doc is not in the configured convention.",
  fix: 'safe',
  check(context) {
    const { file, workspace, report } = context;
    const wanted = configuredConvention(file.settings);
    if (!wanted) return;
    for (const entry of file.functions) {
      const { doc, name } = entry;
      if (!doc || !isInWrongConvention(context, doc)) continue;
      if (isAccepted(doc, file.settings, () => file.scopeOf(entry).takesArguments)) continue;
      report({
        at: doc.lines[0] ?? entry.nameSpan,
        message: `The doc of "${name}" is in the ${doc.convention} convention, but this project uses ${wanted.name}. Write it like "${wanted.looksLike}".`,
        symbol: name,
        fix: () => conversion({ file, workspace }, entry, doc, wanted),
      });
    }
  },
};

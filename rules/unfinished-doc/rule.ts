import { PLACEHOLDER, placeholderLine } from '../../src/doc/placeholders.js';
import type { Rule } from '../../src/lint/rule.js';

export const unfinishedDoc: Rule = {
  name: 'unfinished-doc',
  description: "A skeleton's TODO placeholder is still there.",
  check({ file, report }) {
    if (!file.text.includes(PLACEHOLDER)) return;
    for (const { doc, symbol, where } of file.docs) {
      const line = placeholderLine(doc);
      if (!line) continue;
      const start = line.textStart + line.text.indexOf(PLACEHOLDER);
      report({
        at: { start, end: start + PLACEHOLDER.length },
        message: `A placeholder is left in ${where}. Replace each TODO with your own words.`,
        symbol,
      });
    }
  },
};

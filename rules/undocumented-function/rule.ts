import { wouldPrint } from '../../src/interface/from-help/help-extractors.js';
import { inferFacts } from '../../src/lint/inferred-facts.js';
import { insertDoc } from '../../src/lint/comment-edits.js';
import { type ExemptionOptions, exemptions } from '../../src/lint/exemptions.js';
import type { Rule } from '../../src/lint/rule.js';
import { once } from '../../src/text/once.js';

export const undocumentedFunction: Rule<ExemptionOptions> = {
  name: 'undocumented-function',
  description: 'A function has no doc.',
  fix: 'safe',
  sparesTests: true,
  options: {
    ignore: { default: ['_*'], description: 'Names that need no doc. "*" stands for any text, "?" for one character.' },
    nested: { default: false, description: 'Also check functions that are defined inside another.' },
    redefined: {
      default: false,
      description: 'Also check a definition whose name is documented elsewhere in the file.',
    },
    minLines: { default: 1, description: 'Check only definitions of at least this many lines.' },
  },
  check({ file, options, report, config }) {
    const gapIsReported = config.rules.get('detached-doc')?.level !== 'off';
    const undocumented = file.functions.filter((entry) => !entry.doc && !(entry.hasDetachedDoc && gapIsReported));
    if (undocumented.length === 0) return;
    const isExempt = exemptions(file, options);
    const spoilsHelp = once(() => wouldPrint(file, file.convention.skeleton('name', [])));
    for (const entry of undocumented) {
      if (isExempt(entry)) continue;
      report({
        at: entry.nameSpan,
        message: `The function "${entry.name}" has no doc. Describe it in a comment directly above it.`,
        symbol: entry.name,
        fix() {
          if (entry.hasDetachedDoc || spoilsHelp()) return [];
          return insertDoc(file, entry, () => file.convention.skeleton(entry.name, inferFacts(file.scopeOf(entry))));
        },
      });
    }
  },
};

import { hasRoomForDoc, insertDoc, insertInBody } from '../../src/lint/comment-edits.js';
import { type ExemptionOptions, exemptions } from '../../src/lint/exemptions/function.js';
import { inferFacts } from '../../src/lint/inferred-facts.js';
import type { Rule } from '../../src/lint/rule.js';
import { functionSkeleton } from '../../src/lint/skeleton.js';
import type { Edit } from '../../src/text/edits.js';
import { once } from '../../src/text/once.js';
import { functionStyle } from '../../src/workspace/house-style.js';

export const undocumentedFunction: Rule<ExemptionOptions> = {
  name: 'undocumented-function',
  description: 'A function has no doc.',
  fix: 'safe',
  sparesTests: 'all',
  options: {
    ignore: { default: ['_*'], description: 'Names that need no doc. "*" stands for any text, "?" for one character.' },
    nested: { default: false, description: 'Also check functions that are defined inside another.' },
    redefined: {
      default: false,
      description: 'Also check a definition whose name is documented elsewhere in the file.',
    },
    obvious: {
      default: false,
      description: 'Also check "main", help printers, hooks and small helpers.',
    },
    minLines: { default: 1, description: 'Check only definitions of at least this many lines.' },
  },
  check({ file, workspace, options, report, config }) {
    const gapIsReported = config.rules.get('detached-doc')?.level !== 'off';
    const undocumented = file.functions.filter((entry) => !entry.doc && !(entry.hasDetachedDoc && gapIsReported));
    if (undocumented.length === 0) return;
    const isExempt = exemptions({ file, workspace }, options);
    const style = once(() => functionStyle(file, workspace));
    for (const entry of undocumented) {
      if (isExempt(entry)) continue;
      const skeleton = (): Edit[] => {
        const lines = functionSkeleton(style(), entry.name, inferFacts({ file, workspace }, entry.definition));
        const inside =
          style().isInside && file.settings.convention === 'auto' ? insertInBody(file, entry, lines) : undefined;
        return [inside ?? insertDoc(file, entry, lines, style().standsApart && lines.length > 1)];
      };
      report({
        at: entry.nameSpan,
        message: `The function "${entry.name}" has no doc. Describe it in a comment directly above it.`,
        symbol: entry.name,
        fix: !entry.hasDetachedDoc && hasRoomForDoc(file, entry) ? skeleton : undefined,
        hasFix: true,
      });
    }
  },
};

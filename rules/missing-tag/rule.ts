import { conventionOf } from '../../src/conventions/index.js';
import { emptyDoc } from '../../src/doc/model.js';
import { PLACEHOLDER } from '../../src/doc/placeholders.js';
import { addEntries } from '../../src/lint/comment-edits.js';
import type { Rule } from '../../src/lint/rule.js';
import { isInWrongConvention } from '../../src/lint/tag-faults.js';
import { nearest } from '../../src/text/nearest.js';

export const missingTag: Rule = {
  name: 'missing-tag',
  description: 'A doc lacks a tag that its convention requires.',
  fix: 'safe',
  check(context) {
    const { file, report } = context;
    for (const { doc, name, nameSpan } of file.functions) {
      const convention = doc && conventionOf(doc);
      if (!doc || !convention?.required || isInWrongConvention(context, doc)) continue;
      for (const field of Object.keys(convention.required)) {
        // A misspelt tag is one fault, and `unknown-tag` reports it.
        if (field in doc.fields || doc.extras.some((extra) => nearest(extra.name, [field])?.isTypo)) continue;
        const tag = convention.spell(field);
        const values = convention.tags.get(field)?.values?.join('|');
        report({
          at: nameSpan,
          message: `The doc of "${name}" has no "${tag}". Add "${[convention.marker, tag, values].join(' ')}".`,
          symbol: name,
          subject: field,
          fix: () => addEntries(file, doc, { ...emptyDoc(doc.convention), fields: { [field]: PLACEHOLDER } }),
        });
      }
    }
  },
};

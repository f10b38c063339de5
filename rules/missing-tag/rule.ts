import { CONVENTIONS } from '../../src/conventions/index.js';
import { yetusLine } from '../../src/conventions/yetus.js';
import { PLACEHOLDER, additionAfter } from '../../src/conventions/tags.js';
import { insertAfter } from '../../src/lint/comment-edits.js';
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
      if (!doc || isInWrongConvention(context, doc)) continue;
      const { requiredTags, tags } = CONVENTIONS[doc.convention];
      for (const [index, required] of requiredTags.entries()) {
        // A misspelt tag is one fault, and `unknown-tag` reports it.
        if (
          doc.tags.some(
            (tag) => tag.name === required || (!tags.has(tag.name) && nearest(tag.name, [required])?.isTypo),
          )
        )
          continue;
        const earlier = ['description', ...requiredTags.slice(0, index)];
        report({
          at: nameSpan,
          message: `The doc of "${name}" has no "@${required}". Add "## @${required} ${tags.get(required)?.join('|') ?? ''}".`,
          symbol: name,
          subject: required,
          fix: () =>
            additionAfter(doc, (tag) => earlier.includes(tag.name), [yetusLine(required, PLACEHOLDER, doc)]).flatMap(
              (addition) => insertAfter(file, addition),
            ),
        });
      }
    }
  },
};

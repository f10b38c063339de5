import type { Rule } from '../../src/lint/rule.js';

export const detachedDoc: Rule = {
  name: 'detached-doc',
  description: 'No function owns a block of function tags.',
  fix: 'safe',
  check({ file, report }) {
    for (const { tag, gaps, function: below } of file.owners.detached) {
      report({
        at: tag,
        message: below
          ? `A blank line cuts this doc off from "${below.name}", so generators drop it. Remove the blank line.`
          : 'No function follows these tags, so generators drop them. Move them directly above their function, or make them prose.',
        symbol: below?.name,
        fix: () => gaps.map((gap) => ({ ...gap, text: '' })),
      });
    }
  },
};

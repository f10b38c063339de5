import { IGNORE_MARKER } from '../../src/comments/ignore-marker.js';
import type { Rule } from '../../src/lint/rule.js';

export const forbiddenIgnoreMarker: Rule<{ allow: readonly string[] }> = {
  name: 'forbidden-ignore-marker',
  description: 'A file outside the allowed ones has a SHELLDOC-IGNORE marker.',
  options: {
    allow: { default: [], description: 'Globs for the files that may have a marker.' },
  },
  check({ file, options, report, matchesPath }) {
    if (!file.isIgnored || matchesPath(options.allow)) return;
    for (const { comment, fault } of file.markers) {
      if (fault === undefined)
        report({
          at: comment,
          message: `${IGNORE_MARKER} is not allowed in this file. Document the file, or add it to the rule's "allow" option.`,
        });
    }
  },
};

import type { Rule } from '../../src/lint/rule.js';
import { reportTagFaults } from '../../src/lint/tag-faults.js';

export const malformedTag: Rule = {
  name: 'malformed-tag',
  description: 'A tag is empty, has an invalid value or the wrong prefix, or is out of place.',
  fix: 'safe',
  check(context) {
    reportTagFaults(context, 'malformed');
  },
};

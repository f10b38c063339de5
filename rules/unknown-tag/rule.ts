import type { Rule } from '../../src/lint/rule.js';
import { reportTagFaults } from '../../src/lint/tag-faults.js';

export const unknownTag: Rule = {
  name: 'unknown-tag',
  description: 'A tag is neither in the convention nor in the config\'s "tags".',
  fix: 'safe',
  check(context) {
    reportTagFaults(context, 'unknown');
  },
};

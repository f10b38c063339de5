import type { Rule } from '../../src/lint/rule.js';
import { reportTagFaults } from '../../src/lint/tag-faults.js';

export const conflictingTags: Rule = {
  name: 'conflicting-tags',
  description: 'Two tags of one doc repeat or contradict each other.',
  check(context) {
    reportTagFaults(context, 'conflict');
  },
};

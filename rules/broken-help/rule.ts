import { judgeExtractors } from '../../src/interface/from-help/help-extractors.js';
import type { Rule } from '../../src/lint/rule.js';

export const brokenHelp: Rule = {
  name: 'broken-help',
  description: "The script's own help extractor prints code, nothing, or a cut-off header.",
  sparesTests: true,
  check({ file, report }) {
    for (const { read, fault, line } of judgeExtractors(file)) {
      const message = {
        nothing:
          'This help extractor prints nothing: no comment of the script is where or as it expects. Make the header match it.',
        code: `This help extractor prints code, from line ${line} on. End it at the first line that is no comment.`,
        'cut-off': `This help extractor cuts the header off before line ${line}. End it at the first line that is no comment.`,
      }[fault];
      report({ at: read, message, subject: fault });
    }
  },
};

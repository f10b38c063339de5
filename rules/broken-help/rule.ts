import { judgeExtractors } from '../../src/interface/from-help/help-extractors.js';
import type { Rule } from '../../src/lint/rule.js';
import { purposeOf } from '../../src/workspace/role.js';

export const brokenHelp: Rule = {
  name: 'broken-help',
  description: "The script's own help extractor prints code, nothing, or a cut-off header.",
  sparesTests: 'all',
  check({ file, workspace, report }) {
    for (const { read, fault, line } of judgeExtractors(file)) {
      // In a sourced file, `$0` is the script that sources it.
      if (read.viaZero && fault !== 'piped' && purposeOf(file, workspace) === 'library') continue;
      const message = {
        nothing:
          'This help extractor prints nothing: no comment of the script is where or as it expects. Make the header match it.',
        code: `This help extractor prints code, from line ${line} on. End it at the first line that is no comment.`,
        'cut-off': `This help extractor cuts the header off before line ${line}. End it at the first line that is no comment.`,
        piped: `This help extractor reads the script's file, but line ${line} pipes the script into a shell, where there is no file. Print the help from a here-document.`,
      }[fault];
      report({ at: read, message, subject: fault });
    }
  },
};

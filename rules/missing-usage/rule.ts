import { helpOf } from '../../src/interface/from-help/help.js';
import { usageLine } from '../../src/lint/skeleton.js';
import { insertAfter } from '../../src/lint/comment-edits.js';
import { type Rule, firstLine } from '../../src/lint/rule.js';

export const missingUsage: Rule<{ inHeader: boolean }> = {
  name: 'missing-usage',
  description: 'A script reads arguments, but has no usage text.',
  fix: 'safe',
  sparesTests: true,
  options: {
    inHeader: {
      default: false,
      description: 'Require the usage in the header, where tools such as "rbenv help" read it.',
    },
  },
  check({ file, options, report }) {
    const { header, facts } = file;
    const help = helpOf(file);
    if (!header || !file.hasShebang || help.header()?.usage || (!options.inHeader && help.printed().length > 0)) return;
    if (!facts.topLevel.takesArguments || (!options.inHeader && help.hasUsage()) || facts.topLevel.answersOnlyPlumbing)
      return;
    report({
      at: firstLine(file),
      message: `The script reads arguments, but ${options.inHeader ? 'its header ' : ''}has no usage text. Add a "Usage:" line to its header.`,
      fix() {
        const usage = usageLine(file.fileName, facts.entry);
        const after = header.lines.findLast((line) => line.marker !== '');
        if (!after) return [];
        const marker = after.marker === '#/' ? '#/' : '#';
        return insertAfter(file, { after, lines: [marker, `${marker} ${usage}`] });
      },
    });
  },
};

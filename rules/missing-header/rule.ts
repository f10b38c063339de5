import { hasUsage } from '../../src/interface/from-help/has-usage.js';
import { usageLine } from '../../src/lint/inferred-facts.js';
import { headerSkeleton } from '../../src/lint/skeleton.js';
import { insertAfter, insertHeader } from '../../src/lint/comment-edits.js';
import { type Rule, firstLine } from '../../src/lint/rule.js';

export const missingHeader: Rule<{ summary: boolean }> = {
  name: 'missing-header',
  description: 'No header describes the file.',
  fix: 'safe',
  sparesTests: true,
  options: {
    summary: {
      default: false,
      description: 'Require a "Summary:" line in the header of a script with a shebang, as rbenv does.',
    },
  },
  check({ file, options, report }) {
    const { header, fileName } = file;
    const needsSummary = options.summary && file.hasShebang;
    if (!header && file.script.body.length > 0) {
      report({
        at: firstLine(file),
        message: 'The file has no header. Say what it is for in a comment before the first command.',
        fix() {
          const needsUsage = file.hasShebang && file.facts.topLevel.takesArguments && (needsSummary || !hasUsage(file));
          const usage = needsUsage ? usageLine(fileName, file.facts.entry) : undefined;
          return insertHeader(file, headerSkeleton(fileName, needsSummary ? 'rbenv' : file.convention.name, usage));
        },
      });
    } else if (header && needsSummary && !header.lines.some((line) => line.text.startsWith('Summary:'))) {
      const after = header.lines.at(-1);
      report({
        at: firstLine(file),
        message: 'The header has no summary. Add a line "# Summary: What it does".',
        subject: 'Summary',
        fix:
          after && (() => insertAfter(file, { after, lines: ['#', ...headerSkeleton(fileName, 'rbenv', undefined)] })),
      });
    }
  },
};

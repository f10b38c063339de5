import { hasUsage } from '../../src/interface/from-help/has-usage.js';
import { helpOf } from '../../src/interface/from-help/help.js';
import { addToHeader } from '../../src/lint/header-edits.js';
import { type Rule, firstLine } from '../../src/lint/rule.js';
import { isCalledByPeople, needsUsage } from '../../src/lint/exemptions/usage.js';
import { usageLines } from '../../src/lint/usage-skeleton.js';

export const missingUsage: Rule<{ inHeader: boolean }> = {
  name: 'missing-usage',
  description: 'A script reads arguments, but has no usage text.',
  fix: 'safe',
  sparesTests: 'all',
  options: {
    inHeader: {
      default: false,
      description: 'Require the usage in the header, where tools such as "rbenv help" read it.',
    },
  },
  check({ file, workspace, options, report }) {
    const { header, facts } = file;
    if (!header || header.isLoose || !file.hasShebang || !facts.topLevel.takesArguments) return;
    if (options.inHeader ? helpOf(file).header()?.usage : hasUsage(file)) return;
    if (!(options.inHeader ? isCalledByPeople : needsUsage)({ file, workspace })) return;
    report({
      at: firstLine(file),
      message: `The script reads arguments, but ${options.inHeader ? 'its header ' : ''}has no usage text. Add a "Usage:" line to its header.`,
      fix: () => addToHeader(file, header, usageLines({ file, workspace })),
    });
  },
};

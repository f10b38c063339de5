import { helpHandler } from './help-handler.js';
import { type Rule, firstLine } from '../../src/lint/rule.js';

const HELP_FLAGS = ['-h', '--help', '-help'];

export const missingHelpFlag: Rule = {
  name: 'missing-help-flag',
  description: 'A script takes arguments, but does not answer -h or --help.',
  fix: 'unsafe',
  sparesTests: true,
  check({ file, report }) {
    const { topLevel } = file.facts;
    if (
      !file.hasShebang ||
      !topLevel.takesArguments ||
      topLevel.options.isOpaque ||
      HELP_FLAGS.some(topLevel.options.recognises)
    )
      return;
    report({
      at: firstLine(file),
      message: 'The script takes arguments, but does not answer "-h" or "--help". Print its usage for those two.',
      fix: () => helpHandler(file),
    });
  },
};

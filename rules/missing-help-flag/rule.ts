import { helpHandler } from './help-handler.js';
import { interfacesOf } from '../../src/interface/pairs.js';
import { type Rule, firstLine } from '../../src/lint/rule.js';
import { purposeOf } from '../../src/workspace/role.js';

const HELP_FLAGS = ['-h', '--help', '-help'];

export const missingHelpFlag: Rule = {
  name: 'missing-help-flag',
  description: 'A script takes arguments, but does not answer -h or --help.',
  fix: 'unsafe',
  sparesTests: 'all',
  check({ file, workspace, report }) {
    if (!file.hasShebang || !file.facts.topLevel.takesArguments) return;
    const accepted = interfacesOf(file, workspace).accepted(undefined);
    const isAnswered = (name: string): boolean =>
      accepted.options.some(({ names }) => names.includes(name)) ||
      accepted.mentions(name) ||
      accepted.refusal(name) !== undefined;
    const mayBeAnswered = accepted.unknown('options').some(({ reason }) => reason !== 'operand-handed-on');
    if (mayBeAnswered || HELP_FLAGS.some(isAnswered) || purposeOf(file, workspace) !== 'command') return;
    report({
      at: firstLine(file),
      message: 'The script takes arguments, but does not answer "-h" or "--help". Print its usage for those two.',
      fix: () => helpHandler(file),
    });
  },
};

import { hasUsage } from '../../src/interface/from-help/has-usage.js';
import { helpOf } from '../../src/interface/from-help/help.js';
import { interfacesOf } from '../../src/interface/pairs.js';
import { insertAfter } from '../../src/lint/comment-edits.js';
import { type Rule, type RuleContext, firstLine } from '../../src/lint/rule.js';
import { usageLine } from '../../src/lint/inferred-facts.js';
import { baseName } from '../../src/shell/dialect.js';
import { purposeOf } from '../../src/workspace/role.js';
import { hasSharedContract, hasUsageElsewhere } from './told-elsewhere.js';

/** Scripts that git or a package manager calls, with arguments that are documented there. */
const HOOK_NAME =
  /(?:^|\.)(?:p(?:re|ost)(?:inst|rm|install|remove)|(?:pre|post)-(?:commit|push|rebase|receive|checkout|merge|rewrite|update)|(?:prepare-)?commit-msg)(?:\.\w+)?$/;

/** Whether it looks at its arguments only to answer a tool, as rbenv's commands do for `--complete`. */
function answersOnlyTools({ file, workspace }: Pick<RuleContext, 'file' | 'workspace'>): boolean {
  const { reads, readsList, readCount } = file.facts.topLevel.arguments;
  if (readsList || reads.length !== 1) return false;
  const { options } = interfacesOf(file, workspace).accepted(undefined);
  return (
    readCount === options.length &&
    options.every(({ hidden, names }) => hidden ?? names.some((name) => /^-(?:h|-?help)$/.test(name)))
  );
}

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
  check({ file, workspace, options, report }) {
    const { header, facts } = file;
    if (
      !header ||
      header.isLoose ||
      !file.hasShebang ||
      !facts.topLevel.takesArguments ||
      HOOK_NAME.test(baseName(file.fileName))
    )
      return;
    if (options.inHeader ? helpOf(file).header()?.usage : hasUsage(file)) return;
    if (answersOnlyTools({ file, workspace }) || purposeOf(file, workspace) !== 'command') return;
    if (!options.inHeader && (hasUsageElsewhere(file, workspace) || hasSharedContract(file, workspace))) return;
    report({
      at: firstLine(file),
      message: `The script reads arguments, but ${options.inHeader ? 'its header ' : ''}has no usage text. Add a "Usage:" line to its header.`,
      fix() {
        const usage = usageLine({ file, workspace });
        const after = header.lines.findLast((line) => line.marker !== '');
        if (!after) return [];
        const marker = after.marker === '#/' ? '#/' : '#';
        return insertAfter(file, { after, lines: [marker, `${marker} ${usage}`] });
      },
    });
  },
};

import type { ShellFile } from '../../src/comments/shell-file.js';
import type { DocLine } from '../../src/doc/model.js';
import { hasUsage } from '../../src/interface/from-help/has-usage.js';
import { helpOf } from '../../src/interface/from-help/help.js';
import { insertAfter, insertHeader } from '../../src/lint/comment-edits.js';
import { type Rule, firstLine } from '../../src/lint/rule.js';
import { isCalledByPeople, needsUsage } from '../../src/lint/usage-exemptions.js';
import { usageLines } from '../../src/lint/usage-skeleton.js';
import { spanAt } from '../../src/text/spans.js';

/** Whether a comment stands apart from the shebang and touches a command, which a usage must not come between. */
function isOnCommand({ text, blocks }: ShellFile, line: DocLine): boolean {
  const block = spanAt(blocks.all, line.start);
  return (
    !!block &&
    block.start > 0 &&
    block.docLines.length <= 2 &&
    /^\n[ \t]*\S/.test(text.slice(block.end, block.end + 20))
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
    if (!header || header.isLoose || !file.hasShebang || !facts.topLevel.takesArguments) return;
    if (options.inHeader ? helpOf(file).header()?.usage : hasUsage(file)) return;
    if (!(options.inHeader ? isCalledByPeople : needsUsage)({ file, workspace })) return;
    report({
      at: firstLine(file),
      message: `The script reads arguments, but ${options.inHeader ? 'its header ' : ''}has no usage text. Add a "Usage:" line to its header.`,
      fix() {
        const comments = header.lines.filter((line) => line.marker !== '');
        // The header may run on among the `set` commands.
        const after = comments.findLast(({ end }) => end < (file.script.body[0]?.start ?? 0)) ?? comments.at(-1);
        if (!after) return [];
        const marker = after.marker === '#/' ? '#/' : '#';
        const lines = usageLines({ file, workspace }).map((line) => `${marker} ${line}`);
        return isOnCommand(file, after)
          ? [insertHeader(file, lines, false)]
          : insertAfter(file, { after, lines: [marker, ...lines] });
      },
    });
  },
};

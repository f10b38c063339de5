import { PROSE } from '../../src/conventions/index.js';
import { PLACEHOLDER } from '../../src/doc/placeholders.js';
import { hasUsage } from '../../src/interface/from-help/has-usage.js';
import { insertAfter } from '../../src/lint/comment-edits.js';
import { hasPlaceForHeader, insertHeader } from '../../src/lint/header-edits.js';
import { needsHeader } from '../../src/lint/exemptions/header.js';
import { needsUsage } from '../../src/lint/exemptions/usage.js';
import { type Rule, type RuleContext, firstLine } from '../../src/lint/rule.js';
import { headerSkeleton } from '../../src/lint/skeleton.js';
import { scriptCall, scriptName } from '../../src/lint/usage-skeleton.js';
import type { Edit } from '../../src/text/edits.js';
import { headerStyle } from '../../src/workspace/house-style.js';

const SUMMARY = 'Summary:';

function skeleton({ file, workspace }: Pick<RuleContext, 'file' | 'workspace'>, needsSummary: boolean): Edit[] {
  const { fileName, facts } = file;
  const showsUsage =
    file.hasShebang &&
    facts.topLevel.takesArguments &&
    (needsSummary || (!hasUsage(file) && needsUsage({ file, workspace })));
  const usage = showsUsage ? scriptCall({ file, workspace }) : '';
  const house = headerStyle(file, workspace);
  // rbenv reads the comment that follows the shebang, and no tags.
  const style = needsSummary ? { ...house, convention: PROSE, marker: PROSE.marker, standsApart: false } : house;
  const lines = headerSkeleton(
    style,
    scriptName(fileName),
    needsSummary ? `${SUMMARY} ${PLACEHOLDER}` : PLACEHOLDER,
    usage,
  );
  return [insertHeader(file, lines, style.standsApart)];
}

export const missingHeader: Rule<{ summary: boolean; always: boolean }> = {
  name: 'missing-header',
  description: 'No header describes the file.',
  fix: 'safe',
  sparesTests: 'all',
  options: {
    always: {
      default: false,
      description: 'Also check a file that tells what it is in another way, such as in its help.',
    },
    summary: {
      default: false,
      description: 'Require a "Summary:" line in the header of a script with a shebang, as rbenv does.',
    },
  },
  check({ file, workspace, options, report }) {
    const needsSummary = options.summary && file.hasShebang && file.script.body.length > 0;
    // rbenv would not find a header that stands in an unusual place.
    const header = needsSummary && file.header?.isLoose ? undefined : file.header;
    if (!header && (needsSummary || needsHeader({ file, workspace }, options.always))) {
      const hasFix = hasPlaceForHeader(file);
      report({
        at: firstLine(file),
        message: 'The file has no header. Say what it is for in a comment before the first command.',
        fix: hasFix ? () => skeleton({ file, workspace }, needsSummary) : undefined,
        hasFix,
      });
    } else if (header && needsSummary && !header.lines.some((line) => line.text.startsWith(SUMMARY))) {
      const after = header.lines.at(-1);
      report({
        at: firstLine(file),
        message: `The header has no summary. Add a line "# ${SUMMARY} What it does".`,
        subject: 'Summary',
        fix: after && (() => insertAfter(file, { after, lines: ['#', `# ${SUMMARY} ${PLACEHOLDER}`] })),
      });
    }
  },
};

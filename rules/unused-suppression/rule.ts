import { traitsOf } from '../../src/conventions/index.js';
import { IGNORE_MARKER } from '../../src/comments/ignore-marker.js';
import { removeComment } from '../../src/lint/comment-edits.js';
import type { Directive, DisabledRule } from '../../src/lint/directives.js';
import type { Rule, RuleContext } from '../../src/lint/rule.js';
import type { Edit } from '../../src/text/edits.js';
import { didYouMean } from '../../src/text/nearest.js';
import { hooksOf } from '../../src/workspace/hooks.js';

function checkDirective({ file, config, report }: RuleContext, { comment, rules }: Directive): void {
  // A rule that is off in this run may be on in another.
  const isNeedless = ({ name, used }: DisabledRule): boolean =>
    !used && name !== 'unused-suppression' && config.rules.get(name)?.level !== 'off';
  const kept = rules.filter((rule) => !isNeedless(rule));
  const list = {
    start: rules[0]?.start ?? 0,
    end: rules.at(-1)?.end ?? 0,
    text: kept.map((rule) => rule.name).join(','),
  };
  const fix = (): Edit[] => [kept.length === 0 ? removeComment(file, comment) : list];
  if (rules.length === 0)
    report({
      at: comment,
      message: 'This directive names no rule. Write "# shdoclint disable=RULE", or remove it.',
      fix,
    });
  for (const rule of rules.filter(isNeedless)) {
    const message =
      config.rules.has(rule.name) || rule.name === 'all'
        ? `"${rule.name}" reports nothing here. Remove it from the directive.`
        : `There is no rule "${rule.name}".${didYouMean(rule.name, config.rules.keys())}`;
    report({ at: rule, message, subject: rule.name, fix });
  }
}

export const unusedSuppression: Rule = {
  name: 'unused-suppression',
  description: 'A marker or directive hides nothing, or names no rule.',
  fix: 'unsafe',
  check(context) {
    const { file, workspace, report, suppressions } = context;
    if (!file.isIgnored) for (const directive of suppressions.directives) checkDirective(context, directive);
    // In Yetus, the marker is also how a documented file, or a plug-in, stays out of the generated reference.
    if (
      !file.isIgnored ||
      suppressions.markerHidesFindings ||
      file.functions.some(({ doc }) => doc && traitsOf(doc).publishesUnlessIgnored) ||
      file.functions.some(hooksOf(file, workspace))
    )
      return;
    for (const { comment, fault } of file.markers) {
      if (fault === undefined)
        report({
          at: comment,
          message: `${IGNORE_MARKER} hides no finding in this file. Remove it.`,
          subject: IGNORE_MARKER,
          fix: () => [removeComment(file, comment)],
        });
    }
  },
};

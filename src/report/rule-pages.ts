import { BUILT_IN_RULES } from '../../rules/index.js';
import { readPackageFile } from '../files/package-files.js';
import type { Rule } from '../lint/rule.js';

/** A rule's README. A plugin's rule has only its description. */
export function rulePage(rule: Rule): string {
  return BUILT_IN_RULES.includes(rule)
    ? readPackageFile(`rules/${rule.name}/README.md`)
    : `# ${rule.name}\n\n${rule.description}\n`;
}

/** The paragraphs between a page's title and its first heading. */
export function introductionOf(page: string): string {
  return (
    page
      .replace(/^# .*\n+/, '')
      .split(/^(?:#|```|\|)/m, 1)[0]
      ?.trim()
      .replace(/\s+/g, ' ') ?? ''
  );
}

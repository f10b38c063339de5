import { readFileSync, readdirSync } from 'node:fs';
import { load } from 'js-yaml';

const RULES = new URL('../../rules/', import.meta.url);

/** The config and the examples on each rule's page, by the heading above them. */
export function readRulePages() {
  return readdirSync(RULES, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const page = readFileSync(new URL(`${name}/README.md`, RULES), 'utf8');
      const example = (heading) => {
        const match = new RegExp(`^## ${heading}\\n[^]*?^\`\`\`bash(?: title="(.*)")?\\n([^]*?)^\`\`\`$`, 'm').exec(
          page,
        );
        return match ? { file: match[1] ?? 'example.sh', script: match[2] } : undefined;
      };
      const config = load(/^```yaml\n([^]*?)^```/m.exec(page)?.[1] ?? '{}');
      return {
        name,
        page,
        config,
        reported: example('Reported'),
        fixed: example('After the fix'),
        accepted: example('Accepted'),
      };
    });
}

import { readFileSync } from 'node:fs';
import { resolveConfig } from '../build/src/config/resolve.js';
import { configSchema } from '../build/src/config/schema.js';

function ruleTable() {
  const rows = [...resolveConfig([]).rules.values()].map(
    ({ rule, level }) =>
      `| [${rule.name}](../rules/${rule.name}/README.md) | ${level} | ${rule.fix ?? ''} | ${rule.description} |`,
  );
  return ['| Rule | Level | Fix | Reports |', '|---|---|---|---|', ...rows].join('\n');
}

export function generatedFiles() {
  const rulesPage = readFileSync(new URL('../docs/rules.md', import.meta.url), 'utf8');
  return {
    'schema.json': `${JSON.stringify(configSchema(), undefined, 2)}\n`,
    'docs/rules.md': rulesPage.replace(/^\| Rule \|.*(?:\n\|.*)*/m, ruleTable()),
  };
}

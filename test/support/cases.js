// Reads the `cases.txt` of each rule, convention and help layout, and test/cases. CONTRIBUTING.md gives their format.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks } from './docs.js';
import { ROOT } from './project.js';

const REPEATABLE = ['fixed', 'absent', 'says', 'prints', 'omits'];

/** What `rules: interface` stands for. */
const INTERFACE_RULES =
  'undocumented-option stale-option undocumented-command stale-command stale-value stale-default stale-variable conflicting-usage';

function caseFiles() {
  const below = (folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`);
  return [...[...below('rules'), ...below('src')].filter((path) => path.endsWith('cases.txt')), ...below('test/cases')];
}

export function parseCases(text, origin) {
  return text
    .split(/^=== /m)
    .slice(1)
    .map((chunk) => {
      const split = chunk.indexOf('\n---\n');
      const [title, ...lines] = chunk.slice(0, split).split('\n');
      const fields = lines.map((line) => /^(\w+): ?(.*)$/.exec(line).slice(1));
      const { config = '{}', ...rest } = Object.fromEntries(fields);
      const all = (name) => fields.filter(([key]) => key === name).map(([, value]) => value);
      const [script, ...others] = chunk
        .slice(split + 5)
        .replace(/\n*$/, '\n')
        .split(/^\+\+\+ (\S+)\n/m);
      return {
        file: 'lib.sh',
        expect: '',
        ...rest,
        ...Object.fromEntries(REPEATABLE.map((name) => [name, all(name)])),
        rules: rest.rules === 'interface' ? INTERFACE_RULES : rest.rules,
        config: JSON.parse(config),
        title: `${origin}: ${title}`,
        script,
        others: Object.fromEntries(
          others.flatMap((name, index) => (index % 2 === 0 ? [[name, others[index + 1]]] : [])),
        ),
      };
    });
}

export function readCases() {
  const filed = caseFiles()
    .sort()
    .flatMap((path) => parseCases(readFileSync(join(ROOT, path), 'utf8'), path.replace(/\/?(?:cases)?\.txt$/, '')));
  return [...filed, ...parseCases(codeBlocks('CONTRIBUTING.md', 'text')[0], 'CONTRIBUTING.md')];
}

export const codeLines = (text) => text.split(/\r?\n/).filter((line) => line.trim() !== '' && !/^\s*#(?!!)/.test(line));

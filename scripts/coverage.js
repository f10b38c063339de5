// Measures which branches of the models and rules the cases reach, and fails below the floor. Only tests that assert findings count.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const FLOOR = 90;
const FOLDERS = ['src/interface', 'src/conventions', 'src/comments', 'rules'];
const TESTS = ['cases', 'rule-pages'].map((name) => `test/unit/${name}.test.js`);
const root = join(import.meta.dirname, '..');

const { status, stdout } = spawnSync(
  process.execPath,
  [
    'node_modules/c8/bin/c8.js',
    '--all',
    ...FOLDERS.map((folder) => `--include=build/${folder}/**/*.js`),
    '--reporter=json-summary',
    '--reporter=html',
    process.execPath,
    'node_modules/ava/entrypoints/cli.mjs',
    ...TESTS,
  ],
  { cwd: root, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] },
);
if (status !== 0) {
  console.log(stdout);
  process.exit(1);
}

const files = Object.entries(JSON.parse(readFileSync(join(root, 'coverage/coverage-summary.json'), 'utf8')));
for (const folder of FOLDERS) {
  const own = files.filter(([path]) => path.startsWith(join(root, folder) + sep));
  const sum = (key) => own.reduce((count, [, { branches }]) => count + branches[key], 0);
  const percent = (100 * sum('covered')) / sum('total');
  console.log(`${folder.padEnd(16)} ${percent.toFixed(1)}% of ${sum('total')} branches`);
  if (!(percent >= FLOOR)) process.exitCode = 1;
}
console.log(`Each must reach ${FLOOR}%. coverage/index.html shows what no case reaches.`);

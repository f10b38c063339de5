// Usage: npm run test:node -- 22 24. Runs the tests of the command line on other versions of Node.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { folderOf, tool } from '../test/support/tools.js';

// The limits take minutes, and test the algorithms, which are the same on each version.
const tests = readdirSync(join(import.meta.dirname, '../test/cli'))
  .filter((name) => name.endsWith('.test.js') && !name.startsWith('limits'))
  .map((name) => `test/cli/${name}`);

for (const version of process.argv.slice(2)) {
  console.log(`Node ${version}`);
  const { status } = spawnSync(tool(`node-${version}`), ['node_modules/.bin/ava', ...tests], {
    cwd: join(import.meta.dirname, '..'),
    env: { ...process.env, PATH: folderOf(`node-${version}`) + delimiter + process.env.PATH },
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(1);
}

// Usage: npm run compare-shdoc -- FOLDER. Compares `compat shdoc` with shdoc's own cases, which are not ours to copy.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

const CLI = join(import.meta.dirname, '../dist/cli.js');
const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '.');
const read = (name) => readFileSync(join(folder, name), 'utf8');

const inputs = readdirSync(folder).filter((name) => name.endsWith('.input'));
const different = inputs.filter((name) => {
  const output = execFileSync(process.execPath, [CLI, 'compat', 'shdoc'], { input: read(name), stdio: 'pipe' });
  return output.toString().trimEnd() !== read(name.replace(/input$/, 'expected')).trimEnd();
});
for (const name of different) console.log(`${name} differs`);
console.log(`${inputs.length - different.length} of ${inputs.length} pairs of NAME.input and NAME.expected agree.`);
process.exitCode = Number(inputs.length === 0 || different.length > 0);

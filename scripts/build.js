// Compiles to build/ (for the tests and the types) and bundles to dist/ (what ships).
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bundle } from './bundles.js';
import { licenceNotices } from './licence-notices.js';
import { writeManuals } from './manuals.js';

process.chdir(join(import.meta.dirname, '..'));

function compile() {
  try {
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: ['ignore', 2, 2] });
  } catch {
    process.exit(1);
  }
}

/** Copies a declaration file and those that it imports. */
function copyTypes(path, copied = new Set()) {
  if (copied.has(path)) return;
  copied.add(path);
  cpSync(join('build', path), join('dist/esm/types', path));
  for (const [, name] of readFileSync(join('build', path), 'utf8').matchAll(
    /(?:from |import\()['"](\.[^'"]+)\.js['"]/g,
  )) {
    copyTypes(join(dirname(path), `${name}.d.ts`), copied);
  }
}

compile();
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/esm', { recursive: true });
const inputs = await bundle();
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
writeFileSync('dist/esm/package.json', '{ "type": "module" }\n');
chmodSync('dist/cli.js', 0o755);
await writeManuals();
copyTypes('src/index.d.ts');
copyTypes('src/eslint/plugin.d.ts');
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', licenceNotices(inputs));

// Compiles to build/ (for the tests and the types) and bundles to dist/ (what ships).
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from './licence-notices.js';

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
  for (const [, name] of readFileSync(join('build', path), 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g)) {
    copyTypes(join(dirname(path), `${name}.d.ts`), copied);
  }
}

const COMMON = { bundle: true, platform: 'node', target: 'node20.19', external: ['typescript'], metafile: true, logLevel: 'warning' };

const bundleCommandLine = () => build({
  ...COMMON,
  entryPoints: { cli: 'src/cli/bin.ts' },
  outdir: 'dist',
  format: 'cjs',
  minify: true,
  define: { 'import.meta.dirname': '__dirname' },
});

const bundleLibrary = () => build({
  ...COMMON,
  entryPoints: { index: 'src/index.ts', eslint: 'src/eslint/plugin.ts' },
  outdir: 'dist/esm',
  format: 'esm',
  splitting: true,
  // Some of the bundled libraries are CommonJS.
  banner: { js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);' },
});

compile();
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/esm', { recursive: true });
const bundles = await Promise.all([bundleCommandLine(), bundleLibrary()]);
// The command line is CommonJS because Node starts that several milliseconds sooner.
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
writeFileSync('dist/esm/package.json', '{ "type": "module" }\n');
chmodSync('dist/cli.js', 0o755);
copyTypes('src/index.d.ts');
copyTypes('src/eslint/plugin.d.ts');
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', licenceNotices(bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs))));

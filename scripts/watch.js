// `npm run watch -- NAME` runs the cases of one rule, convention or folder after each save. It checks no types, to be quick.
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync, watch } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const SOURCE_FOLDERS = ['src', 'rules', 'presets'];
const SAVE_PAUSE_MS = 100;
const [name = ''] = process.argv.slice(2);
process.chdir(join(import.meta.dirname, '..'));

function compile() {
  // tsc must not take these files for its own.
  rmSync('build/tsconfig.tsbuildinfo', { force: true });
  return build({
    entryPoints: ['src/**/*.ts', 'rules/**/*.ts', 'presets/*.json'],
    loader: { '.json': 'copy' },
    outbase: '.',
    outdir: 'build',
    target: 'esnext',
    sourcemap: true,
  });
}

async function runCases() {
  console.clear();
  try {
    await compile();
  } catch {
    // esbuild has printed the errors.
    return;
  }
  const tests = ['test/unit/cases.test.js', 'test/unit/rule-pages.test.js'];
  spawnSync(process.execPath, ['node_modules/ava/entrypoints/cli.mjs', ...tests, `--match=*${name}*`], {
    stdio: 'inherit',
  });
  console.log('\nWaiting for a change. Ctrl-C ends.');
}

// Node's recursive watch loses a file on Linux once an editor has replaced it, so each folder has its own.
const watched = new Set();
let timer;
function watchFolder(folder) {
  if (!watched.has(folder))
    watch(folder, () => {
      clearTimeout(timer);
      timer = setTimeout(cycle, SAVE_PAUSE_MS);
    });
  watched.add(folder);
  for (const entry of readdirSync(folder, { withFileTypes: true }))
    if (entry.isDirectory()) watchFolder(join(folder, entry.name));
}

function cycle() {
  for (const folder of [...SOURCE_FOLDERS, 'test/cases']) watchFolder(folder);
  return runCases();
}

await cycle();

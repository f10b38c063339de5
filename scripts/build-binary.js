// Usage: npm run build:binary. Compiles the command line and Bun's runtime into release/shdoclint, for this system.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bundleExecutable } from './bundles.js';

const BUN_VERSION = '1.5.0';
const IS_WINDOWS = process.platform === 'win32';
const WORK_FOLDER = 'build/executable';

const FLAGS = [
  '--compile',
  // Machine code from the first instruction: a run is over before a just-in-time compiler has warmed up.
  '--aot',
  // Configs and plugins may be JavaScript, and may be packages.
  '--aot-allow-code-from-disk',
  '--compile-autoload-package-json',
  // Bun would run the "preload" scripts of a bunfig.toml in the linted repository, and take variables from its .env.
  '--no-compile-autoload-bunfig',
  '--no-compile-autoload-dotenv',
  // It would also fetch a plugin that is not installed, or look for it where a tsconfig.json says.
  `--compile-exec-argv=--no-install --tsconfig-override=${IS_WINDOWS ? 'NUL' : '/dev/null'}`,
  '--external=typescript',
];

/** The runtime takes 160 MB, so it is no devDependency. Returns its path. */
function installBun() {
  const name = `@oven/bun-${IS_WINDOWS ? 'windows' : process.platform}-${process.arch === 'arm64' ? 'aarch64' : process.arch}`;
  const folder = join(WORK_FOLDER, 'node_modules', name);
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest) || JSON.parse(readFileSync(manifest, 'utf8')).version !== BUN_VERSION) {
    writeFileSync(join(WORK_FOLDER, 'package.json'), '{ "private": true }\n');
    const flags = ['--prefix', WORK_FOLDER, '--ignore-scripts', '--no-audit', '--no-fund', '--no-package-lock'];
    execFileSync('npm', ['install', ...flags, `${name}@${BUN_VERSION}`], {
      stdio: ['ignore', 2, 2],
      shell: IS_WINDOWS,
    });
  }
  return resolve(folder, 'bin/bun');
}

process.chdir(join(import.meta.dirname, '..'));
for (const folder of [WORK_FOLDER, 'release']) mkdirSync(folder, { recursive: true });
await bundleExecutable(join(WORK_FOLDER, 'main.cjs'));
try {
  // The compiler remarks at length on each pattern that is put together at run time.
  execFileSync(installBun(), ['build', ...FLAGS, 'main.cjs', `--outfile=${resolve('release/shdoclint')}`], {
    cwd: WORK_FOLDER,
    stdio: 'pipe',
    maxBuffer: 1 << 28,
  });
  console.error('Wrote release/shdoclint.');
} catch (error) {
  console.error(String(error.stderr ?? error.message));
  process.exitCode = 1;
}

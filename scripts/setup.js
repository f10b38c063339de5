// Installs and builds whatever is missing or out of date. It prints to stderr only: stdout belongs to the linter and to `npm pack`.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const modified = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function run(command, args) {
  const { status } = spawnSync(command, args, {
    cwd: root,
    stdio: ['ignore', 2, 2],
    shell: command === 'npm' && process.platform === 'win32',
  });
  if (status !== 0) process.exit(status ?? 1);
}

// An install from a git URL may run `prepare` without the devDependencies, and with --global set.
if (!existsSync(join(root, 'node_modules/esbuild/package.json'))) {
  run('npm', [
    'ci',
    '--global=false',
    '--prefix',
    '.',
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--dry-run=false',
  ]);
}

const sources = ['src', 'rules', 'presets', 'scripts', 'assets'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
);
const builtAt = existsSync(join(root, 'build')) ? modified('dist/THIRD-PARTY-NOTICES.txt') : 0;
if ([...sources, 'package.json', 'package-lock.json'].some((path) => modified(path) > builtAt))
  run(process.execPath, ['scripts/build.js']);

// npm also runs `prepare` when it packs this folder, or installs it into another project or globally.
const { INIT_CWD = '/', npm_command: command, npm_config_global: global } = process.env;
const isOwnInstall = ['install', 'ci'].includes(command) && global !== 'true' && realpathSync(INIT_CWD) === root;
if (process.argv.includes('--hooks') && isOwnInstall && existsSync(join(root, '.git')))
  run(process.execPath, ['node_modules/husky/bin.js']);

// The other programs that the system tests run, installed once from the npm registry into build/tools.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { whileLocked } from '../../build/src/files/lock.js';
import { QUIET_NPM } from './packed.js';
import { ENV, ROOT } from './project.js';

const FOLDER = join(ROOT, 'build/tools');
const SYSTEM = `${process.platform}-${process.arch}`;

/** The last is the newest. */
export const LINT_STAGED_VERSIONS = ['15.5.2', '16.4.0', '17.5.1', '17.6.0', '17.6.3', '17.7.0'];

/** By the name that the tests use: the package, and its program. */
const TOOLS = {
  ...Object.fromEntries(
    LINT_STAGED_VERSIONS.map((version) => [`lint-staged-${version}`, [`lint-staged@${version}`, 'bin/lint-staged.js']]),
  ),
  'node-21': [`node-${SYSTEM}@21.7.3`, 'bin/node'],
  'node-22': [`node-${SYSTEM}@22.24.0`, 'bin/node'],
  'node-24': [`node-${SYSTEM}@24.24.0`, 'bin/node'],
  'pnpm-10': ['pnpm@10.34.10', 'bin/pnpm.cjs'],
  'yarn-1': ['yarn@1.22.22', 'bin/yarn.js'],
  'yarn-4': ['@yarnpkg/cli-dist@4.18.1', 'bin/yarn.js'],
  'lefthook-2': [`lefthook-${SYSTEM}@2.2.4`, 'bin/lefthook'],
};

function install() {
  const dependencies = Object.fromEntries(Object.entries(TOOLS).map(([name, [spec]]) => [name, `npm:${spec}`]));
  const manifest = JSON.stringify({ private: true, dependencies });
  const stamp = join(FOLDER, 'installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === manifest) return;
  writeFileSync(join(FOLDER, 'package.json'), manifest);
  const flags = ['--ignore-scripts', '--no-bin-links'];
  execFileSync('npm', ['install', ...flags], { cwd: FOLDER, env: { ...ENV, ...QUIET_NPM }, stdio: 'pipe' });
  writeFileSync(stamp, manifest);
}

// Each test file has a process or thread of its own.
whileLocked(join(FOLDER, 'installed'), install, 600_000);

export const tool = (name) => join(FOLDER, 'node_modules', name, TOOLS[name][1]);

/** A PATH on which each of these tools is found first, under its name without the version. */
export function pathWith(project, names) {
  const folder = project.path('bin');
  mkdirSync(folder, { recursive: true });
  for (const name of names) symlinkSync(tool(name), join(folder, name.replace(/-[\d.]+$/, '')));
  return [folder, ENV.PATH].join(delimiter);
}

export const folderOf = (name) => dirname(tool(name));

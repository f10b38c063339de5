import { readJson } from './edit/json.js';
import type { Plan, Step } from './plan.js';

export interface PackageManager {
  name: string;
  /** The arguments that add devDependencies. */
  add: string[];
  /** The arguments that install what package.json lists, and bring the lock file in line with it. */
  install: string[];
  /** What runs an installed package's command. */
  runner: string;
  /** Yarn 2 and later run no `prepare` script. */
  runsPrepare: boolean;
}

const NAME_BY_LOCK_FILE = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
};
export const LOCK_FILES = Object.keys(NAME_BY_LOCK_FILE);

const NAME_BY_FILE = {
  ...NAME_BY_LOCK_FILE,
  'pnpm-workspace.yaml': 'pnpm',
  'package.yaml': 'pnpm',
  '.yarnrc.yml': 'yarn',
};

export function packageManagerOf(plan: Plan): PackageManager {
  const { packageManager, workspaces } = readJson(plan, 'package.json');
  const field = typeof packageManager === 'string' ? packageManager : '';
  const name = /^\w+(?=@)/.exec(field)?.[0] ?? Object.entries(NAME_BY_FILE).find(([file]) => plan.has(file))?.[1];
  const usual = { add: ['add', '--dev'], install: ['install'], runsPrepare: true };
  if (name === 'pnpm') {
    const add = ['add', '--save-dev', ...(plan.has('pnpm-workspace.yaml') ? ['-w'] : [])];
    return { ...usual, name, add, install: ['install', '--no-frozen-lockfile'], runner: 'pnpm exec' };
  }
  if (name === 'yarn') {
    const isModern =
      /^yarn@(?!1\.)/.test(field) || plan.has('.yarnrc.yml') || plan.read('yarn.lock')?.includes('__metadata:');
    if (isModern) return { ...usual, name, install: ['install', '--no-immutable'], runner: name, runsPrepare: false };
    return { ...usual, name, add: [...usual.add, ...(workspaces ? ['-W'] : [])], runner: name };
  }
  if (name === 'bun') return { ...usual, name, runner: 'bunx' };
  return { ...usual, name: 'npm', add: ['install', '--save-dev'], runner: 'npx' };
}

/** The step that runs an installed package's command. */
export function packageStep({ runner }: PackageManager, ...command: string[]): Step {
  const [program = '', ...args] = runner.split(' ');
  return { program, args: [...args, ...command] };
}

export function isInstalled(plan: Plan, name: string): boolean {
  return plan.has(`node_modules/${name}/package.json`) || plan.has('.pnp.cjs');
}

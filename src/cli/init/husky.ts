import { load as loadYaml } from 'js-yaml';
import { isRecord } from '../../config/validate.js';
import { UserError, causeOf } from '../../text/user-error.js';
import { gitLine } from '../git.js';
import { ownPackageSpec } from './own-package.js';
import type { Plan, Step } from './plan.js';

type Json = Record<string, unknown>;

const LINT_STAGED_FILES = [
  ...['', '.json', '.yaml', '.yml', '.js', '.cjs', '.mjs', '.ts'].map((ending) => `.lintstagedrc${ending}`),
  ...['js', 'cjs', 'mjs', 'ts'].map((ending) => `lint-staged.config.${ending}`),
];
/** The versions that run on the Node that shdoclint needs. */
const TOOLS: Readonly<Record<string, string>> = { husky: 'husky@9', 'lint-staged': 'lint-staged@16' };

function parseJson(name: string, text: string): Json {
  try {
    const value: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
    if (isRecord(value)) return value;
    throw new Error('it holds no object');
  } catch (error) {
    throw new UserError(`${name}: invalid JSON, so nothing was changed: ${causeOf(error)}`);
  }
}

/** With the indentation, line ends and BOM of the text that it replaces. */
function formatLike(before: string, value: Json): string {
  const text = `${before.startsWith('\uFEFF') ? '\uFEFF' : ''}${JSON.stringify(value, undefined, /^[ \t]+(?=")/m.exec(before)?.[0] ?? '  ')}${/\n\s*$/.test(before) ? '\n' : ''}`;
  return before.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
}

const recordAt = (parent: Json, key: string): Json => (isRecord(parent[key]) ? parent[key] : {});

function withTask(config: Json, task: string): Json {
  if (JSON.stringify(config).includes('shdoclint')) return config;
  return { ...config, '*': config['*'] === undefined ? task : [config['*'], task].flat() };
}

/** Adds the task to a lint-staged config in a file of its own. Its text is kept, so a second glob for every file stands in for a taken `*`. */
function wireConfigFile(plan: Plan, name: string, task: string): void {
  const text = plan.read(name) ?? '';
  if (text.includes('shdoclint')) return;
  const glob = /(["'])\*\1\s*:/.test(text) ? '**/*' : '*';
  const opening = /^(?:export default|module\.exports\s*=|const \w+(?::[^=]+)? =)\s*(?:defineConfig\()?\{/m.exec(text);
  if (/\.[cm]?[jt]s$/.test(name)) {
    if (
      opening &&
      (!opening[0].startsWith('const') || text.match(/^const /gm)?.length === 1) &&
      !text.includes(`'**/*'`) &&
      !text.includes('"**/*"')
    ) {
      const end = opening.index + opening[0].length;
      plan.write(
        name,
        `${text.slice(0, end)}${text.includes('\r\n') ? '\r\n' : '\n'}  '${glob}': '${task}',${text.slice(end)}`,
      );
      return;
    }
  } else if (/^\s*\{/.test(text)) {
    plan.write(name, formatLike(text, withTask(parseJson(name, text), task)));
    return;
  } else if (isYamlMapping(`${text}\n"${glob}": ${task}\n`)) {
    plan.append(name, `"${glob}": ${task}\n`);
    return;
  }
  plan.todo.push(`Add the task "*": "${task}" to ${name}, which could not be changed safely.`);
}

function isYamlMapping(text: string): boolean {
  try {
    return isRecord(loadYaml(text));
  } catch {
    return false;
  }
}

function wireHook(plan: Plan, scripts: Json, runner: string): void {
  const hook = plan.read('.husky/pre-commit');
  const lines = (hook ?? '').split('\n').filter((line) => !/^\s*#/.test(line));
  const viaScript = Object.entries(scripts).some(
    ([name, script]) =>
      String(script).includes('lint-staged') && lines.some((line) => line.split(/\s+/).includes(name)),
  );
  if (viaScript || lines.some((line) => line.includes('lint-staged'))) return;
  const call = `${runner} lint-staged\n`;
  // husky takes over from .git/hooks, so a hook that is there must still be called.
  const former =
    hook === undefined && plan.has('.git/hooks/pre-commit') && !gitLine(['config', 'core.hooksPath'], plan.folder)
      ? '"$(git rev-parse --git-common-dir)/hooks/pre-commit"\n'
      : '';
  const ending = /^(?:exit|exec)\b/m.exec(hook ?? '');
  if (hook !== undefined && ending)
    plan.write('.husky/pre-commit', `${hook.slice(0, ending.index)}${call}${hook.slice(ending.index)}`);
  else plan.append('.husky/pre-commit', former + call);
}

function packageManager(plan: Plan): { add: Step; runner: string } {
  if (plan.has('pnpm-lock.yaml'))
    return {
      add: { program: 'pnpm', args: ['add', '--save-dev', ...(plan.has('pnpm-workspace.yaml') ? ['-w'] : [])] },
      runner: 'pnpm exec',
    };
  if (plan.has('yarn.lock')) return { add: { program: 'yarn', args: ['add', '--dev'] }, runner: 'yarn' };
  if (plan.has('bun.lock') || plan.has('bun.lockb'))
    return { add: { program: 'bun', args: ['add', '--dev'] }, runner: 'bunx' };
  return { add: { program: 'npm', args: ['install', '--save-dev'] }, runner: 'npx' };
}

/** Sets up husky and lint-staged beside whatever of them is there. */
export function wireHusky(plan: Plan, task: string): void {
  const text = plan.read('package.json') ?? '{}';
  const manifest = parseJson('package.json', text);
  const scripts = recordAt(manifest, 'scripts');
  const { add, runner } = packageManager(plan);
  const next = { ...manifest };
  if (!Object.values(scripts).some((script) => /\bhusky\b/.test(String(script)))) {
    next.scripts = {
      ...scripts,
      prepare:
        typeof scripts.prepare === 'string' && scripts.prepare.trim() !== '' ? `${scripts.prepare} && husky` : 'husky',
    };
  }
  const configFile = 'lint-staged' in manifest ? undefined : LINT_STAGED_FILES.find((name) => plan.has(name));
  if (configFile === undefined) next['lint-staged'] = withTask(recordAt(manifest, 'lint-staged'), task);
  else wireConfigFile(plan, configFile, task);
  if (JSON.stringify(next) !== JSON.stringify(manifest)) plan.write('package.json', formatLike(text, next));
  wireHook(plan, scripts, runner);

  const declared = { ...recordAt(manifest, 'dependencies'), ...recordAt(manifest, 'devDependencies') };
  const isInstalled = (name: string): boolean => plan.has(`node_modules/${name}/package.json`) || plan.has('.pnp.cjs');
  const missing = Object.entries(TOOLS)
    .filter(([name]) => !(name in declared))
    .map(([, spec]) => spec);
  if (!('shdoclint' in declared) && !isInstalled('shdoclint') && manifest.name !== 'shdoclint')
    missing.push(ownPackageSpec());
  if (missing.length > 0) plan.steps.push({ program: add.program, args: [...add.args, ...missing] });
  else if (![...Object.keys(TOOLS), 'shdoclint'].every(isInstalled))
    plan.steps.push({ program: add.program, args: ['install'] });
  if (!gitLine(['config', 'core.hooksPath'], plan.folder)?.startsWith('.husky') || !plan.has('.husky/_')) {
    const [program = '', ...args] = runner.split(' ');
    plan.steps.push({ program, args: [...args, 'husky'] });
  }
}

/** Finds lint-staged's config, in any of its forms, and adds our task to it. */
import { posix } from 'node:path';
import picomatch from 'picomatch/posix.js';
import { isRecord } from '../../config/validate.js';
import { listFiles } from '../../git/files.js';
import { type Json, readJson, recordAt, updateJson } from '../edit/json.js';
import { addToYaml, parseYaml } from '../edit/yaml.js';
import { type Plan, inLineEndsOf } from '../plan.js';

const KEY = 'lint-staged';
const MODULE_ENDINGS = ['cjs', 'cts', 'js', 'mjs', 'mts', 'ts'];
const MANIFESTS = ['package.json', 'package.yaml', 'package.yml'];
/** Of several in one folder, lint-staged takes the first by name. */
const CONFIG_NAMES = [
  '.lintstagedrc',
  ...[...MODULE_ENDINGS, 'json', 'yaml', 'yml'].map((ending) => `.lintstagedrc.${ending}`),
  ...MODULE_ENDINGS.map((ending) => `lint-staged.config.${ending}`),
  ...MANIFESTS,
].sort();

/** Where a module's one object of tasks opens. */
const OPENING = /^(?:export default|module\.exports\s*=|export\s*=|const \w+(?::[^=]+)? =)\s*(?:defineConfig\()?\{/m;
const QUOTED_KEY = /(["'`])([^"'`\n]+)\1\s*:/g;
const READ_ONLY_COMMANDS = /^"(?:shellcheck|bashate|checkbashisms)\b[^"]*"$/;

const isModule = (name: string): boolean => MODULE_ENDINGS.includes(posix.extname(name).slice(1));
const isManifest = (name: string): boolean => MANIFESTS.includes(posix.basename(name));
const isJson = (plan: Plan, name: string): boolean => name.endsWith('.json') || /^\s*\{/.test(plan.read(name) ?? '');

function isConfig(plan: Plan, name: string): boolean {
  if (!CONFIG_NAMES.includes(posix.basename(name)) || !plan.has(name)) return false;
  return !isManifest(name) || /(?:^["']?lint-staged["']?:|"lint-staged"\s*:\s*\{)/m.test(plan.read(name) ?? '');
}

export function findConfig(plan: Plan): string | undefined {
  return CONFIG_NAMES.find((name) => isConfig(plan, name));
}

/** The configs in subfolders that hold scripts. lint-staged gives a file to the nearest config only. */
export function nestedConfigs(plan: Plan): string[] {
  return (listFiles(plan.folder) ?? []).filter(
    (name) =>
      name.includes('/') &&
      isConfig(plan, name) &&
      plan.scripts.some((script) => script.startsWith(`${posix.dirname(name)}/`)),
  );
}

function tasksOfData(plan: Plan, name: string): Json {
  const data = name.endsWith('.json') ? readJson(plan, name) : parseYaml((plan.read(name) ?? '').replaceAll('\t', ' '));
  return !isRecord(data) ? {} : isManifest(name) ? recordAt(data, KEY) : data;
}

/** Each glob, with the text of its commands. A module is never run, so it is read for what looks like them. */
export function tasksIn(plan: Plan, name: string): { glob: string; commands: string }[] {
  if (!isModule(name))
    return Object.entries(tasksOfData(plan, name)).map(([glob, commands]) => ({
      glob,
      commands: JSON.stringify(commands),
    }));
  const text = plan.read(name) ?? '';
  const keys = [...text.matchAll(QUOTED_KEY)];
  const tasks = keys.map((key, index) => ({
    glob: key[2] ?? '',
    commands: text.slice(key.index, keys[index + 1]?.index),
  }));
  // A function, a computed key or a spread may stand for any task.
  if (keys.length === 0) return [{ glob: '*', commands: text }];
  return /\]\s*:|\.\.\.\w/.test(text) ? [...tasks, { glob: '*', commands: '' }] : tasks;
}

export const hasOurTask = (plan: Plan, name: string): boolean =>
  tasksIn(plan, name).some(({ commands }) => commands.includes('shdoclint'));

/** The text of these forms is kept, so a second glob for every file stands in for a `*` that is taken. */
function withTaskInText(plan: Plan, name: string, task: string): string | undefined {
  const text = plan.read(name) ?? '';
  const taken = isModule(name)
    ? [...text.matchAll(QUOTED_KEY)].map((key) => key[2])
    : Object.keys(tasksOfData(plan, name));
  const glob = ['*', '**/*', '**'].find((candidate) => !taken.includes(candidate));
  if (glob === undefined) return undefined;
  if (!isModule(name)) return addToYaml(text, isManifest(name) ? [KEY] : [], [`"${glob}": ${task}`]);
  const opening = OPENING.exec(text);
  if (!opening || (opening[0].startsWith('const') && text.match(/^const /gm)?.length !== 1)) return undefined;
  const end = opening.index + opening[0].length;
  return text.slice(0, end) + inLineEndsOf(text, `\n  '${glob}': '${task}',`) + text.slice(end);
}

export function addTask(plan: Plan, name: string, task: string): void {
  if (!isModule(name) && isJson(plan, name)) {
    const tasks = isManifest(name) ? recordAt(readJson(plan, name), KEY) : readJson(plan, name);
    const every = { '*': tasks['*'] === undefined ? task : [tasks['*'], task].flat() };
    updateJson(plan, name, isManifest(name) ? { [KEY]: { ...tasks, ...every } } : every);
    return;
  }
  const text = withTaskInText(plan, name, task);
  if (text === undefined) plan.todo.push(`Add the task "*": "${task}" to ${name}, which could not be changed safely.`);
  else plan.write(name, text);
}

function matches(glob: string, path: string): boolean {
  return glob !== '' && picomatch(glob, { dot: true })(glob.includes('/') ? path : posix.basename(path));
}

/** lint-staged runs the tasks of different globs at the same time. Whether one of those may edit a script under ours. */
export function hasRivalTask(plan: Plan, name: string): boolean {
  const tasks = tasksIn(plan, name);
  const ours = tasks.filter(({ commands }) => commands.includes('shdoclint'));
  const mayEdit = ({ commands }: { commands: string }): boolean =>
    !commands.includes('shdoclint') && !READ_ONLY_COMMANDS.test(commands);
  const weFix = ours.some(({ commands }) => commands.includes('--fix'));
  return tasks
    .filter((task) => (weFix ? !ours.includes(task) : mayEdit(task)))
    .some(({ glob }) => {
      const folder = glob.includes('/') ? picomatch.scan(glob).base : '';
      const typical = ['a', 'a.sh', 'a.bash', 'a.zsh', 'a.ksh', 'a.bats'].map((file) => posix.join(folder, file));
      return [...plan.scripts, ...typical].some(
        (path) => matches(glob, path) && (ours.length === 0 || ours.some((own) => matches(own.glob, path))),
      );
    });
}

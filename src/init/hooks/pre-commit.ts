/** The pre-commit framework. */
import { join } from 'node:path';
import { isRecord } from '../../config/validate.js';
import { displayPath } from '../../files/paths.js';
import { indentOf } from '../../text/strings.js';
import { pathIn } from '../copy/dependency.js';
import { PIN_FOLDER } from '../copy/pin.js';
import { cameFromRegistry } from '../copy/running-copy.js';
import type { Json } from '../edit/json.js';
import { addToYaml, endOfBlock, linesOfYaml, parseYaml, yamlMeaning } from '../edit/yaml.js';
import { standaloneCommand } from '../invocation.js';
import type { Plan } from '../plan.js';
import { isOnPath } from '../programs.js';
import { type Hook, mentionsShdoclint, ownHooksFolder } from './hook.js';

const CONFIG = '.pre-commit-config.yaml';
const DEFAULT_MAX_KB = 500;

const recordsIn = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isRecord) : []);
const reposOf = (config: unknown): Json[] => recordsIn(isRecord(config) ? config.repos : undefined);
const hooksOf = (config: unknown): Json[] => reposOf(config).flatMap((repo) => recordsIn(repo.hooks));
const isOurs = ({ id }: Json): boolean => id === 'shdoclint' || id === 'shdoclint-fix';

/** Every file is passed, as with lint-staged's `*`: pre-commit's own `shell` type misses `.ksh`. */
function addEntry(plan: Plan, check: string): void {
  const entry = [
    '- repo: local',
    '  hooks:',
    `    - id: shdoclint${check.includes('--fix') ? '-fix' : ''}`,
    '      name: shdoclint',
    `      entry: ${standaloneCommand(plan)} ${check} --`,
    '      language: system',
    '      require_serial: true',
  ];
  const text = addToYaml(plan.read(CONFIG) ?? '', ['repos'], entry);
  if (text !== undefined) plan.write(CONFIG, text);
  else plan.todo.push(`Add this under "repos" in ${CONFIG}, which could not be changed safely:\n${entry.join('\n')}`);
}

/** pre-commit installs from a folder of its own, so no path is one that a teammate has. */
function isOutOfReach(spec: unknown): boolean {
  return (
    typeof spec === 'string' &&
    (pathIn(spec) !== undefined || (/^shdoclint(?:@[^:/]*)?$/.test(spec) && !cameFromRegistry()))
  );
}

/** The config with `hook`, a part of `config`, changed to run `entry` without installing anything. */
function withSystemHook(text: string, config: unknown, hook: Json, entry: string): string | undefined {
  const lines = linesOfYaml(text);
  const start = lines.findIndex((line) => /^\s*-\s+id:\s*["']?([\w-]+)/.exec(line)?.[1] === hook.id);
  const values = { entry, language: 'system', language_version: undefined, additional_dependencies: undefined };
  for (const [key, value] of Object.entries(values)) {
    if (value === undefined) Reflect.deleteProperty(hook, key);
    else hook[key] = value;
    const end = endOfBlock(lines, start);
    const at = lines.findIndex((line, index) => index > start && index < end && line.trimStart().startsWith(`${key}:`));
    const replacement = value === undefined ? [] : [`${' '.repeat(indentOf(lines[at] ?? ''))}${key}: ${value}`];
    if (at !== -1) lines.splice(at, endOfBlock(lines, at) - at, ...replacement);
  }
  return yamlMeaning(config, lines, text);
}

/** Turns each hook that installs shdoclint from one machine's path, or by a name that nobody holds, to the pinned copy. */
function fixSources(plan: Plan): void {
  const config = parseYaml(plan.read(CONFIG) ?? '');
  for (const hook of hooksOf(config).filter(isOurs)) {
    const sources = Array.isArray(hook.additional_dependencies) ? hook.additional_dependencies : [];
    if (!sources.some(isOutOfReach)) continue;
    const entry = String(hook.entry).replace(/^shdoclint\b/, standaloneCommand(plan));
    const text = sources.length === 1 ? withSystemHook(plan.read(CONFIG) ?? '', config, hook, entry) : undefined;
    if (text !== undefined) plan.write(CONFIG, text);
    else
      plan.todo.push(
        `In ${CONFIG}, other clones cannot install shdoclint. Give its hook "entry: ${entry}" and "language: system", and no "additional_dependencies".`,
      );
  }
  for (const { repo, hooks } of reposOf(config))
    if (recordsIn(hooks).some(isOurs) && pathIn(String(repo)) !== undefined)
      plan.todo.push(
        `${CONFIG} takes shdoclint from ${String(repo)}, which other clones lack. Remove that entry, and run init again.`,
      );
}

/** Whatever the hook, as pre-commit may also run in CI. */
export function warnOfLargeFiles(plan: Plan): void {
  const check = hooksOf(parseYaml(plan.read(CONFIG) ?? '')).find(({ id }) => id === 'check-added-large-files');
  if (!check || (typeof check.exclude === 'string' && check.exclude.includes(PIN_FOLDER))) return;
  const limit = Number(/--maxkb\D+(\d+)/.exec(JSON.stringify(check.args ?? []))?.[1] ?? DEFAULT_MAX_KB);
  const [path] =
    [...plan.changes].find(
      ([, change]) => change.kind === 'write' && change.isBuilt && change.after.length > limit * 1024,
    ) ?? [];
  if (path !== undefined)
    plan.todo.push(
      `${displayPath(path)} is over the ${limit} KB that check-added-large-files allows. Give that hook "exclude: ^\\${PIN_FOLDER}/" in ${CONFIG}.`,
    );
}

export const preCommit: Hook = {
  isInUse: (plan) => plan.has(CONFIG),
  wiredIn: (plan) => (mentionsShdoclint(plan.read(CONFIG)?.replace(/^\s*exclude:.*/gm, '')) ? CONFIG : undefined),
  allowsHooksPath: () => false,
  wire(plan, check) {
    if (preCommit.wiredIn(plan) === undefined) addEntry(plan, check);
    else fixSources(plan);
    plan.teammateStep = 'pre-commit install';
    if (plan.read(join(ownHooksFolder(plan), 'pre-commit'))?.includes('pre-commit.com')) return;
    if (isOnPath('pre-commit')) plan.steps.push({ program: 'pre-commit', args: ['install'] });
    else plan.todo.push('Install pre-commit (https://pre-commit.com), then run "pre-commit install".');
  },
};

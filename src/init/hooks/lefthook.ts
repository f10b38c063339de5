import { join } from 'node:path';
import { isRecord } from '../../config/validate.js';
import { type Json, readJson, recordAt, updateJson } from '../edit/json.js';
import { addToYaml, parseYaml } from '../edit/yaml.js';
import { standaloneCommand } from '../invocation.js';
import { packageManagerOf, packageStep } from '../package-manager.js';
import type { Plan } from '../plan.js';
import { isOnPath } from '../programs.js';
import { type Hook, callOfOwnHook, mentionsShdoclint, ownHooks, ownHooksFolder } from './hook.js';

const CONFIGS = ['lefthook', '.lefthook', '.config/lefthook'].flatMap((stem) =>
  ['yml', 'yaml', 'toml', 'json', 'jsonc'].map((ending) => `${stem}.${ending}`),
);

interface Command {
  hook: string;
  name: string;
  settings: Record<string, string | true>;
}

const configOf = (plan: Plan): string | undefined => CONFIGS.find((name) => plan.has(name));

const isLefthooks = (plan: Plan, hook: string): boolean =>
  plan.read(join(ownHooksFolder(plan), hook))?.includes('lefthook') ?? false;

function yamlLines({ name, settings }: Command): string[] {
  return [`${name}:`, ...Object.entries(settings).map(([key, value]) => `  ${key}: ${String(value)}`)];
}

/** Returns whether that could be done safely. */
function addCommand(plan: Plan, config: string, command: Command): boolean {
  const { hook, name, settings } = command;
  const text = plan.read(config) ?? '';
  if (config.endsWith('.toml')) {
    // A table that is written inline cannot be added to.
    if (new RegExp(`^\\s*["']?(?:commands|${hook})["']?\\s*=`, 'm').test(text)) return false;
    const lines = Object.entries(settings).map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`);
    plan.append(config, `\n[${hook}.commands.${name}]\n${lines.join('')}`);
  } else if (config.endsWith('.json')) {
    const present = recordAt(readJson(plan, config), hook);
    const commands: Json = { ...recordAt(present, 'commands'), [name]: settings };
    updateJson(plan, config, { [hook]: { ...present, commands } });
  } else {
    const result = config.endsWith('.jsonc') ? undefined : addToYaml(text, [hook, 'commands'], yamlLines(command));
    if (result === undefined) return false;
    plan.write(config, result);
  }
  return true;
}

function planCommand(plan: Plan, config: string, command: Command): void {
  if (!addCommand(plan, config, command))
    plan.todo.push(
      `Add this to the "commands" of "${command.hook}" in ${config}, which could not be changed safely:\n${yamlLines(command).join('\n')}`,
    );
}

/** `lefthook install` renames each hook that its config names to NAME.old, and runs it no more. */
function keepDisplacedHooks(plan: Plan, config: string): void {
  const text = plan.read(config) ?? '';
  for (const hook of ownHooks(plan)) {
    const isDisplaced = new RegExp(`^\\W*${hook}(?![\\w-])`, 'm').test(text) && !isLefthooks(plan, hook);
    if (!isDisplaced || text.includes(`hooks/${hook}.old`)) continue;
    const run = callOfOwnHook(`${hook}.old`).replace('"$@"', '{0}');
    planCommand(plan, config, {
      hook,
      name: 'former-hook',
      settings: { run, ...(hook === 'pre-push' && { use_stdin: true }) },
    });
  }
}

function runsInParallel(plan: Plan, config: string): boolean {
  const parsed = parseYaml(plan.read(config) ?? '');
  return isRecord(parsed)
    ? recordAt(parsed, 'pre-commit').parallel === true
    : /^parallel\s*=\s*true/m.test(plan.read(config) ?? '');
}

function planInstall(plan: Plan): void {
  if (isLefthooks(plan, 'pre-commit')) return;
  if (isOnPath('lefthook')) plan.steps.push({ program: 'lefthook', args: ['install'] });
  else if (plan.has('node_modules/lefthook'))
    plan.steps.push(packageStep(packageManagerOf(plan), 'lefthook', 'install'));
  else plan.todo.push('Install lefthook (https://lefthook.dev), then run "lefthook install".');
}

export const lefthook: Hook = {
  isInUse: (plan) => configOf(plan) !== undefined,
  wiredIn: (plan) => CONFIGS.find((name) => mentionsShdoclint(plan.read(name))),
  allowsHooksPath: () => false,
  wire(plan, check) {
    const config = configOf(plan) ?? 'lefthook.yml';
    if (lefthook.wiredIn(plan) === undefined) {
      const fixes = check.includes('--fix');
      const run = `${standaloneCommand(plan)} ${check} -- {staged_files}`;
      planCommand(plan, config, {
        hook: 'pre-commit',
        name: 'shdoclint',
        settings: { run, ...(fixes && { stage_fixed: true }) },
      });
      if (fixes && runsInParallel(plan, config))
        plan.todo.push(
          `If another command edits shell scripts, turn "parallel" off in ${config}: both would write at once.`,
        );
    }
    keepDisplacedHooks(plan, config);
    planInstall(plan);
    plan.teammateStep = 'lefthook install';
  },
};

/** lint-staged under husky: the task, and the line that starts it. */
import { gitLine } from '../../git/run.js';
import { readJson, recordAt, updateJson } from '../edit/json.js';
import { callsStandalone } from '../invocation.js';
import { type Plan, inLineEndsOf } from '../plan.js';
import { addTask, findConfig, hasOurTask, hasRivalTask, nestedConfigs, tasksIn } from './lint-staged-config.js';

export const HUSKY_HOOK = '.husky/pre-commit';
const SERIAL = '--concurrent false';
/** The command, on a line that is no comment. */
const CALL = /^[^#\n]*?(?<![\w.-])lint-staged(?:@\S+)?(?![\w./-])/m;

const isAtLeast = (version: string, least: string): boolean =>
  version.localeCompare(least, 'en', { numeric: true }) >= 0;

/** 17.7 is the first version that keeps unstaged edits in place whatever lines a task adds. */
export function lintStagedSpec(plan: Plan): string {
  const git = /\d+\.\d+/.exec(gitLine(plan.folder, ['version']) ?? '')?.[0] ?? '0';
  return isAtLeast(process.versions.node, '22.22.1') && isAtLeast(git, '2.32')
    ? 'lint-staged@^17.7.0'
    : 'lint-staged@16';
}

/** The text that starts lint-staged: the hook, or a package script that it runs. */
interface Caller {
  text: string;
  replace: (text: string) => void;
}

function findCaller(plan: Plan): Caller | undefined {
  const hook = plan.read(HUSKY_HOOK) ?? '';
  const words = hook.replace(/^\s*#.*/gm, '').split(/\s+/);
  const scripts = recordAt(readJson(plan, 'package.json'), 'scripts');
  for (const [name, text] of Object.entries(scripts)) {
    const isRun = words.some(
      (word, index) => word === name && !['npx', 'exec', 'bunx'].includes(words[index - 1] ?? ''),
    );
    if (typeof text !== 'string' || !CALL.test(text) || !isRun) continue;
    return {
      text,
      replace(changed) {
        updateJson(plan, 'package.json', { scripts: { ...scripts, [name]: changed } });
      },
    };
  }
  if (!CALL.test(hook)) return undefined;
  return {
    text: hook,
    replace(changed) {
      plan.write(HUSKY_HOOK, changed);
    },
  };
}

/** Undefined if there is none yet. */
function configInUse(plan: Plan): string | undefined {
  const named = /lint-staged\b.* (?:--config|-c)[ =]["']?([^\s"']+)/.exec(findCaller(plan)?.text ?? '')?.[1];
  return named !== undefined && plan.has(named) ? named : findConfig(plan);
}

export function configWithOurTask(plan: Plan): string | undefined {
  const config = configInUse(plan);
  return config !== undefined && hasOurTask(plan, config) ? config : undefined;
}

function addCall(plan: Plan, runner: string): void {
  const hook = plan.read(HUSKY_HOOK) ?? '';
  const call = `${runner} lint-staged\n`;
  const ending = /^(?:exit|exec)\b/m.exec(hook);
  if (ending) plan.write(HUSKY_HOOK, hook.slice(0, ending.index) + inLineEndsOf(hook, call) + hook.slice(ending.index));
  else plan.append(HUSKY_HOOK, call);
}

function runInSequence(plan: Plan, { text, replace }: Caller): void {
  const setting = /lint-staged\b.* (?:--concurrent|-p)(?:[ =](\w+))?/.exec(text);
  if (!setting) replace(text.replace(CALL, `$& ${SERIAL}`));
  else if (setting[1] !== 'false' && setting[1] !== '1')
    plan.todo.push(`Run lint-staged with "${SERIAL}": shdoclint and another task work on the same scripts.`);
}

/** `command` gives what calls shdoclint, and plans what that needs. */
export function wireLintStaged(plan: Plan, command: () => string, check: string, runner: string): void {
  const config =
    configInUse(plan) ?? (plan.has('package.yaml') && !plan.has('package.json') ? '.lintstagedrc' : 'package.json');
  if (!hasOurTask(plan, config)) addTask(plan, config, `${command()} ${check}`);
  else if (!tasksIn(plan, config).some(({ commands }) => callsStandalone(commands)) && command() !== 'shdoclint')
    plan.write(config, (plan.read(config) ?? '').replace(/(?:npx )?\bshdoclint(?= check\b)/g, command()));

  if (!findCaller(plan)) addCall(plan, runner);
  const caller = findCaller(plan);
  if (caller && hasRivalTask(plan, config)) runInSequence(plan, caller);
  for (const nested of nestedConfigs(plan).filter((name) => !hasOurTask(plan, name)))
    plan.todo.push(
      `Add shdoclint's task to ${nested} too: lint-staged uses only that config for the scripts below it.`,
    );
}

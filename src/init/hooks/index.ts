import { gitLine } from '../../git/run.js';
import { offerHookWithoutNode, runsInstalled } from '../invocation.js';
import { planPackages } from '../packages.js';
import type { Plan } from '../plan.js';
import type { Hook } from './hook.js';
import { husky } from './husky.js';
import { lefthook } from './lefthook.js';
import { plainHook } from './plain.js';
import { preCommit } from './pre-commit.js';

/** husky comes first: it takes over git's hooks, and the others then refuse to install. */
const HOOKS = { husky, lefthook, 'pre-commit': preCommit, git: plainHook } satisfies Record<string, Hook>;

export type HookName = keyof typeof HOOKS;
export const HOOK_NAMES = Object.keys(HOOKS) as HookName[];

export interface HookChoice {
  /** By default, the one that suits the repository. */
  name: HookName | undefined;
  /** Whether `--fix` was asked for. */
  fix: boolean | undefined;
  /** Is asked only where the answer is needed. */
  askToFix: () => Promise<boolean>;
}

function usualHook(plan: Plan, hooksPath: string | undefined): Hook {
  const possible = Object.values(HOOKS).filter(
    (hook) => hooksPath === undefined || hook.allowsHooksPath(hooksPath, plan),
  );
  const isWired = (hook: Hook): boolean => hook.isInUse(plan) && hook.wiredIn(plan) !== undefined;
  // lint-staged needs Node, and husky runs the plain hook as well.
  const suitable = possible.filter((hook) => hook !== plainHook && !(hook === husky && runsInstalled(plan)));
  const found = possible.find(isWired) ?? suitable.find((hook) => hook.isInUse(plan));
  return found ?? (plan.has('package.json') && suitable.includes(husky) ? husky : plainHook);
}

function whyNotHere(plan: Plan): string | undefined {
  const up = gitLine(plan.folder, ['rev-parse', '--show-cdup']);
  if (up === undefined) return 'No hook was set up, as this is no git repository. Run "git init", then init again.';
  return up === '' ? undefined : "No hook was set up. Run init in the repository's top folder for that.";
}

export async function planHook(plan: Plan, { name, fix, askToFix }: HookChoice): Promise<void> {
  const obstacle = whyNotHere(plan);
  if (obstacle !== undefined) {
    plan.todo.push(obstacle);
    return;
  }
  const hooksPath = gitLine(plan.folder, ['config', '--path', 'core.hooksPath']);
  const hook = name === undefined ? usualHook(plan, hooksPath) : HOOKS[name];
  if (hooksPath !== undefined && !hook.allowsHooksPath(hooksPath, plan)) {
    plan.todo.push(
      `git takes its hooks from ${hooksPath}, which was left as it is. Call "shdoclint check --staged" there.`,
    );
    return;
  }
  const wiredIn = hook.wiredIn(plan);
  if (fix && wiredIn !== undefined && !/shdoclint.*-fix/.test(plan.read(wiredIn) ?? ''))
    plan.todo.push(`The hook is set up already. Add --fix to its shdoclint command in ${wiredIn}.`);
  const fixes = wiredIn === undefined && (fix ?? (await askToFix()));
  hook.wire(plan, fixes ? 'check --fix' : 'check');
  if (wiredIn !== undefined) offerHookWithoutNode(plan, wiredIn);
  // Whatever the hook, a dependency on one machine's path breaks every other clone's install.
  if (hook !== husky && plan.read('package.json')?.includes('"shdoclint"')) planPackages(plan, {});
}

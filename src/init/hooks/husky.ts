/** husky and lint-staged, set up beside whatever of them is there. */
import { gitLine } from '../../git/run.js';
import { readJson, recordAt, updateJson } from '../edit/json.js';
import { packageCommand, standaloneCommand } from '../invocation.js';
import { type PackageManager, isInstalled, packageManagerOf, packageStep } from '../package-manager.js';
import { planPackages } from '../packages.js';
import { type Plan, inLineEndsOf } from '../plan.js';
import { type Hook, callOfOwnHook, ownHooks } from './hook.js';
import { HUSKY_HOOK, configWithOurTask, lintStagedSpec, wireLintStaged } from './lint-staged.js';

const HUSKY_RUNS = new Set([
  ...['pre-commit', 'pre-merge-commit', 'prepare-commit-msg', 'commit-msg', 'post-commit'],
  ...['applypatch-msg', 'pre-applypatch', 'post-applypatch'],
  ...['pre-rebase', 'post-rewrite', 'post-checkout', 'post-merge', 'pre-push', 'pre-auto-gc'],
]);
const HUSKY_DOES_NOT_RUN = new Set(['reference-transaction', 'post-index-change', 'sendemail-validate']);

const isHuskysPath = (path: string | undefined): boolean => path?.startsWith('.husky') ?? false;
const hooksPathOf = (plan: Plan): string | undefined => gitLine(plan.folder, ['config', 'core.hooksPath']);

/** The call that an earlier `init` wrote, which fails in every clone that lacks the hook. */
const UNGUARDED_CALL = /^"\$\(git rev-parse --git-common-dir\)\/hooks\/pre-commit"(?=\r?$)/m;

function callOwnHook(plan: Plan, name: string): void {
  const text = plan.read(`.husky/${name}`) ?? '';
  const shebang = /^#!.*\n/.exec(text)?.[0] ?? '';
  plan.write(`.husky/${name}`, shebang + inLineEndsOf(text, `${callOfOwnHook(name)}\n`) + text.slice(shebang.length));
}

/** husky turns off the hooks in git's own folder, so its own must call them. */
function keepOwnHooks(plan: Plan): void {
  const preCommit = plan.read(HUSKY_HOOK) ?? '';
  if (UNGUARDED_CALL.test(preCommit))
    plan.write(
      HUSKY_HOOK,
      preCommit.replace(UNGUARDED_CALL, () => callOfOwnHook('pre-commit')),
    );
  const isOn = isHuskysPath(hooksPathOf(plan));
  // A teammate may have a pre-commit hook where this clone has none.
  for (const name of new Set([...(plan.has('.husky') ? [] : ['pre-commit']), ...ownHooks(plan)])) {
    if (HUSKY_DOES_NOT_RUN.has(name))
      plan.todo.push(
        `husky does not run "${name}" hooks, so the one in .git/hooks is off. "--hook git" would keep it.`,
      );
    if (!HUSKY_RUNS.has(name) || plan.read(`.husky/${name}`)?.includes(`/hooks/${name}"`)) continue;
    // One that is off already may be so on purpose.
    if (!isOn || !plan.has('.husky')) callOwnHook(plan, name);
    else
      plan.todo.push(
        `husky has turned off .git/hooks/${name}. Delete it, or add this to .husky/${name}:\n${callOfOwnHook(name)}`,
      );
  }
}

/** Has an install turn the hooks on. Returns whether it does. */
function planInstallScript(plan: Plan, { runsPrepare }: PackageManager): boolean {
  const manifest = readJson(plan, 'package.json');
  const scripts = recordAt(manifest, 'scripts');
  const names = runsPrepare ? ['prepare', 'postinstall'] : ['postinstall'];
  const others = Object.values(scripts).some((script) => /\bhusky\b/.test(String(script)));
  if (names.some((name) => /\bhusky\b/.test(String(scripts[name])))) return true;
  // A published package's `postinstall` would also run for those who install it.
  if ((others && runsPrepare) || (!runsPrepare && manifest.private !== true)) return false;
  const [name = ''] = names;
  const present = scripts[name];
  const script = typeof present === 'string' && present.trim() !== '' ? `${present} && husky` : 'husky';
  updateJson(plan, 'package.json', { scripts: { ...scripts, [name]: script } });
  return true;
}

/** pnpm also takes its manifest as YAML, which a package.json would put out of use. */
const hasOnlyYamlManifest = (plan: Plan): boolean => plan.has('package.yaml') && !plan.has('package.json');

export const husky: Hook = {
  isInUse: (plan) => plan.has('.husky') && (plan.has('package.json') || plan.has('package.yaml')),
  wiredIn: configWithOurTask,
  allowsHooksPath: isHuskysPath,
  wire(plan, check) {
    const manager = packageManagerOf(plan);
    const isYaml = hasOnlyYamlManifest(plan);
    if (!isYaml && !plan.has('package.json')) updateJson(plan, 'package.json', { private: true });
    const isOwnPackage = readJson(plan, 'package.json').name === 'shdoclint';
    const command = (): string => (isOwnPackage ? 'shdoclint' : (isYaml ? standaloneCommand : packageCommand)(plan));
    const installTurnsOn = isYaml
      ? /\bhusky\b/.test(plan.read('package.yaml') ?? '')
      : planInstallScript(plan, manager);
    keepOwnHooks(plan);
    wireLintStaged(plan, command, check, manager.runner);
    planPackages(plan, { husky: 'husky@9', 'lint-staged': lintStagedSpec(plan) });
    if (!isHuskysPath(hooksPathOf(plan)) || !plan.has('.husky/_') || !isInstalled(plan, 'husky'))
      plan.steps.push(packageStep(manager, 'husky'));
    plan.teammateStep = `${manager.name} install${installTurnsOn ? '' : ` && ${manager.runner} husky`}`;
  },
};

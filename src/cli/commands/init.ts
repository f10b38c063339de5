import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createInterface } from 'node:readline/promises';
import { BASELINE_NAME } from '../../config/baseline-format.js';
import { Projects } from '../../config/projects.js';
import { readPackageFile } from '../../files/package-files.js';
import { displayPath } from '../../files/paths.js';
import { writeOutputFile } from '../../files/write-file.js';
import { analyse } from '../../lint/lint.js';
import { unifiedDiff } from '../../report/diff.js';
import { plural, printable, printableLines } from '../../text/strings.js';
import { UserError } from '../../text/user-error.js';
import { type Values, defineCommand, oneOf } from '../flags.js';
import { gitLine } from '../git.js';
import { type Sample, configText, detect, sampleOf } from '../init/detect.js';
import { wireHusky } from '../init/husky.js';
import { Plan, type Step } from '../init/plan.js';
import { PRE_COMMIT_CONFIG, wirePreCommit } from '../init/pre-commit.js';
import { Scripts } from '../scripts.js';
import { isTerminal, write } from '../terminal.js';
import { command as check } from './check.js';

const HOOKS = ['husky', 'pre-commit', 'none'] as const;
const WORKFLOW = '.github/workflows/shdoclint.yml';

const FLAGS = {
  yes: { short: 'y', help: 'Ask nothing: set up the hook, and a baseline if there are findings' },
  'dry-run': { help: 'Only show what would be done' },
  fix: { help: 'Let the hook run with --fix' },
  hook: { value: 'NAME', help: `${HOOKS.join(', ')}; by default what the repository uses` },
  baseline: { help: 'Record the present findings, even if a config exists' },
  'no-baseline': { help: 'Record no baseline' },
  workflow: { help: `Add ${WORKFLOW}, for GitHub code scanning` },
} as const;

type Ask = (question: string, fallback: boolean) => Promise<boolean>;

const say = (text: string): void => {
  write(1, `${printableLines(text)}\n`);
};

async function survey(): Promise<{ samples: Sample[]; findings: number }> {
  const scripts = new Scripts(new Projects());
  const samples: Sample[] = [];
  let findings = 0;
  scripts.visit(await scripts.find(['.']), ({ decoded, target, shown }) => {
    const { file, problems } = analyse(decoded.text, target);
    samples.push(sampleOf(file, shown));
    findings += problems.length;
  });
  return { samples, findings };
}

function usualHook(plan: Plan): (typeof HOOKS)[number] {
  // pre-commit refuses to install once husky has taken over the hooks.
  if (plan.has('.husky') && plan.has('package.json')) return 'husky';
  return plan.has(PRE_COMMIT_CONFIG) || !plan.has('package.json') ? 'pre-commit' : 'husky';
}

async function planHook(plan: Plan, values: Values<typeof FLAGS>, ask: Ask): Promise<void> {
  const hook = values.hook === undefined ? usualHook(plan) : oneOf('--hook', values.hook, HOOKS);
  if (hook === 'none') return;
  const up = gitLine(['rev-parse', '--show-cdup']);
  const otherHooks = gitLine(['config', 'core.hooksPath']);
  if (up !== '') {
    plan.todo.push(
      up === undefined
        ? 'No hook was set up, as this is no git repository. Run "git init", then "shdoclint init" again.'
        : 'No hook was set up. Run "shdoclint init" in the repository\'s top folder for that.',
    );
  } else if (otherHooks !== undefined && !(hook === 'husky' && otherHooks.startsWith('.husky'))) {
    plan.todo.push(
      `git takes its hooks from ${otherHooks}, which was left as it is. Call "shdoclint check" on the staged files there.`,
    );
  } else {
    const isWired = ['package.json', PRE_COMMIT_CONFIG].some((name) => plan.read(name)?.includes('shdoclint check'));
    const fixes = values.fix ?? (!isWired && (await ask('Should the hook insert doc skeletons (--fix)?', false)));
    (hook === 'husky' ? wireHusky : wirePreCommit)(plan, `shdoclint check${fixes ? ' --fix' : ''}`);
  }
}

async function planWorkflow(plan: Plan, wanted: boolean | undefined, ask: Ask): Promise<void> {
  const workflows = plan.has('.github/workflows')
    ? readdirSync('.github/workflows').filter((name) => /\.ya?ml$/.test(name))
    : [];
  if (plan.has(WORKFLOW) || workflows.some((name) => plan.read(`.github/workflows/${name}`)?.includes('shdoclint')))
    return;
  if (wanted ?? (await ask('Add a workflow for GitHub code scanning?', false)))
    plan.write(WORKFLOW, readPackageFile('assets/code-scanning.yml'));
}

const commandLine = ({ program, args }: Step): string => [program, ...args].join(' ');

function runStep(step: Step): void {
  say(`Running ${commandLine(step)}`);
  // On Windows, npm and its peers are batch files.
  const { status } = spawnSync(step.program, step.args, {
    stdio: ['ignore', 1, 2],
    shell: process.platform === 'win32',
  });
  if (status !== 0)
    throw new UserError(
      `"${commandLine(step)}" failed, so the hook does not work yet. Mend the cause, and run "shdoclint init" again.`,
    );
}

async function setUp(values: Values<typeof FLAGS>, ask: Ask): Promise<number> {
  const plan = new Plan(process.cwd());
  const { samples, findings } = await survey();
  const isFirstRun = new Projects().configIn(plan.folder) === undefined;
  if (isFirstRun) {
    const detection = detect(samples);
    say(
      `${plural(samples.length, 'shell file')}; convention: ${detection.convention}${detection.tags.length > 0 ? `; tags of your own: ${detection.tags.join(', ')}` : ''}.`,
    );
    plan.write('.shdoclintrc', configText(detection));
  }
  await planHook(plan, values, ask);
  await planWorkflow(plan, values.workflow, isFirstRun ? ask : () => Promise.resolve(false));
  // A later run must not wave through what the first one left to be mended.
  const recordsBaseline =
    !values['no-baseline'] &&
    !plan.has(BASELINE_NAME) &&
    (values.baseline ??
      (isFirstRun &&
        findings > 0 &&
        (await ask('Record the present findings, so that only new ones block a commit?', true))));

  if (values['dry-run']) {
    for (const { path, before = '', after } of plan.changes)
      say(unifiedDiff(displayPath(path), before, after).replaceAll('\r', ''));
    if (recordsBaseline) say(`Would record the present findings in ${BASELINE_NAME}.`);
    for (const step of plan.steps) say(`Would run ${commandLine(step)}`);
  } else {
    for (const { path, before, after } of plan.changes) {
      writeOutputFile(path, after);
      say(`${before === undefined ? 'Created' : 'Updated'} ${printable(displayPath(path))}`);
    }
    if (recordsBaseline) await check.run({ 'write-baseline': true }, []);
    for (const step of plan.steps) runStep(step);
  }
  for (const todo of plan.todo) say(`To do: ${todo}`);
  const acts = plan.changes.length + plan.steps.length > 0 || recordsBaseline;
  if (acts ? !values['dry-run'] : plan.todo.length === 0)
    say(acts ? 'Done. Commit the new and changed files.' : 'Everything is set up already.');
  return 0;
}

export const command = defineCommand({
  usage: 'init [flags]',
  summary: 'Detect the convention in use, write .shdoclintrc, and wire the git hook. Nothing is overwritten.',
  flags: FLAGS,
  async run(values, [operand]) {
    if (operand !== undefined)
      throw new UserError('init takes no path. To check a script named "init", write "shdoclint check init".');
    if (values.yes ?? values['dry-run']) return setUp(values, (_question, fallback) => Promise.resolve(fallback));
    if (!isTerminal(0))
      throw new UserError('init has questions, but no terminal to ask on. Run "shdoclint init --yes".');
    const terminal = createInterface({ input: process.stdin, output: process.stdout });
    try {
      return await setUp(values, async (question, fallback) => {
        const answer = await terminal.question(`${question} [${fallback ? 'Y/n' : 'y/N'}] `);
        return answer.trim() === '' ? fallback : /^\s*y/i.test(answer);
      });
    } finally {
      terminal.close();
    }
  },
});

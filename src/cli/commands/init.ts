import { createInterface } from 'node:readline/promises';
import { BASELINE_NAME } from '../../baseline/format.js';
import { configFilesIn } from '../../config/places.js';
import { Projects } from '../../config/projects.js';
import { displayPath, isInside } from '../../files/paths.js';
import { isIgnored } from '../../git/files.js';
import { changeFiles, describe, runSteps } from '../../init/carry-out.js';
import { type Sample, configText, detect, sampleOf } from '../../init/detect.js';
import { HOOK_NAMES, planHook } from '../../init/hooks/index.js';
import { warnOfLargeFiles } from '../../init/hooks/pre-commit.js';
import { type Include, includesOf } from '../../init/includes.js';
import { updateStandalone } from '../../init/invocation.js';
import { Plan } from '../../init/plan.js';
import { WORKFLOW, addWorkflow, fixWorkflow, hasWorkflow } from '../../init/workflow.js';
import { analyse } from '../../lint/lint.js';
import { plural, printableLines } from '../../text/strings.js';
import { UserError } from '../../text/user-error.js';
import { type Values, defineCommand, oneOf } from '../flags.js';
import { Scripts } from '../scripts.js';
import { isTerminal, write } from '../terminal.js';
import { command as check } from './check.js';

const HOOK_CHOICES = [...HOOK_NAMES, 'none'] as const;

const FLAGS = {
  yes: { short: 'y', help: 'Ask nothing: set up the hook, and a baseline if there are findings' },
  'dry-run': { help: 'Only show what would be done' },
  fix: { help: 'Let the hook run with --fix' },
  hook: { value: 'NAME', help: `${HOOK_CHOICES.join(', ')}; by default what the repository uses` },
  baseline: { help: 'Record the present findings, even if a config exists' },
  'no-baseline': { help: 'Record no baseline' },
  workflow: { help: `Add ${WORKFLOW}, for GitHub code scanning` },
} as const;

type Options = Values<typeof FLAGS>;
type Ask = (question: string, fallback: boolean) => Promise<boolean>;

interface Survey {
  samples: Sample[];
  /** By path from the working directory. */
  includes: Map<string, Include>;
  findings: number;
  /** Whether the folder has no config yet. */
  isFirstRun: boolean;
}

const say = (text: string): void => {
  write(1, `${printableLines(text)}\n`);
};

async function surveyScripts(): Promise<Survey> {
  const projects = new Projects();
  const scripts = new Scripts(projects);
  const isFirstRun = configFilesIn(process.cwd(), projects.folders).length === 0;
  const survey: Survey = { samples: [], includes: new Map(), findings: 0, isFirstRun };
  scripts.visit(await scripts.find(['.']), ({ decoded, target, shown }) => {
    const { file, problems, passedOver } = analyse(decoded.text, target);
    survey.samples.push(sampleOf(file, shown));
    survey.findings += problems.length;
    if (!isFirstRun || passedOver || !target.workspace) return;
    for (const include of includesOf(file, target.workspace)) {
      const path = displayPath(include.path);
      if (isInside(process.cwd(), include.path)) survey.includes.set(path, { ...include, path });
    }
  });
  return survey;
}

function planConfig(plan: Plan, { samples, includes }: Survey): void {
  const detection = detect(samples);
  const tags = detection.tags.length > 0 ? `; tags of your own: ${detection.tags.join(', ')}` : '';
  say(`${plural(samples.length, 'shell file')}; convention: ${detection.convention}${tags}.`);
  if (includes.size > 0)
    say(`Included, because scripts source or autoload them: ${[...includes.keys()].sort().join(', ')}.`);
  plan.write('.shdoclintrc', configText(detection, [...includes.values()]));
}

async function makePlan(options: Options, survey: Survey, ask: Ask): Promise<Plan> {
  const { samples, isFirstRun } = survey;
  const name = options.hook === undefined ? undefined : oneOf('--hook', options.hook, HOOK_CHOICES);
  const plan = new Plan(
    process.cwd(),
    samples.map(({ path }) => path),
  );
  if (isFirstRun) planConfig(plan, survey);
  updateStandalone(plan);
  if (hasWorkflow(plan)) fixWorkflow(plan);
  else if (options.workflow ?? (isFirstRun && (await ask('Add a workflow for GitHub code scanning?', false))))
    addWorkflow(plan);
  const askToFix = (): Promise<boolean> => ask('Should the hook insert doc skeletons (--fix)?', false);
  if (name !== 'none') await planHook(plan, { name, fix: options.fix, askToFix });
  warnOfLargeFiles(plan);
  return plan;
}

/** A later run must not wave through what the first one left to be fixed. */
async function wantsBaseline(plan: Plan, options: Options, survey: Survey, ask: Ask): Promise<boolean> {
  if (options['no-baseline'] ?? plan.has(BASELINE_NAME)) return false;
  const question = 'Record the present findings, so that only new ones block a commit?';
  return (
    options.baseline ?? (survey.isFirstRun && survey.findings + survey.includes.size > 0 && (await ask(question, true)))
  );
}

/** The files that were written in the work tree. */
function filesToCommit(plan: Plan, hasBaseline: boolean): string[] {
  const written = [...plan.changes].filter(([, { kind }]) => kind === 'write').map(([path]) => path);
  return [...written, ...(hasBaseline ? [plan.path(BASELINE_NAME)] : [])]
    .filter((path) => isInside(plan.folder, path) && !isInside(plan.path('.git'), path))
    .map(displayPath);
}

async function carryOut(plan: Plan, recordsBaseline: boolean): Promise<void> {
  changeFiles(plan, say);
  if (recordsBaseline) await check.run({ 'write-baseline': true }, []);
  runSteps(plan, say);
  const files = filesToCommit(plan, recordsBaseline);
  const ignored = plan.teammateStep === undefined ? [] : files.filter((name) => isIgnored(plan.folder, name));
  if (ignored.length > 0)
    plan.todo.push(`git ignores files that other clones need. Run "git add -f ${ignored.join(' ')}".`);
  for (const todo of plan.todo) say(`To do: ${todo}`);
  if (files.length === 0) {
    say('Done.');
    return;
  }
  say('Done. Commit the new and changed files.');
  if (plan.teammateStep !== undefined) say(`In another clone, run "${plan.teammateStep}" once to turn the hook on.`);
}

async function setUp(options: Options, ask: Ask): Promise<number> {
  const survey = await surveyScripts();
  const plan = await makePlan(options, survey, ask);
  const recordsBaseline = await wantsBaseline(plan, options, survey, ask);
  const hasWork = !plan.isEmpty || recordsBaseline;
  if (hasWork && !options['dry-run']) {
    await carryOut(plan, recordsBaseline);
    return 0;
  }
  describe(plan, say);
  if (recordsBaseline) say(`Would record the present findings in ${BASELINE_NAME}.`);
  for (const todo of plan.todo) say(`To do: ${todo}`);
  if (!hasWork && plan.todo.length === 0) say('Everything is set up already.');
  return 0;
}

async function setUpWithQuestions(options: Options): Promise<number> {
  if (!isTerminal(0)) throw new UserError('init has questions, but no terminal to ask on. Run it with --yes.');
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  try {
    return await setUp(options, async (question, fallback) => {
      const answer = await terminal.question(`${question} [${fallback ? 'Y/n' : 'y/N'}] `);
      return answer.trim() === '' ? fallback : /^\s*y/i.test(answer);
    });
  } finally {
    terminal.close();
  }
}

export const command = defineCommand({
  usage: 'init [flags]',
  summary: 'Detect the convention in use, write .shdoclintrc, and set up the git hook for every clone.',
  flags: FLAGS,
  run(options, [operand]) {
    if (operand !== undefined)
      throw new UserError('init takes no path. To check a script named "init", write "shdoclint check init".');
    if (options.yes ?? options['dry-run']) return setUp(options, (_question, fallback) => Promise.resolve(fallback));
    return setUpWithQuestions(options);
  },
});

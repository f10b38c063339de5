import { resolve } from 'node:path';
import { type BaselineUpdate, Baselines } from '../../baseline/baselines.js';
import { encode } from '../../files/encoding.js';
import { IS_EXECUTABLE } from '../../files/executable.js';
import type { Folders } from '../../files/folders.js';
import { relativePath } from '../../files/paths.js';
import { topFolder } from '../../git/folders.js';
import type { Summary } from '../../report/reporter.js';
import { plural } from '../../text/strings.js';
import { Checker } from '../check/checker.js';
import { NOWHERE, hiddenEditsIn, printedDiff, workTree } from '../check/destinations.js';
import { Fixer } from '../check/fixer.js';
import { FLAGS, type Request, requestOf } from '../check/flags.js';
import { Output } from '../check/output.js';
import { printConfig } from '../check/print-config.js';
import type { Since } from '../check/since.js';
import type { StagedScripts } from '../check/staged-scripts.js';
import { defineCommand } from '../flags.js';
import { Scripts, about, projectsFor } from '../scripts.js';
import { complain, write } from '../terminal.js';

/** From so many files on, a second thread pays for its start. */
const LARGE_RUN = 200;

async function baselineUpdateFor(request: Request, folders: Folders): Promise<BaselineUpdate | undefined> {
  if (request['write-baseline'])
    return new (await import('../../baseline/writer.js')).BaselineWriter(folders, request.baseline);
  if (request['prune-baseline'])
    return new (await import('../../baseline/pruner.js')).BaselinePruner(folders, request.baseline);
  return undefined;
}

async function sinceFor({ since }: Request): Promise<Since | undefined> {
  return since === undefined ? undefined : new (await import('../check/since.js')).Since(since);
}

async function stagedScriptsFor(request: Request, top: string): Promise<StagedScripts | undefined> {
  return request.staged && new (await import('../check/staged-scripts.js')).StagedScripts(await workTree(top));
}

async function fixerFor(
  request: Request,
  scripts: Scripts,
  top: string,
  staged: StagedScripts | undefined,
): Promise<Fixer | undefined> {
  if (!request.fix && !request.diff) return undefined;
  const destination = request.diff ? await printedDiff() : request.stdin ? NOWHERE : (staged ?? (await workTree(top)));
  return new Fixer(destination, request['unsafe-fixes'] ?? false, scripts);
}

async function checkStdin(request: Request, scripts: Scripts, checker: Checker): Promise<void> {
  const input = await scripts.fromStdin(request['stdin-filename']);
  const fixed = input.skipped ? input.decoded : about(input.shown, () => checker.check(input));
  if (request.fix && !request.diff) write(1, encode(fixed));
}

/** Says why, where the report does not. */
function fails(request: Request, { errors, warnings }: Summary, fixer: Fixer | undefined): boolean {
  const changes = request.diff ? (fixer?.changed ?? 0) : 0;
  if (request.diff) write(2, `${plural(changes, 'file')} would change; ${plural(errors, 'error')} would remain.\n`);
  const tooManyWarnings = warnings > Number(request['max-warnings'] ?? Infinity);
  if (tooManyWarnings)
    complain(`${plural(warnings, 'warning')}, and --max-warnings allows ${request['max-warnings'] ?? ''}.`);
  return errors > (fixer?.excused ?? 0) || tooManyWarnings || changes > 0;
}

async function check(request: Request, scripts: Scripts, top: string): Promise<number> {
  const { folders } = scripts.projects;
  const output = await Output.open(request, top);
  const update = await baselineUpdateFor(request, folders);
  const staged = await stagedScriptsFor(request, top);
  const fixer = await fixerFor(request, scripts, top, staged);
  const baselines = update ?? new Baselines(folders, request.baseline);
  const since = await sinceFor(request);
  const checker = new Checker(request, { reporter: output.reporter, baselines, update, since, fixer });

  if (request.stdin) await checkStdin(request, scripts, checker);
  else if (staged) await staged.visit(scripts, request.paths, (input) => checker.check(input));
  else {
    const candidates = await scripts.find(request.paths);
    const onlyReads = !fixer && !update && !since;
    // On Node, each thread would have to warm up again.
    if (IS_EXECUTABLE && onlyReads && candidates.length >= LARGE_RUN)
      await (await import('../check/threads.js')).checkInThreads(candidates, { request, top, scripts, checker });
    else scripts.visit(candidates, (input) => checker.check(input));
  }

  const notes = update?.write(request.paths.map((path) => resolve(path))) ?? [];
  output.finish(checker.reportParts, checker.summary, checker.leftOut, scripts.failed);
  for (const note of notes) output.note(note);
  const hasFindings = fails(request, checker.summary, fixer);
  return scripts.failed ? 2 : Number(hasFindings);
}

/** After a task fails, lint-staged may leave the user's unstaged edits out of the work tree, in a patch. */
async function pointToHiddenEdits(top: string): Promise<void> {
  for (const patch of (await hiddenEditsIn(top))?.rescue() ?? []) {
    const command = `git apply --unidiff-zero ${relativePath(top, patch)}`;
    complain(`if your unstaged edits are missing after this run, restore them from the top folder with "${command}".`);
  }
}

export const command = defineCommand({
  usage: '[check] [flags] [paths]',
  summary: 'Check the documentation of shell scripts. The default path is "."; "-" reads stdin.',
  flags: FLAGS,
  async run(values, paths) {
    if (values['print-config'] !== undefined) return printConfig(projectsFor(values), values['print-config']);
    const top = topFolder(process.cwd()) ?? process.cwd();
    let status = 2;
    try {
      status = await check(requestOf(values, paths), new Scripts(projectsFor(values)), top);
      return status;
    } finally {
      if (status !== 0) await pointToHiddenEdits(top);
    }
  },
});

/** The other side of `threads.ts`. It prints nothing. */
import { parentPort, workerData } from 'node:worker_threads';
import { Baselines } from '../../baseline/baselines.js';
import { globMatcher } from '../../config/globs.js';
import type { Project } from '../../config/project.js';
import { readScript } from '../../files/read-script.js';
import { cached } from '../../text/once.js';
import { projectsFor } from '../scripts.js';
import { Checker } from './checker.js';
import { Output } from './output.js';
import { type Assignment, type PlainConfig, type Results, take } from './threads.js';

async function checkFromBack({ request, top, batches, taken }: Assignment): Promise<Results> {
  const projects = projectsFor(request);
  const byConfig = new Map<PlainConfig, Project>();
  const { reporter } = await Output.open(request, top);
  const baselines = new Baselines(projects.folders, request.baseline);
  const results: Results = [];
  for (const [index, batch] of [...batches.entries()].reverse()) {
    if (!take(taken, index)) continue;
    const checker = new Checker(request, { reporter, baselines });
    try {
      for (const { path, shown, project: config } of batch) {
        const project = cached(byConfig, config, () => projects.projectOf({ ...config, compileGlobs: globMatcher }));
        const decoded = readScript(path, project.includedAs(path));
        if (decoded) checker.check({ path, shown, decoded, target: project.targetFor(path) });
      }
      results.push([index, checker.outcomes]);
    } catch {
      // The main thread meets the same fault, and reports it in its turn.
    }
  }
  return results;
}

/** False on the main thread, where a user has typed the helper's argument. */
export async function help(): Promise<boolean> {
  parentPort?.postMessage(await checkFromBack(workerData as Assignment));
  return parentPort !== null;
}

/**
 * Shares a large run among threads. The main thread takes batches of files from the front, as in any run, and helpers take
 * them from the back. What a helper cannot finish without a word is left to the main thread, so the output is always the same.
 */
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { LoadedConfig, Project } from '../../config/project.js';
import type { Candidate } from '../../files/discover.js';
import { readScript } from '../../files/read-script.js';
import { cached } from '../../text/once.js';
import { HELPER_ARGUMENT } from '../launch.js';
import type { ScriptInput, Scripts } from '../scripts.js';
import type { Checker, Outcome } from './checker.js';
import type { Request } from './flags.js';

/** Neighbours read the same other files. */
const BATCH_SIZE = 25;
/** Each has a heap and a workspace of its own. */
const MAX_HELPERS = 2;
const FILES_FOR_EACH_THREAD = 100;

/** A helper is given the configs, so that none is run twice. */
export type PlainConfig = Omit<LoadedConfig, 'compileGlobs'>;

export interface Assignment {
  request: Request;
  top: string;
  batches: Candidate<PlainConfig>[][];
  /** In shared memory: for each batch, whether a thread has taken it. */
  taken: Int32Array;
}

/** By the index of the batch. */
export type Results = [number, Outcome[]][];

/** Whether the batch was still free. */
export const take = (taken: Int32Array, batch: number): boolean => Atomics.exchange(taken, batch, 1) === 0;

function inBatches<Item>(items: readonly Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / BATCH_SIZE) }, (_, batch) =>
    items.slice(batch * BATCH_SIZE, (batch + 1) * BATCH_SIZE),
  );
}

function withPlainConfigs(candidates: readonly Candidate<Project>[]): Candidate<PlainConfig>[] {
  const configs = new Map<Project, PlainConfig>();
  const plain = ({ config }: Project): PlainConfig => {
    const { path, directory, layers, ignore, included, pluginRules } = config;
    return { path, directory, layers, ignore, included, pluginRules };
  };
  return candidates.map((candidate) => ({ ...candidate, project: cached(configs, candidate.project, plain) }));
}

/** One that cannot start, or dies, has no results. */
function startHelper(workerData: Assignment): Promise<Results> {
  return new Promise<Results>((resolve, reject) => {
    new Worker(process.argv[1] ?? '', { argv: [HELPER_ARGUMENT], workerData })
      .once('message', resolve)
      .once('error', reject)
      .once('exit', reject);
  }).catch(() => []);
}

function helperCount(candidates: readonly Candidate<Project>[]): number {
  // A plugin's rule cannot be sent to another thread, and may remember the files that it has seen.
  if (candidates.some(({ project }) => project.config.pluginRules.length > 0)) return 0;
  return Math.min(availableParallelism() - 1, MAX_HELPERS, Math.floor(candidates.length / FILES_FOR_EACH_THREAD) - 1);
}

export async function checkInThreads(
  candidates: readonly Candidate<Project>[],
  { request, top, scripts, checker }: { request: Request; top: string; scripts: Scripts; checker: Checker },
): Promise<void> {
  const batches = inBatches(candidates);
  const taken = new Int32Array(new SharedArrayBuffer(batches.length * Int32Array.BYTES_PER_ELEMENT));
  const assignment = { request, top, batches: inBatches(withPlainConfigs(candidates)), taken };
  const helpers = Array.from({ length: helperCount(candidates) }, () => startHelper(assignment));

  const check = (input: ScriptInput): unknown => checker.check(input);
  let next = 0;
  function* unclaimed(): Generator<Candidate<Project>> {
    for (; next < batches.length && take(taken, next); next++) yield* batches[next] ?? [];
  }
  scripts.visit(unclaimed(), check, readScript, candidates.length);

  const results = new Map((await Promise.all(helpers)).flat());
  for (; next < batches.length; next++) {
    const outcomes = results.get(next);
    if (outcomes) for (const outcome of outcomes) checker.adopt(outcome);
    else scripts.visit(batches[next] ?? [], check);
  }
}

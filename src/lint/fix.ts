import type { ShellFile } from '../comments/shell-file.js';
import { LimitError } from '../shell/limits.js';
import type { Edit } from '../text/edits.js';
import { type Analysis, type Target, analyse } from './lint.js';
import { type Problem, safetyOf } from './rule.js';
import { isSameCode } from './same-code.js';
import { reasonToWithhold } from './withheld.js';

const MAX_PASSES = 10;
/** A bad fix is found by halving; this bounds the parses that one pass may spend on it. */
const MAX_TRIALS = 64;

/** A problem's fix, as sorted edits. One that is withheld has none, and a reason. */
export interface Remedy {
  edits: readonly Edit[];
  withheld?: string;
}

const NO_REMEDY: Remedy = { edits: [] };
const remedies = new WeakMap<object, Remedy>();

export function remedyOf(file: ShellFile, { fix, rule }: Problem): Remedy {
  if (!fix || !rule.fix || file.script.unclosed) return NO_REMEDY;
  let remedy = remedies.get(fix);
  if (!remedy) {
    const edits = fix().toSorted((a, b) => a.start - b.start);
    const withheld = reasonToWithhold(file, edits);
    remedies.set(fix, (remedy = withheld === undefined ? { edits } : { edits: [], withheld }));
  }
  return remedy;
}

const editsOf = (file: ShellFile, problem: Problem): readonly Edit[] => remedyOf(file, problem).edits;

/** Whether a fix left the code alone or, if it may change code, left it whole. */
function isSound(before: ShellFile, after: ShellFile, changesCode: boolean): boolean {
  return changesCode ? after.script.unclosed === undefined : isSameCode(before.script, after.script);
}

interface Candidate {
  edits: readonly Edit[];
  problems: Problem[];
  unsafe: boolean;
}

/** The fixes that do not touch each other. Problems that share one fix count together. */
function independentFixes(file: ShellFile, problems: readonly Problem[], unsafe: boolean): Candidate[] {
  const byFix = new Map<Problem['fix'], Candidate>();
  for (const problem of problems) {
    if (!problem.fix || (safetyOf(problem) === 'unsafe') !== unsafe) continue;
    const known = byFix.get(problem.fix);
    if (known) known.problems.push(problem);
    else byFix.set(problem.fix, { edits: editsOf(file, problem), problems: [problem], unsafe });
  }
  const startOf = ({ edits }: Candidate): number => edits[0]?.start ?? 0;
  let end = -1;
  return [...byFix.values()]
    .filter(({ edits }) => edits.length > 0)
    .sort((a, b) => startOf(a) - startOf(b))
    .filter((candidate) => {
      if (startOf(candidate) <= end) return false;
      end = candidate.edits.at(-1)?.end ?? end;
      return true;
    });
}

/** The analysis after the fixes, if they are sound. */
function tryFixes(before: Analysis, target: Target, fixes: readonly Candidate[]): Analysis | undefined {
  try {
    const after = analyse(before.source.edited(fixes.flatMap((fix) => fix.edits)), target);
    return isSound(
      before.file,
      after.file,
      fixes.some((fix) => fix.unsafe),
    )
      ? after
      : undefined;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function applySoundFixes(
  before: Analysis,
  target: Target,
  fixes: readonly Candidate[],
): { after: Analysis; applied: readonly Candidate[] } {
  let result = { after: before, applied: [] as readonly Candidate[] };
  let trials = 0;
  const attempt = (group: readonly Candidate[]): void => {
    if (group.length === 0 || trials++ >= MAX_TRIALS) return;
    const applied = result.applied.concat(group);
    const after = tryFixes(before, target, applied);
    if (after) {
      result = { after, applied };
    } else if (group.length > 1) {
      attempt(group.slice(0, group.length >> 1));
      attempt(group.slice(group.length >> 1));
    }
  };
  attempt(fixes);
  return result;
}

/** One problem's edits, once they are known to be sound: for editors, which apply fixes one at a time. */
export function verifiedEditsOf(analysis: Analysis, target: Target, problem: Problem): readonly Edit[] {
  const edits = editsOf(analysis.file, problem);
  return edits.length > 0 &&
    tryFixes(analysis, target, [{ edits, problems: [problem], unsafe: safetyOf(problem) === 'unsafe' }])
    ? edits
    : [];
}

/** The sound fix of each problem. One parse vouches for all the safe ones that do not touch each other. */
export function verifiedFixes(
  analysis: Analysis,
  target: Target,
  problems: readonly Problem[],
): Map<Problem, readonly Edit[]> {
  const { applied } = applySoundFixes(analysis, target, independentFixes(analysis.file, problems, false));
  const fixes = new Map(
    applied.flatMap(({ edits, problems: mended }) => mended.map((problem) => [problem, edits] as const)),
  );
  for (const problem of problems.filter((other) => other.fix && !fixes.has(other)).slice(0, MAX_TRIALS)) {
    const edits = verifiedEditsOf(analysis, target, problem);
    if (edits.length > 0) fixes.set(problem, edits);
  }
  return fixes;
}

export interface FixOptions {
  unsafe: boolean;
  /** Narrows the problems to mend, as a baseline does. */
  select?: ((problems: Problem[]) => Problem[]) | undefined;
}

/** Fixes until nothing is left to fix. Returns the last analysis, and how many problems went. */
export function fixAll(
  first: Analysis,
  target: Target,
  { unsafe, select = (problems) => problems }: FixOptions,
): { analysis: Analysis; fixed: number } {
  let analysis = first;
  let fixed = 0;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const problems = select(analysis.problems);
    // Unsafe fixes go first and apart: a mended marker leaves nothing to document, and safe fixes keep their check.
    let result = applySoundFixes(analysis, target, unsafe ? independentFixes(analysis.file, problems, true) : []);
    if (result.applied.length === 0)
      result = applySoundFixes(analysis, target, independentFixes(analysis.file, problems, false));
    if (result.after.source.saved === analysis.source.saved) break;
    analysis = result.after;
    fixed += result.applied.reduce((sum, fix) => sum + fix.problems.length, 0);
  }
  return { analysis, fixed };
}

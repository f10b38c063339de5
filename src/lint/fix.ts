import type { ShellFile } from '../comments/shell-file.js';
import { LimitError } from '../shell/limits.js';
import { parse } from '../shell/parse.js';
import type { Script } from '../shell/syntax.js';
import type { Edit } from '../text/edits.js';
import { SourceText } from '../text/source-text.js';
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
function isSound(before: Script, after: Script, changesCode: boolean): boolean {
  return changesCode ? after.unclosed === undefined : isSameCode(before, after);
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

/** The text after the fixes, if they are sound. */
function tryFixes(
  before: Analysis,
  { fileName, dialect }: Target,
  fixes: readonly Candidate[],
): SourceText | undefined {
  const after = before.source.edited(fixes.flatMap((fix) => fix.edits));
  const changesCode = fixes.some((fix) => fix.unsafe);
  try {
    return isSound(before.file.script, parse(after.text, fileName, dialect), changesCode) ? after : undefined;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

interface Applied {
  after: SourceText;
  applied: readonly Candidate[];
}

function applySoundFixes(before: Analysis, target: Target, fixes: readonly Candidate[]): Applied {
  let result: Applied = { after: before.source, applied: [] };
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

export interface Fixed {
  /** Of the text after the fixes. */
  analysis: Analysis;
  /** How many problems went. */
  fixed: number;
}

/** The text after one pass, or the analysis if that finds nothing to fix. */
function fixOnce(
  source: SourceText,
  target: Target,
  { unsafe, select = (problems) => problems }: FixOptions,
): { after: SourceText; fixed: number } | Analysis {
  const analysis = analyse(source, target);
  const problems = select(analysis.problems);
  const apply = (unsafeOnes: boolean): Applied =>
    applySoundFixes(analysis, target, independentFixes(analysis.file, problems, unsafeOnes));
  // Unsafe fixes go first and apart: a mended marker leaves nothing to document, and safe fixes keep their check.
  const first = unsafe ? apply(true) : undefined;
  const { after, applied } = first?.applied.length ? first : apply(false);
  if (after.saved === source.saved) return analysis;
  return { after, fixed: applied.reduce((sum, fix) => sum + fix.problems.length, 0) };
}

/** Fixes until nothing is left to fix. Only text goes from pass to pass, as an analysis takes many times its room. */
export function fixAll(text: string, target: Target, options: FixOptions): Fixed {
  let source = new SourceText(text);
  let fixed = 0;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const result = fixOnce(source, target, options);
    if ('problems' in result) return { analysis: result, fixed };
    source = result.after;
    fixed += result.fixed;
  }
  return { analysis: analyse(source, target), fixed };
}

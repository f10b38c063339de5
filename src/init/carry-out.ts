/** Does what a plan says, or only tells it. */
import { chmodSync, lstatSync, mkdirSync, readlinkSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { decode } from '../files/encoding.js';
import { displayPath } from '../files/paths.js';
import { writeOutputFile } from '../files/write-file.js';
import { unifiedDiff } from '../report/diff.js';
import { UserError, causeOf } from '../text/user-error.js';
import type { FileChange, Plan } from './plan.js';
import { commandLine, runStep } from './programs.js';

type Say = (text: string) => void;

const sizeOf = (change: FileChange): string =>
  change.kind === 'write' && change.isBuilt ? ` (${Math.ceil(change.after.length / 1024)} KB)` : '';

function preview(name: string, change: FileChange): string {
  if (change.kind === 'remove') return `Would remove ${name}`;
  if (change.isBuilt) return `Would ${change.before ? 'update' : 'create'} ${name}${sizeOf(change)}`;
  const before = change.before ? decode(change.before).text : '';
  return unifiedDiff(name, before, decode(change.after).text).replaceAll('\r', '');
}

export function describe(plan: Plan, say: Say): void {
  for (const { from, to } of plan.moves) say(`Would move ${displayPath(from)} to ${displayPath(to)}`);
  for (const [path, change] of plan.changes) say(preview(displayPath(path), change));
  for (const step of plan.steps) say(`Would run ${commandLine(step)}`);
}

/** A symbolic link still leads to the same file. */
function move(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  const target = lstatSync(from).isSymbolicLink() ? readlinkSync(from) : undefined;
  if (target === undefined || isAbsolute(target)) {
    renameSync(from, to);
    return;
  }
  symlinkSync(relative(dirname(to), resolve(dirname(from), target)), to);
  rmSync(from);
}

/** Returns the verb for what it did. */
function make(path: string, change: FileChange): string {
  if (change.kind === 'remove') {
    rmSync(path, { force: true });
    return 'Removed';
  }
  writeOutputFile(path, change.after);
  if (change.isExecutable) chmodSync(path, 0o755);
  return change.before ? 'Updated' : 'Created';
}

export function changeFiles(plan: Plan, say: Say): void {
  for (const { from, to } of plan.moves) {
    try {
      move(from, to);
    } catch (error) {
      throw new UserError(`${displayPath(from)}: cannot be moved: ${causeOf(error)}`);
    }
    say(`Moved ${displayPath(from)} to ${displayPath(to)}`);
  }
  for (const [path, change] of plan.changes) say(`${make(path, change)} ${displayPath(path)}${sizeOf(change)}`);
}

export function runSteps(plan: Plan, say: Say): void {
  for (const step of plan.steps) {
    say(`Running ${commandLine(step)}`);
    if (!runStep(step))
      throw new UserError(
        `"${commandLine(step)}" failed, so the hook does not work yet. Fix the cause, and run init again.`,
      );
  }
}

/** How what `init` writes calls shdoclint. Each function also plans what its command needs to work in every clone. */
import { IS_EXECUTABLE } from '../files/executable.js';
import { planDependency } from './copy/dependency.js';
import { FINDER, planFinder } from './copy/installed.js';
import { PINNED_LAUNCHER, pinCommandLine } from './copy/pin.js';
import type { Plan } from './plan.js';
import { isOnPath } from './programs.js';

export const PINNED_COMMAND = `node ${PINNED_LAUNCHER}`;
const FINDER_COMMAND = `sh ${FINDER}`;

/** For a machine that has Node and nothing else, as a workflow's has. It starts in the top folder. */
export function pinnedCommand(plan: Plan): string {
  pinCommandLine(plan);
  return PINNED_COMMAND;
}

/** Whether new hooks run the shdoclint that each person has installed, and so need no Node. */
export const runsInstalled = (plan: Plan): boolean => IS_EXECUTABLE || plan.has(FINDER);

/** For a hook that starts in the top folder, with no packages installed. */
export function standaloneCommand(plan: Plan): string {
  if (!runsInstalled(plan)) return pinnedCommand(plan);
  planFinder(plan);
  return FINDER_COMMAND;
}

/** For a task that has the project's packages on its PATH. */
export function packageCommand(plan: Plan): string {
  return planDependency(plan) ? 'shdoclint' : standaloneCommand(plan);
}

export const callsPinned = (text: string): boolean => text.includes(PINNED_LAUNCHER);

export const callsStandalone = (text: string): boolean => callsPinned(text) || text.includes(FINDER);

/** Brings what an earlier run committed up to the running copy. */
export function updateStandalone(plan: Plan): void {
  if (plan.has(PINNED_LAUNCHER)) pinCommandLine(plan);
  if (plan.has(FINDER)) planFinder(plan);
}

/** A team's hook that runs on Node is theirs to change, but one who has no Node must learn why it fails. */
export function offerHookWithoutNode(plan: Plan, config: string): void {
  if (!IS_EXECUTABLE || isOnPath('node') || !callsPinned(plan.read(config) ?? '')) return;
  planFinder(plan);
  plan.todo.push(
    `The hook needs Node, which is not on the PATH. To run the installed shdoclint instead, in every clone, replace "${PINNED_COMMAND}" with "${FINDER_COMMAND}" in ${config}.`,
  );
}

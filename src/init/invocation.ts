/** How what `init` writes calls shdoclint. Each function also plans what its command needs to work in every clone. */
import { planDependency } from './copy/dependency.js';
import { PINNED_LAUNCHER, pinCommandLine } from './copy/pin.js';
import type { Plan } from './plan.js';

/** For a hook or a workflow that starts in the top folder, with nothing installed. */
export function standaloneCommand(plan: Plan): string {
  pinCommandLine(plan);
  return `node ${PINNED_LAUNCHER}`;
}

/** For a task that has the project's packages on its PATH. */
export function packageCommand(plan: Plan): string {
  return planDependency(plan) ? 'shdoclint' : standaloneCommand(plan);
}

export const callsStandalone = (text: string): boolean => text.includes(PINNED_LAUNCHER);

/** Brings a copy that an earlier run pinned up to the running one. */
export function updateStandalone(plan: Plan): void {
  if (plan.has(PINNED_LAUNCHER)) pinCommandLine(plan);
}

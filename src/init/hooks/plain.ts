/** A plain git hook. What it runs is committed; one line in git's own hook, which is not, leads there. */
import { lstatSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isInside } from '../../files/paths.js';
import { gitLine } from '../../git/run.js';
import { PIN_FOLDER } from '../copy/pin.js';
import { PINNED_COMMAND, callsPinned, pinnedCommand, standaloneCommand } from '../invocation.js';
import { type Plan, inLineEndsOf } from '../plan.js';
import { isExecutable } from '../programs.js';
import { type Hook, ownHooksFolder } from './hook.js';

const COMMITTED = `${PIN_FOLDER}/pre-commit`;
/** A branch from before `init` has no such file. */
const CALL = `if [ -f ${COMMITTED} ]; then sh ${COMMITTED} || exit; fi\n`;
const NEW_HOOK = `#!/bin/sh\n# Checks the documentation of the staged shell scripts.\n\n${CALL}`;

/** A shell's shebang, and the header comment if a blank line ends it. */
const SHELL_OPENING = /^#![^\n]*\b(?:ba|da|k|z)?sh\b[^\n]*\n(?:\s*\n)*?(?:(?:#[^\n]*\n)+\r?\n)?/;

/** Moves a hook that cannot take our line, and returns its path from the hooks' folder. */
function setAside(plan: Plan, hook: string, isLink: boolean): string | undefined {
  // What a link leads to often tells by the link's name which hook to run.
  const aside = isLink ? `../${basename(dirname(hook))}.former/pre-commit` : 'pre-commit.former';
  if (plan.has(join(dirname(hook), aside))) return undefined;
  plan.move(hook, join(dirname(hook), aside));
  return aside;
}

function callFrom(plan: Plan, hook: string, isRunByHusky: boolean): void {
  const stats = lstatSync(hook, { throwIfNoEntry: false });
  const text = plan.read(hook) ?? '';
  if (text.includes(COMMITTED)) return;
  if (!stats) {
    plan.write(hook, NEW_HOOK, { isExecutable: true });
    return;
  }
  const opening = SHELL_OPENING.exec(text)?.[0] ?? (isRunByHusky ? '' : undefined);
  if (opening !== undefined && stats.isFile() && (isRunByHusky || isExecutable(hook))) {
    plan.write(hook, opening + inLineEndsOf(text, CALL) + text.slice(opening.length));
    return;
  }
  const aside = setAside(plan, hook, stats.isSymbolicLink());
  if (aside === undefined) {
    plan.todo.push(`Run "sh ${COMMITTED}" from your pre-commit hook, which could not be changed safely.`);
    return;
  }
  const former = `former="$(dirname "$0")/${aside}"\nif [ -x "$former" ]; then exec "$former" "$@"; fi\n`;
  plan.write(hook, NEW_HOOK + former, { isExecutable: true });
}

export const plainHook: Hook = {
  isInUse: () => true,
  wiredIn: (plan) => (plan.has(COMMITTED) ? COMMITTED : undefined),
  allowsHooksPath: (path, plan) => isInside(plan.folder, plan.path(path)),
  wire(plan, check) {
    const command = (callsPinned(plan.read(COMMITTED) ?? '') ? pinnedCommand : standaloneCommand)(plan);
    if (!plan.has(COMMITTED))
      plan.write(COMMITTED, `# git's pre-commit hook runs this file with sh.\n${command} ${check} --staged\n`);
    const hooksPath = gitLine(plan.folder, ['config', '--path', 'core.hooksPath']);
    // husky generates the folder "_", and runs the files beside it.
    const isRunByHusky = basename(hooksPath ?? '') === '_';
    const folder =
      hooksPath === undefined ? ownHooksFolder(plan) : plan.path(isRunByHusky ? dirname(hooksPath) : hooksPath);
    callFrom(plan, join(folder, 'pre-commit'), isRunByHusky);
    // Once husky is installed, git's own hook is off.
    if (hooksPath === undefined && plan.has('.husky')) callFrom(plan, plan.path('.husky/pre-commit'), true);
    plan.teammateStep = `${command === PINNED_COMMAND ? command : 'shdoclint'} init --yes`;
  },
};

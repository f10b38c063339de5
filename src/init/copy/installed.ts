/** The executable is too large to commit. A hook starts a small script instead, which finds the one that each person has. */
import { realpathSync } from 'node:fs';
import { IS_EXECUTABLE } from '../../files/executable.js';
import { readPackageFile } from '../../files/package-files.js';
import { gitLine } from '../../git/run.js';
import type { Plan } from '../plan.js';
import { findOnPath } from '../programs.js';
import { PIN_FOLDER, shieldFolder } from './pin.js';

export const FINDER = `${PIN_FOLDER}/run`;
const SETTING = 'shdoclint.executable';

/** Has the finder choose the running shdoclint. The path goes into this clone's git config, which is not committed. */
function noteRunningCopy(plan: Plan): void {
  const own = realpathSync(IS_EXECUTABLE ? process.execPath : (process.argv[1] ?? ''));
  const onPath = findOnPath('shdoclint');
  const wanted = onPath !== undefined && realpathSync(onPath) === own ? undefined : own;
  if (gitLine(plan.folder, ['config', '--local', SETTING]) === wanted) return;
  if (plan.steps.some(({ args }) => args.includes(SETTING))) return;
  const change = wanted === undefined ? ['--unset', SETTING] : [SETTING, wanted];
  plan.steps.push({ program: 'git', args: ['config', '--local', ...change] });
}

export function planFinder(plan: Plan): void {
  shieldFolder(plan);
  plan.write(FINDER, readPackageFile('assets/find-shdoclint.sh'), { isExecutable: true });
  noteRunningCopy(plan);
}

import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Step } from './plan.js';

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findOnPath(program: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['', '.exe', '.cmd'].map((ending) => join(folder, program + ending)))
    .find(isExecutable);
}

export const isOnPath = (program: string): boolean => findOnPath(program) !== undefined;

/** In quotes, cmd.exe takes a space, `^`, `&` or `>` for text. */
export function commandLine({ program, args }: Step): string {
  return [program, ...args]
    .map((word) => (/^[\w@./:=-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`))
    .join(' ');
}

/** Returns whether the step succeeded. */
export function runStep(step: Step): boolean {
  // Under `npm start` in a clone of shdoclint, these would send npm to that clone.
  const env = { ...process.env, npm_config_prefix: undefined, npm_config_local_prefix: undefined };
  const options = { env, stdio: ['ignore', 1, 2] satisfies ['ignore', 1, 2] };
  // On Windows, npm and its peers are batch files, which only a shell can start.
  const { status } =
    process.platform === 'win32'
      ? spawnSync(commandLine(step), { ...options, shell: true })
      : spawnSync(step.program, step.args, options);
  return status === 0;
}

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { commonFolder } from '../../git/folders.js';
import type { Plan } from '../plan.js';
import { isExecutable } from '../programs.js';

/** One way to run shdoclint before a commit. */
export interface Hook {
  /** Whether the repository has this hook manager. */
  isInUse: (plan: Plan) => boolean;
  /** The file in which it already calls shdoclint. */
  wiredIn: (plan: Plan) => string | undefined;
  /** Whether it works with git's `core.hooksPath` set to this. */
  allowsHooksPath: (path: string, plan: Plan) => boolean;
  /** `check` is the command to run, with its flags. */
  wire: (plan: Plan, check: string) => void;
}

/** Whether a config calls shdoclint outside its comments. */
export const mentionsShdoclint = (text: string | undefined): boolean => /^[^#\n]*shdoclint/m.test(text ?? '');

export const ownHooksFolder = (plan: Plan): string => join(commonFolder(plan.folder), 'hooks');

/** The names of the hooks that git runs from its own folder. */
export function ownHooks(plan: Plan): string[] {
  const folder = ownHooksFolder(plan);
  const names = plan.has(folder) ? readdirSync(folder) : [];
  return names.filter((name) => /^[a-z0-9-]+$/.test(name) && isExecutable(join(folder, name))).sort();
}

/** Shell that runs a hook in git's own folder, which other clones may not have. */
export function callOfOwnHook(name: string): string {
  return `hook="$(git rev-parse --git-common-dir)/hooks/${name}"; if [ -x "$hook" ]; then "$hook" "$@"; fi`;
}

import { bashCompletion } from './bash.js';
import { fishCompletion } from './fish.js';
import type { CommandSpec } from './spec.js';
import { zshCompletion } from './zsh.js';

export const SHELLS = ['bash', 'zsh', 'fish'] as const;

export const COMPLETION_WRITERS: Readonly<Record<(typeof SHELLS)[number], (spec: CommandSpec) => string>> = {
  bash: bashCompletion,
  zsh: zshCompletion,
  fish: fishCompletion,
};

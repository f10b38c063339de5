/** What the launcher knows of the command line. */

/** The commands beside `check`. They live in a bundle of their own, which `check` never loads. */
export const OTHER_COMMANDS = [
  'init',
  'coverage',
  'generate',
  'completions',
  'changes',
  'show',
  'explain',
  'compat',
  'lsp',
] as const;

/** Emitted on `process` before each script is checked, with its length. */
export const SCRIPT_EVENT = 'shdoclint:script';

/** What the program is started with as a helper thread of its own. */
export const HELPER_ARGUMENT = '--helper-thread';

import type { CommandReader } from '../walk-state.js';
import { readBuiltin } from './builtins.js';
import { readGetopt } from './getopt.js';
import { readGetopts } from './getopts.js';
import { readQuery } from './queries.js';
import { readZparseopts } from './zparseopts.js';

/** The readers of commands that parse or move arguments. `case` and tests are syntax, and have theirs in the walk. */
export const COMMAND_READERS: readonly CommandReader[] = [
  readBuiltin,
  readGetopts,
  readGetopt,
  readZparseopts,
  readQuery,
];

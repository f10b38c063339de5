import { UserError } from '../../text/user-error.js';
import { type Command, defineCommand, oneOf } from '../flags.js';

const TOOLS = {
  shdoc: () => import('../compat/shdoc.js'),
  shelldocs: () => import('../compat/shelldocs.js'),
  shelldoc: () => import('../compat/shelldoc.js'),
  zsd: () => import('../compat/zsd.js'),
};
const NAMES = Object.keys(TOOLS) as (keyof typeof TOOLS)[];

const overview = defineCommand({
  usage: `compat ${NAMES.join('|')} [that tool's flags]`,
  summary: 'Take the flags and write the output of another generator. Each has its own --help.',
  flags: {},
  run() {
    throw new UserError(`compat needs the name of a tool: ${NAMES.join(', ')}.`);
  },
});

export async function choose(args: string[]): Promise<{ command: Command; args: string[] }> {
  const [tool = '-', ...rest] = args;
  if (tool.startsWith('-')) return { command: overview, args };
  return { command: (await TOOLS[oneOf('compat', tool, NAMES)]()).command, args: rest };
}

import { IS_EXECUTABLE } from '../files/executable.js';
import { HELPER_ARGUMENT } from './launch.js';
import { main } from './main.js';

async function start(args: string[]): Promise<void> {
  if (args[0] === HELPER_ARGUMENT && (await (await import('./check/helper-thread.js')).help())) return;
  process.exitCode = await main(args);
  // Left to end by itself, Bun would complain of a broken package.json in the working directory. The server runs on.
  if (IS_EXECUTABLE && args[0] !== 'lsp') process.exit();
}

void start(process.argv.slice(2));

import { IS_EXECUTABLE } from '../files/executable.js';
import { main } from './main.js';

const args = process.argv.slice(2);

void main(args).then((status) => {
  process.exitCode = status;
  // Left to end by itself, Bun would complain of a broken package.json in the working directory. The server runs on.
  if (IS_EXECUTABLE && args[0] !== 'lsp') process.exit();
});

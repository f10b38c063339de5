import { serve } from '../../lsp/server.js';
import { defineCommand } from '../flags.js';

export const command = defineCommand({
  usage: 'lsp',
  summary: 'Run the language server on stdin and stdout.',
  flags: {
    stdio: { help: 'Accepted, as some editors pass it' },
    clientProcessId: { value: 'PID', help: 'Exit when this process does' },
  },
  run() {
    serve();
    return 0;
  },
});

// `npm start -- <path>`. npm runs scripts in the package's folder; the user's paths are from their own.
import './setup.js';

process.chdir(process.env.INIT_CWD ?? '.');
await import('../dist/cli.js');

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, ROOT } from './project.js';

/** The code blocks of one language on a page of the docs. */
export function codeBlocks(page, language) {
  return [
    ...readFileSync(join(ROOT, page), 'utf8').matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm')),
  ].map(([, code]) => code);
}

/** The scripts on a page whose blocks have a title, by that path. */
export function sampleFiles(page) {
  const blocks = readFileSync(join(ROOT, page), 'utf8').matchAll(/^```bash title="(.*)"\n([^]*?)^```$/gm);
  return Object.fromEntries([...blocks].map(([, path, code]) => [path, code]));
}

/** A `shdoclint` for the PATH that runs the present build. */
const COMMAND_STUB = `#!/bin/sh\nexec "${COMMAND.join('" "')}" "$@"\n`;

export function pathWithCommand(project) {
  project.write({ 'node_modules/.bin/shdoclint': COMMAND_STUB }).must('chmod', ['+x', 'node_modules/.bin/shdoclint']);
  return `${project.path('node_modules/.bin')}:${process.env.PATH}`;
}

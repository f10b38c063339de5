// Rewrites the files that are derived from the rules. A test fails when they are out of date.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatedFiles } from './generated-files.js';

for (const [path, content] of Object.entries(generatedFiles()))
  writeFileSync(join(import.meta.dirname, '..', path), content);

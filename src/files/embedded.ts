/**
 * The files that the product reads at run time, by their paths in the package. The build puts their text in the place of
 * this module (see scripts/embedded-files.js), so a bundle needs nothing beside it. The compiler's output reads them here.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export function embeddedFile(path: string): string | undefined {
  return readFileSync(join(import.meta.dirname, '../../..', path), 'utf8');
}

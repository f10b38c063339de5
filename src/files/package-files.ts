import { once } from '../text/once.js';
import { embeddedFile } from './embedded.js';

/** A rule's page, an asset or the manifest. */
export function readPackageFile(path: string): string {
  const text = embeddedFile(path);
  if (text === undefined) throw new Error(`${path} is not part of this build`);
  return text;
}

export const packageVersion = once(() => (JSON.parse(readPackageFile('package.json')) as { version: string }).version);

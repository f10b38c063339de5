import { displayPath } from '../files/paths.js';

/** What the user types to run this shdoclint. A pinned copy is on nobody's PATH. */
export function ownCommand(): string {
  const [, script = ''] = process.argv;
  return script.endsWith('shdoclint.cjs') ? `node ${displayPath(script)}` : 'shdoclint';
}

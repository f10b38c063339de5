/**
 * Puts the running shdoclint in the repository. All but a small launcher is compressed: formatters, linters and spelling
 * checkers pass over binaries, and each file stays below the 500 KB that pre-commit's large-file check allows.
 */
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { packageVersion } from '../../files/package-files.js';
import type { Plan } from '../plan.js';
import { builtFile, packageFiles } from './running-copy.js';
import { packageArchive } from './tar.js';

export const PIN_FOLDER = '.shdoclint';
const LAUNCHER_NAME = 'shdoclint.cjs';
export const PINNED_LAUNCHER = `${PIN_FOLDER}/${LAUNCHER_NAME}`;
const COMPRESSED = ['check.js', 'commands.js', 'THIRD-PARTY-NOTICES.txt'];
const TARBALL_NAME = /^shdoclint-.*-[0-9a-f]{8}\.tgz$/;

/** Where a gzip header names the system that wrote it, and the code for "unknown". */
const GZIP_SYSTEM = { offset: 9, unknown: 255 };

function holds(compressed: Buffer | undefined, content: Buffer): boolean {
  try {
    return compressed !== undefined && gunzipSync(compressed).equals(content);
  } catch {
    return false;
  }
}

/** A file that another version of zlib compressed is left as it is. */
function writeCompressed(plan: Plan, name: string, content: Buffer): void {
  if (holds(plan.bytes(name), content)) return;
  const compressed = gzipSync(content, { level: 9 });
  compressed[GZIP_SYSTEM.offset] = GZIP_SYSTEM.unknown;
  plan.write(name, compressed);
}

/** The repository's own rules may ignore `*.tgz`, change line ends, or send archives to Git LFS. */
export function shieldFolder(plan: Plan): void {
  const files = { '.gitignore': '!*\n*.cache*\n', '.gitattributes': '* -text -filter linguist-generated\n' };
  for (const [name, text] of Object.entries(files)) plan.write(`${PIN_FOLDER}/${name}`, text);
}

const namesInFolder = (plan: Plan): string[] => (plan.has(PIN_FOLDER) ? readdirSync(plan.path(PIN_FOLDER)) : []);

/** Pins the command line, which then runs with Node alone. */
export function pinCommandLine(plan: Plan): void {
  shieldFolder(plan);
  plan.write(PINNED_LAUNCHER, builtFile('cli.js', LAUNCHER_NAME), { isExecutable: true });
  for (const name of COMPRESSED) writeCompressed(plan, `${PIN_FOLDER}/${name}.gz`, builtFile(name, `${name}.gz`));
  if (plan.changes.has(plan.path(`${PIN_FOLDER}/check.js.gz`)))
    for (const name of namesInFolder(plan)) if (name.endsWith('.cache')) plan.remove(`${PIN_FOLDER}/${name}`);
}

export const isPinnedTarball = (path: string): boolean =>
  path.startsWith(`${PIN_FOLDER}/`) && TARBALL_NAME.test(path.slice(PIN_FOLDER.length + 1));

/**
 * Pins the whole package, for a package manager to install, and returns its path. The name changes with the content,
 * because package managers cache by name. Undefined if the running copy is not the whole package.
 */
export function pinPackage(plan: Plan): string | undefined {
  const files = packageFiles();
  if (!files) return undefined;
  const archive = packageArchive(files);
  const name = `shdoclint-${packageVersion()}-${createHash('sha256').update(archive).digest('hex').slice(0, 8)}.tgz`;
  shieldFolder(plan);
  writeCompressed(plan, `${PIN_FOLDER}/${name}`, archive);
  for (const other of namesInFolder(plan))
    if (other !== name && TARBALL_NAME.test(other)) plan.remove(`${PIN_FOLDER}/${other}`);
  return `${PIN_FOLDER}/${name}`;
}

/** The shdoclint that is running: its files, and where it came from. */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { isRecord } from '../../config/validate.js';
import { IS_EXECUTABLE } from '../../files/executable.js';
import { readPackageFile } from '../../files/package-files.js';
import { type Json, recordAt } from '../edit/json.js';

/** The package's `dist`, or a pinned copy's folder. */
const BUNDLE_FOLDER = import.meta.dirname;
const PACKAGE_FOLDER = dirname(BUNDLE_FOLDER);

/** What a package manager needs of the manifest. */
const MANIFEST_KEYS = [
  ...['name', 'version', 'description', 'license', 'type', 'engines', 'bin', 'types', 'exports'],
  ...['peerDependencies', 'peerDependenciesMeta'],
];

function jsonAt(path: string): Json {
  try {
    const value: unknown = JSON.parse(readFileSync(path, 'utf8'));
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

/** A file of the command line, under its name in the package, or else its name in a pinned copy. */
export function builtFile(name: string, pinnedName: string): Buffer {
  if (IS_EXECUTABLE) return Buffer.from(readPackageFile(`dist/${name}`));
  if (existsSync(join(BUNDLE_FOLDER, name))) return readFileSync(join(BUNDLE_FOLDER, name));
  const bytes = readFileSync(join(BUNDLE_FOLDER, pinnedName));
  return pinnedName.endsWith('.gz') ? gunzipSync(bytes) : bytes;
}

function filesBelow(folder: string): string[] {
  return readdirSync(join(PACKAGE_FOLDER, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesBelow(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
  );
}

/** The same from a clone and from any installation of it. Undefined in a pinned copy and the executable, which hold the command line only. */
export function packageFiles(): Map<string, Buffer> | undefined {
  if (IS_EXECUTABLE || !existsSync(join(BUNDLE_FOLDER, 'esm'))) return undefined;
  const manifest = jsonAt(join(PACKAGE_FOLDER, 'package.json'));
  const kept = Object.fromEntries(MANIFEST_KEYS.map((key) => [key, manifest[key]]));
  const names = ['schema.json', ...filesBelow('dist').filter((name) => !name.includes('.cache'))].sort();
  return new Map([
    ['package.json', Buffer.from(`${JSON.stringify(kept, undefined, 2)}\n`)],
    ...names.map((name) => [name, readFileSync(join(PACKAGE_FOLDER, name))] as const),
  ]);
}

/** A path, a URL and an alias each have one of these marks. */
export const isRegistrySpec = (spec: string): boolean => !/[:/\\]|\.tgz$|^\./.test(spec);

/** True only on npm's word: the project around this copy, such as npx's cache, asked for a version, and got it so. */
export function cameFromRegistry(): boolean {
  const modules = dirname(PACKAGE_FOLDER);
  if (basename(modules) !== 'node_modules') return false;
  const project = jsonAt(join(modules, '../package.json'));
  const spec = recordAt(project, 'dependencies').shdoclint ?? recordAt(project, 'devDependencies').shdoclint;
  const installed = recordAt(jsonAt(join(modules, '.package-lock.json')), 'packages');
  const { integrity, resolved = 'https:' } = recordAt(installed, 'node_modules/shdoclint');
  return (
    typeof spec === 'string' && isRegistrySpec(spec) && integrity !== undefined && /^https?:/.test(String(resolved))
  );
}

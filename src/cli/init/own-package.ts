import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isRecord } from '../../config/validate.js';
import { packageRoot, packageVersion } from '../../files/package-files.js';

/** What the project around this copy, such as npx's cache, asked for to get it. */
function requestedAs(project: string): string | undefined {
  try {
    const manifest: unknown = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));
    const lists = isRecord(manifest) ? [manifest.dependencies, manifest.devDependencies] : [];
    return lists.map((list) => (isRecord(list) ? list.shdoclint : undefined)).find((spec) => typeof spec === 'string');
  } catch {
    return undefined;
  }
}

/** How a package manager gets the shdoclint that is running: from the same tarball, git URL or checkout, else from the registry. */
export function ownPackageSpec(): string {
  const root = packageRoot();
  if (basename(dirname(root)) !== 'node_modules') return root;
  const project = dirname(dirname(root));
  const spec = requestedAs(project);
  if (spec?.startsWith('file:')) return resolve(project, spec.slice('file:'.length));
  return spec?.includes(':') ? spec : `shdoclint@${packageVersion()}`;
}

/** shdoclint as a dependency in package.json, from a source that every clone can reach. */
import { posix } from 'node:path';
import { packageVersion } from '../../files/package-files.js';
import { isInside } from '../../files/paths.js';
import { isIgnored } from '../../git/files.js';
import { compareText } from '../../text/strings.js';
import { readJson, recordAt, updateJson } from '../edit/json.js';
import { LOCK_FILES } from '../package-manager.js';
import type { Plan } from '../plan.js';
import { isPinnedTarball, pinPackage } from './pin.js';
import { cameFromRegistry, isRegistrySpec, packageFiles } from './running-copy.js';

const SECTIONS = ['devDependencies', 'dependencies', 'optionalDependencies'];

/** The start of a spec that names something on the disk. */
const LOCAL = /^(?:(?:git\+)?file:(?:\/\/)?|link:|portal:|(?=[.~/\\]|[A-Za-z]:[\\/]))/;
/** An entry for shdoclint in the lock file of npm, Yarn, pnpm or Bun. */
const LOCKED = /"node_modules\/shdoclint"|^\s*["']?\/?shdoclint@|"shdoclint": \[/m;

/** Undefined for a spec that names no path. */
export function pathIn(spec: string): string | undefined {
  return LOCAL.test(spec) ? posix.normalize(spec.replace(LOCAL, '').replace(/#.*/, '')) : undefined;
}

export function declaredSpec(plan: Plan): { section: string; spec: string } | undefined {
  const manifest = readJson(plan, 'package.json');
  for (const section of SECTIONS) {
    const spec = recordAt(manifest, section).shdoclint;
    if (typeof spec === 'string') return { section, spec };
  }
  return undefined;
}

/** Whether the spec is the user's own choice, and works in another clone. */
function isKept(plan: Plan, spec: string): boolean {
  // Nobody may hold the registry's name, unless a package manager has fetched it.
  if (isRegistrySpec(spec)) return cameFromRegistry() || LOCK_FILES.some((name) => LOCKED.test(plan.read(name) ?? ''));
  const path = pathIn(spec);
  if (path === undefined) return true;
  if (isPinnedTarball(path)) return plan.has(path) && !packageFiles();
  const isInRepository = !/^(?:[~/\\]|[A-Za-z]:)/.test(path) && isInside(plan.folder, plan.path(path));
  return isInRepository && plan.has(path) && !isIgnored(plan.folder, path);
}

/** Adds the dependency, or fixes or updates its source. Returns false, and leaves none, if there is no source. */
export function planDependency(plan: Plan): boolean {
  const declared = declaredSpec(plan);
  if (declared && isKept(plan, declared.spec)) return true;
  const tarball = cameFromRegistry() ? undefined : pinPackage(plan);
  const spec = cameFromRegistry() ? packageVersion() : tarball && `file:${tarball}`;
  if (spec === declared?.spec) return spec !== undefined;
  const section = declared?.section ?? 'devDependencies';
  const entries = Object.entries({ ...recordAt(readJson(plan, 'package.json'), section), shdoclint: spec });
  updateJson(plan, 'package.json', { [section]: Object.fromEntries(entries.sort(([a], [b]) => compareText(a, b))) });
  return spec !== undefined;
}

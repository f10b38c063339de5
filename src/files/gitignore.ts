/** Reads `.gitignore` files where git cannot be asked. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Ignore } from 'ignore';
import type { Folders } from './folders.js';
import { relativePath } from './paths.js';

/** The `.gitignore` files that apply in a folder, the innermost first. */
export type IgnoreRules = readonly { folder: string; patterns: Ignore }[];

function readIfThere(path: string): string {
  try {
    return readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return '';
  }
}

/** Adds a folder's own rules to those of the folders above it. */
export async function withRulesOf(folder: string, outer: IgnoreRules, folders: Folders): Promise<IgnoreRules> {
  const names = folders.namesIn(folder);
  const inherited = names.has('.git') ? [] : outer;
  const sources = [
    ...(names.has('.git') ? ['.git/info/exclude'] : []),
    ...(names.has('.gitignore') ? ['.gitignore'] : []),
  ];
  const text = sources.map((name) => readIfThere(join(folder, name))).join('\n');
  if (!/^[^#\s]/m.test(text)) return inherited;
  const { default: ignore } = await import('ignore');
  return [{ folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }, ...inherited];
}

/** The rules of the folders above `folder`, within its repository. */
export async function rulesAbove(folder: string, folders: Folders): Promise<IgnoreRules> {
  const parent = folders.repositoryRoot(folder) === undefined ? undefined : folders.parentInRepository(folder);
  if (parent === undefined) return [];
  const rules = await withRulesOf(parent, await rulesAbove(parent, folders), folders);
  // A folder that is named is linted even if git ignores it.
  return isGitIgnored(rules, folder, true) ? [] : rules;
}

export function isGitIgnored(rules: IgnoreRules, path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(relativePath(folder, path) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

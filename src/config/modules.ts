/** Runs JavaScript and TypeScript configs and plugins. A long-running process gets a changed one anew. */
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { errorCode } from '../text/user-error.js';
import { importUrl } from './import-url.js';
import { compileAndRun, needsCompiler } from './typescript.js';
import { isRecord } from './validate.js';

/** By path: what each module exported, as it was at a modification time. */
const loaded = new Map<string, { modified: number; exported: unknown }>();
/** Node keeps an ES module for good, also one that failed, so only an import under another URL runs it again. */
const tried = new Map<string, number>();

const NEEDS_IMPORT = ['ERR_REQUIRE_ASYNC_MODULE', 'ERR_REQUIRE_ESM'];

const exportsOf = (module: unknown): unknown => (isRecord(module) && 'default' in module ? module.default : module);

/** Undefined if only an import can load the module. */
function withoutWaiting(path: string, modified: number): { exported: unknown } | undefined {
  const known = loaded.get(path);
  if (known?.modified === modified) return known;
  const hasChanged = (tried.get(path) ?? modified) !== modified;
  if (!tried.has(path)) tried.set(path, modified);
  const require = createRequire(path);
  Reflect.deleteProperty(require.cache, path);
  if (hasChanged && !path.endsWith('.cjs') && !needsCompiler(path)) return undefined;
  try {
    const entry = { modified, exported: exportsOf(needsCompiler(path) ? compileAndRun(path) : require(path)) };
    loaded.set(path, entry);
    return entry;
  } catch (error) {
    if (NEEDS_IMPORT.includes(errorCode(error) ?? '')) return undefined;
    throw error;
  }
}

/** What a module exports. A promise is awaited. */
export async function moduleAt(path: string): Promise<unknown> {
  const modified = statSync(path).mtimeMs;
  const entry = withoutWaiting(path, modified);
  if (entry) return entry.exported;
  const exported = exportsOf(await importUrl(`${pathToFileURL(path).href}?${modified}`));
  loaded.set(path, { modified, exported });
  return exported;
}

export function moduleAtSync(path: string): unknown {
  const entry = withoutWaiting(path, statSync(path).mtimeMs);
  if (!entry)
    throw new Error('it awaits at its top level, or has changed since ESLint started, and ESLint cannot wait.');
  if (entry.exported instanceof Promise) throw new Error('it exports a promise, and ESLint cannot wait.');
  return entry.exported;
}

import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { errorCode } from '../text/user-error.js';
import { importUrl } from './import-url.js';
import { Pending } from './pending.js';
import { isRecord } from './validate.js';

/** By path: the result of loading each module as it was at a modification time. */
const loaded = new Map<string, { modified: number; result: () => unknown }>();

const exportsOf = (module: unknown): unknown => (isRecord(module) && 'default' in module ? module.default : module);

/** What a JavaScript config or plugin exports. A long-running process gets a changed module anew. */
export function moduleAt(path: string): unknown {
  const modified = statSync(path).mtimeMs;
  const known = loaded.get(path);
  if (known?.modified === modified) return known.result();
  const require = createRequire(path);
  Reflect.deleteProperty(require.cache, path);
  try {
    // Node keeps an ES module for good, so only an import under another URL reloads it.
    if (!known || path.endsWith('.cjs')) {
      const value = exportsOf(require(path));
      loaded.set(path, { modified, result: () => value });
      return value;
    }
  } catch (error) {
    if (errorCode(error) !== 'ERR_REQUIRE_ASYNC_MODULE' && errorCode(error) !== 'ERR_REQUIRE_ESM') {
      loaded.set(path, {
        modified,
        result: () => {
          throw error;
        },
      });
      throw error;
    }
  }
  throw new Pending(
    `${path} has changed or awaits at its top level, and cannot be loaded here.`,
    importUrl(`${pathToFileURL(path).href}?${modified}`).then(
      (module: unknown) => loaded.set(path, { modified, result: () => exportsOf(module) }),
      (error: unknown) =>
        loaded.set(path, {
          modified,
          result: () => {
            throw error;
          },
        }),
    ),
  );
}

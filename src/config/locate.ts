import { createRequire } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';

/** The file that a name under `extends` or `plugins` means in the config at `from`. */
export function locate(name: string, from: string): string | undefined {
  const isPath = /^\.\.?[\\/]/.test(name) || isAbsolute(name);
  // A bare name may be a file beside the config, or an npm package.
  for (const request of isPath ? [resolve(dirname(from), name)] : [name, `./${name}`]) {
    try {
      const found = createRequire(from).resolve(request);
      if (isAbsolute(found)) return found;
    } catch {
      continue;
    }
  }
  return undefined;
}

/** The `shdoclint` executable, of the package and of a pinned copy alike. It starts a bundle that lies beside it. */
import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { OTHER_COMMANDS, SCRIPT_EVENT } from '../cli/launch.js';
import { importUrl } from '../config/import-url.js';
import { readCache, saveCache } from './compile-cache.js';
import { tuneEngineFor, whileCreatingPatterns, withDefaultFlags } from './engine-tuning.js';

/** Set by the build. V8 checks a cache against the length of its source only, so the name must do the rest. */
declare const CHECK_BUNDLE_HASH: string;

const OLDEST_NODE = 20;

/** A pinned copy keeps its bundles compressed. They are ASCII, and decoding them as UTF-8 would take milliseconds. */
function sourceOf(path: string): string {
  if (existsSync(path)) return readFileSync(path, 'latin1');
  return process
    .getBuiltinModule('node:zlib')
    .gunzipSync(readFileSync(`${path}.gz`))
    .toString('latin1');
}

function checkScript(filename: string): Script {
  const cachePath = `${__dirname}/check-${CHECK_BUNDLE_HASH}-${process.versions.v8}-${process.arch}.cache`;
  const cachedData = readCache(cachePath);
  const source = sourceOf(filename);
  const script = new Script(source, { filename, cachedData });
  // Making the cache takes as long as a few runs, which one that only prints the version should not wait for.
  if (!cachedData || script.cachedDataRejected)
    process.once(SCRIPT_EVENT, () =>
      process.once('exit', () => {
        withDefaultFlags(() => {
          saveCache(cachePath, source);
        });
      }),
    );
  return script;
}

function compile(): Script {
  if (!OTHER_COMMANDS.some((name) => name === process.argv[2])) return checkScript(`${__dirname}/check.js`);
  const filename = `${__dirname}/commands.js`;
  return new Script(sourceOf(filename), { filename });
}

function refuse(message: string): void {
  process.stderr.write(`shdoclint: ${message}\n`);
  process.exitCode = 2;
}

function launch(): void {
  let script;
  try {
    script = compile();
  } catch (error) {
    refuse(`the copy in ${__dirname} is damaged (${String(error)}). Restore it from git, or install it again.`);
    return;
  }
  const start = script.runInThisContext() as (...context: unknown[]) => unknown;
  const builtinModule = (name: string): unknown => withDefaultFlags(() => process.getBuiltinModule(name));
  process.on(SCRIPT_EVENT, tuneEngineFor);
  whileCreatingPatterns(() => start(require, __dirname, importUrl, builtinModule));
}

// Node 21 and the first releases of 22 lack it.
if (!Reflect.has(process, 'getBuiltinModule')) Reflect.set(process, 'getBuiltinModule', require);
// No package manager checks the version for a pinned copy.
if (parseInt(process.versions.node) >= OLDEST_NODE) launch();
else refuse(`this needs Node 20.19 or later, and "node" is ${process.versions.node}.`);

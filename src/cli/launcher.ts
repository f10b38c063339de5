#!/usr/bin/env node
/** The `shdoclint` executable. It starts `check` from V8's compiled form of the bundle, which saves a third of a hook's time. */
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { importUrl } from '../config/import-url.js';
import { OTHER_COMMANDS } from './command-names.js';

/** Set by the build. V8 checks a cache against the length of its source only, so the name must do the rest. */
declare const CHECK_BUNDLE_HASH: string;

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Where the folder is read-only, every run compiles anew. */
function saveCache(script: Script, path: string): void {
  const temporary = `${path}.${process.pid}`;
  try {
    writeFileSync(temporary, '');
    writeFileSync(temporary, script.createCachedData());
    renameSync(temporary, path);
  } catch {
    rmSync(temporary, { force: true });
  }
}

function runCheck(): void {
  const filename = `${__dirname}/check.js`;
  const cachePath = `${__dirname}/check-${CHECK_BUNDLE_HASH}-${process.versions.v8}-${process.arch}.cache`;
  const cachedData = readIfThere(cachePath);
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  // At the end of a run, the functions that runs need have been compiled.
  if (!cachedData)
    process.once('exit', () => {
      saveCache(script, cachePath);
    });
  (script.runInThisContext() as (...context: unknown[]) => void)(require, __dirname, importUrl);
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- this file is built as CommonJS
if (OTHER_COMMANDS.some((name) => name === process.argv[2])) require('./commands.js');
else runCheck();

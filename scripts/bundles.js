// The bundles that ship. The command line is CommonJS, because V8's compile cache takes no ES module.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { embeddedFilesModule } from './embedded-files.js';

const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  external: ['typescript'],
  metafile: true,
  logLevel: 'warning',
};

/** An esbuild plugin that puts `contentsOf(path)` in the place of the imports that match. */
function replaceImports(filter, contentsOf, importer = /./) {
  const namespace = `replaced-${createHash('sha256').update(filter.source).digest('hex').slice(0, 8)}`;
  return {
    name: namespace,
    setup(bundler) {
      bundler.onResolve({ filter }, ({ path, importer: from }) =>
        importer.test(from) ? { path, namespace } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: contentsOf(path) }));
    },
  };
}

const withEmbeddedFiles = (more) => replaceImports(/^\.\/embedded\.js$/, () => embeddedFilesModule(more));

// cosmiconfig needs these for few configs, and loading them would add a tenth to every commit.
const withBuiltinsOnDemand = replaceImports(
  /^(?:crypto|fs\/promises|os)$/,
  (path) =>
    `module.exports = new Proxy({}, { get: (_, name) => name === "__esModule" ? false : require("node:${path}")[name] });`,
  /cosmiconfig/,
);

// We give cosmiconfig a loader for each kind of file. What its own loaders need would be an eighth of the compile cache.
const withoutUnusedLoaders = replaceImports(/^(?:js-yaml|parse-json|import-fresh)$/, () => '', /cosmiconfig/);

/** esbuild escapes strings, but not patterns. With one wide character, V8 would keep all the source in two bytes each. */
function escapeWideCharacters(path) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\u0080-\uffff]/g, escape));
}

/** One function, which the launcher compiles and calls. Code that is compiled so cannot `import()`, and borrows the launcher's. */
async function bundleCommands(outfile, plugins = []) {
  const result = await build({
    ...COMMON,
    format: 'cjs',
    minify: !process.env.SHDOCLINT_DEBUG,
    define: { 'import.meta.dirname': '__dirname', 'process.getBuiltinModule': 'launcherBuiltinModule' },
    entryPoints: ['src/cli/bin.ts'],
    outfile,
    banner: { js: '(function (require, __dirname, launcherImport, launcherBuiltinModule) {"use strict";' },
    footer: { js: '})' },
    plugins: [
      ...plugins,
      withEmbeddedFiles(),
      withBuiltinsOnDemand,
      withoutUnusedLoaders,
      replaceImports(/\/import-url\.js$/, () => 'export const importUrl = launcherImport;'),
    ],
  });
  escapeWideCharacters(outfile);
  return result;
}

/** In a pinned copy, this is the one file that other tools could take for the project's own code. */
function bundleLauncher(checkHash) {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const banner = [
    '#!/usr/bin/env node',
    `// shdoclint ${version}. @generated: do not edit. "shdoclint init" updates a pinned copy.`,
    '/* eslint-disable */',
    '// prettier-ignore',
    '{',
  ];
  return build({
    ...COMMON,
    format: 'cjs',
    entryPoints: ['src/launcher/launcher.ts'],
    outfile: 'dist/cli.js',
    banner: { js: banner.join('\n') },
    footer: { js: '}' },
    define: { CHECK_BUNDLE_HASH: `"${checkHash}"` },
  });
}

async function bundleCommandLine() {
  const withoutOtherCommands = replaceImports(
    /^\.\/commands\/(?:init|coverage|generate|completions|changes|show|explain|compat|lsp)\.js$/,
    () => '',
  );
  const bundles = await Promise.all([
    bundleCommands('dist/check.js', [withoutOtherCommands]),
    bundleCommands('dist/commands.js'),
  ]);
  const hash = createHash('sha256').update(readFileSync('dist/check.js')).digest('hex').slice(0, 12);
  return [...bundles, await bundleLauncher(hash)];
}

const bundleLibrary = () =>
  build({
    ...COMMON,
    entryPoints: { index: 'src/index.ts', eslint: 'src/eslint/plugin.ts' },
    outdir: 'dist/esm',
    format: 'esm',
    splitting: true,
    plugins: [withEmbeddedFiles()],
    // Some of the bundled libraries are CommonJS.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });

/** The input of the single executable. It holds the built command line too, which `init` pins for a workflow. */
export const bundleExecutable = (outfile) =>
  build({
    ...COMMON,
    format: 'cjs',
    entryPoints: ['src/cli/bin.ts'],
    outfile,
    // No folder of the building machine may be read at run time.
    define: { 'import.meta.dirname': '""' },
    plugins: [
      withEmbeddedFiles(['cli.js', 'check.js', 'commands.js', 'THIRD-PARTY-NOTICES.txt'].map((name) => `dist/${name}`)),
      withBuiltinsOnDemand,
      replaceImports(/\/executable\.js$/, () => 'export const IS_EXECUTABLE = true;'),
    ],
  });

/** Writes the bundles, and returns the files that went into them. */
export async function bundle() {
  const results = await Promise.all([bundleCommandLine(), bundleLibrary()]);
  return results.flat().flatMap(({ metafile }) => Object.keys(metafile.inputs));
}

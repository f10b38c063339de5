// The bundles that ship. The command line is CommonJS, which Node starts several milliseconds sooner than ES modules.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  external: ['typescript'],
  metafile: true,
  logLevel: 'warning',
};
const COMMAND_LINE = {
  ...COMMON,
  format: 'cjs',
  minify: !process.env.SHDOCLINT_DEBUG,
  define: { 'import.meta.dirname': '__dirname' },
};

/** An esbuild plugin that puts `contents` in the place of the imports that match. */
function replaceImports(filter, contents, importer = /./) {
  const namespace = `replaced-${createHash('sha256').update(filter.source).digest('hex').slice(0, 8)}`;
  return {
    name: namespace,
    setup(bundler) {
      bundler.onResolve({ filter }, ({ path, importer: from }) =>
        importer.test(from) ? { path, namespace } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace }, () => ({ contents }));
    },
  };
}

// We give cosmiconfig our own loaders and find the file ourselves. Its defaults would load `crypto`, `os` and more on every commit.
const withoutCosmiconfigDefaults = replaceImports(
  /^(?:\.\/defaults|env-paths|fs\/promises)$/,
  'module.exports = {};',
  /cosmiconfig/,
);

async function bundleCommandLine() {
  const check = await build({
    ...COMMAND_LINE,
    entryPoints: ['src/cli/bin.ts'],
    outfile: 'dist/check.js',
    banner: { js: '(function (require, __dirname, launcherImport) {"use strict";' },
    footer: { js: '})' },
    plugins: [
      withoutCosmiconfigDefaults,
      replaceImports(/^\.\/commands\/(?:init|coverage|generate|show|explain|compat|lsp)\.js$/, ''),
      replaceImports(/\/import-url\.js$/, 'export const importUrl = launcherImport;'),
    ],
  });
  const hash = createHash('sha256').update(readFileSync('dist/check.js')).digest('hex').slice(0, 12);
  return [
    check,
    ...(await Promise.all([
      build({
        ...COMMAND_LINE,
        entryPoints: ['src/cli/bin.ts'],
        outfile: 'dist/commands.js',
        plugins: [withoutCosmiconfigDefaults],
      }),
      build({
        ...COMMAND_LINE,
        entryPoints: ['src/cli/launcher.ts'],
        outfile: 'dist/cli.js',
        minify: false,
        external: ['./commands.js'],
        define: { CHECK_BUNDLE_HASH: `"${hash}"` },
      }),
    ])),
  ];
}

const bundleLibrary = () =>
  build({
    ...COMMON,
    entryPoints: { index: 'src/index.ts', eslint: 'src/eslint/plugin.ts' },
    outdir: 'dist/esm',
    format: 'esm',
    splitting: true,
    plugins: [withoutCosmiconfigDefaults],
    // Some of the bundled libraries are CommonJS.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });

/** Writes the bundles, and returns the files that went into them. */
export async function bundle() {
  const results = await Promise.all([bundleCommandLine(), bundleLibrary()]);
  return results.flat().flatMap(({ metafile }) => Object.keys(metafile.inputs));
}

import { existsSync, readFileSync, readdirSync } from 'node:fs';

/** The source of the module that stands in for src/files/embedded.ts in every bundle. `more` are further paths to put in. */
export function embeddedFilesModule(more = []) {
  const paths = [
    ...more,
    ...readdirSync('assets').map((name) => `assets/${name}`),
    ...readdirSync('rules').map((name) => `rules/${name}/README.md`),
  ];
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const files = [
    ['package.json', JSON.stringify({ version })],
    ...paths
      .filter((path) => existsSync(path))
      .sort()
      // A checkout on Windows gives the same bytes.
      .map((path) => [path, readFileSync(path, 'utf8').replaceAll('\r\n', '\n')]),
  ];
  return `export function embeddedFile(path) { return new Map(${JSON.stringify(files)}).get(path); }`;
}

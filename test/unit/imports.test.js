import { readFileSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import test from 'ava';
import { ESLint } from 'eslint';
import ts from 'typescript';
import typescript from 'typescript-eslint';
import { withSlashes } from '../../build/src/text/slash-path.js';
import { ROOT } from '../support/project.js';

/** The first cycle among some modules, given as texts by path. Imports of types, and `import()`, count too. */
function cycleIn(modules) {
  const importsOf = (path) =>
    ts
      .preProcessFile(modules.get(path))
      .importedFiles.map(({ fileName }) => posix.join(posix.dirname(path), fileName).replace(/\.js$/, '.ts'))
      .filter((imported) => modules.has(imported));
  const seen = new Set();
  function search(paths, trail) {
    for (const path of paths) {
      if (trail.includes(path)) return [...trail.slice(trail.indexOf(path)), path];
      if (seen.has(path)) continue;
      seen.add(path);
      const cycle = search(importsOf(path), [...trail, path]);
      if (cycle) return cycle;
    }
    return undefined;
  }
  return search(modules.keys(), []);
}

test('the source has no import cycle, and one through a type would be found', (t) => {
  const modules = new Map(
    ['src', 'rules']
      .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)))
      .filter((path) => path.endsWith('.ts'))
      .map((path) => [withSlashes(path), readFileSync(join(ROOT, path), 'utf8')]),
  );
  t.is(cycleIn(modules), undefined);
  modules.set('src/lint/rule.ts', "import type { Target } from './lint.js';");
  t.true(cycleIn(modules).includes('src/lint/rule.ts'));
});

test('ESLint refuses an import from a higher layer, and Node in a pure one', async (t) => {
  const eslint = new ESLint({
    cwd: ROOT,
    overrideConfig: typescript.configs.disableTypeChecked,
    ruleFilter: ({ ruleId }) => ruleId.startsWith('no-restricted-'),
  });
  const faults = async (filePath, code) => (await eslint.lintText(code, { filePath }))[0].messages.length;
  t.is(await faults('src/comments/a.ts', "import type { A } from '../doc/a.js';"), 0);
  t.is(await faults('src/comments/a.ts', "import type { A } from '../workspace/a.js';"), 1);
  t.is(await faults('src/interface/compare/a.ts', "type A = import('../../lint/a.js').A;"), 1);
  t.is(await faults('rules/a/rule.ts', "await import('../../src/files/a.js');"), 1);
  t.is(await faults('src/workspace/a.ts', "import 'node:fs'; import 'path'; process.cwd();"), 3);
  t.is(await faults('src/files/a.ts', "import 'node:fs'; process.cwd();"), 0);
});

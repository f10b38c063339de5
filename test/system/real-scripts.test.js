import test from 'ava';
import { parse } from '../../build/src/shell/parse.js';
import { PACKAGES, scriptsOfPackage } from '../support/debian-scripts.js';
import { Project } from '../support/project.js';
import { shfmtCode, shfmtFunctions, unbashFunctions, zshCode, zshFunctions } from '../support/reference-parsers.js';

for (const [name, atLeast] of Object.entries(PACKAGES)) {
  const scripts = scriptsOfPackage(name);

  test(`${name}: the functions are those that the reference parsers find`, (t) => {
    let compared = 0;
    for (const { path, name: fileName, text } of scripts) {
      const script = parse(text, fileName);
      const references = (
        script.dialect === 'zsh' ? [zshFunctions(path)] : [unbashFunctions(text), shfmtFunctions(text, script.dialect)]
      ).filter(Boolean);
      const found = script.functions
        .flatMap(({ names }) => names.map(({ start, end }) => text.slice(start, end)))
        .sort();
      for (const reference of references) t.deepEqual(found, reference.sort(), path);
      t.is(script.unclosed, undefined, path);
      compared += Number(references.length > 0);
    }
    t.is(compared, scripts.length);
    t.true(compared >= atLeast);
  });

  test(`${name}: --fix keeps the code, and a second run changes nothing`, (t) => {
    const project = new Project(t, Object.fromEntries(scripts.map(({ name: fileName, text }) => [fileName, text])));
    const fix = () => JSON.parse(project.run(['--fix', '--preset', 'strict', '--format', 'json']).stdout).summary.fixed;
    t.true(fix() > atLeast / 2);
    const fixed = scripts.map(({ name: fileName }) => project.read(fileName));
    scripts.forEach(({ path, name: fileName, text }, index) => {
      if (fixed[index] === text) return;
      const { dialect } = parse(text, fileName);
      const [before, after] =
        dialect === 'zsh'
          ? [zshCode(path), zshCode(project.path(fileName))]
          : [shfmtCode(text, dialect), shfmtCode(fixed[index], dialect)];
      t.truthy(before, path);
      t.true(before === after, path);
    });
    t.is(fix(), 0);
    t.true(scripts.every(({ name: fileName }, index) => project.read(fileName) === fixed[index]));
  });
}

// Runs pages.txt. Each case has a `run`, whose output holds each `prints` in order and no `omits`; runs of white space count as one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { parseCases } from '../support/cases.js';
import { Project } from '../support/project.js';

const cases = parseCases(readFileSync(join(import.meta.dirname, 'pages.txt'), 'utf8'), 'pages');

for (const { title, script, file, others, config, run, prints, omits } of cases) {
  test(title, (t) => {
    const project = new Project(t, { [file]: script, ...others, '.shdoclintrc.json': config });
    const { status, stdout, stderr } = project.run(run.split(' '));
    t.is(status, 0, stderr);
    const output = stdout.replace(/\s+/g, ' ');
    let position = 0;
    for (const text of prints)
      t.not((position = output.indexOf(text, position)), -1, `"${text}" is next in:\n${stdout}`);
    for (const text of omits) t.false(output.includes(text), `"${text}" is not in:\n${stdout}`);
  });
}

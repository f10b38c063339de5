import { readdirSync } from 'node:fs';
import test from 'ava';
import { scriptsOfPackage } from '../support/debian-scripts.js';
import { VIEWERS, wordsShown, wordsWritten } from '../support/doc-words.js';
import { Project } from '../support/project.js';

const PACKAGES = ['bash-completion', 'zsh-common', 'bats', 'rbenv', 'git', 'gzip', 'debianutils', 'libc-bin'];
const PAGE_NAMES = { markdown: /\.md$/, html: /(?<!\.src)\.html$/, asciidoc: /\.adoc$/, man: /\.[13]$/ };

// Each script has a numbered folder, by which its page is known.
const scripts = PACKAGES.flatMap(scriptsOfPackage)
  .map((script) => ({ ...script, words: wordsWritten(script.text, script.name) }))
  .filter(({ words }) => words.length > 0)
  .map((script, index) => ({ ...script, name: `${index}/${script.name.split('/').at(-1)}` }));

for (const [format, view] of Object.entries(VIEWERS)) {
  test(`every word of the Debian scripts' docs reaches ${format}`, (t) => {
    const project = new Project(t, Object.fromEntries(scripts.map(({ name, text }) => [name, text])));
    const { status, stderr } = project.run(['generate', '--all', '--no-code', '--format', format, '--output', 'out/']);
    t.is(status, 0, stderr);
    const pages = scripts.map((_, index) => {
      const names = readdirSync(project.path(`out/${index}`));
      return project.path(`out/${index}/${names.find((name) => PAGE_NAMES[format].test(name))}`);
    });
    const shown = view(pages, project).map(wordsShown);
    const lost = scripts.flatMap(({ path, words }, index) => {
      const missing = words.filter((word) => !shown[index].has(word));
      return missing.length === 0 ? [] : `${path}: ${missing.join(' ')}`;
    });
    t.true(scripts.length > 500 && scripts.flatMap(({ words }) => words).length > 20_000);
    t.deepEqual(lost, []);
    if (format !== 'man') return;
    t.like(project.exec('mandoc', ['-Tlint', '-Wwarning', ...pages]), { status: 0, output: '' });
    const entries = project.must('lexgrog', pages).trimEnd().split('\n');
    t.deepEqual([entries.length, entries.filter((line) => !/: "\S+ - \S/.test(line))], [pages.length, []]);
  });
}

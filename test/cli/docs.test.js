import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { codeBlocks, pathWithCommand, sampleFiles } from '../support/docs.js';
import { Project, ROOT, UNDOCUMENTED } from '../support/project.js';
import { LIBRARY } from '../support/reference-scripts.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

for (const page of PAGES) {
  // `init` without --dry-run installs packages, and has tests of its own.
  const commands = codeBlocks(page, 'sh')
    .flatMap((block) => block.split('\n'))
    .filter((line) => /^shdoclint (?!init(?! .*--dry-run))/.test(line));
  if (commands.length === 0) continue;
  test(`the commands in ${page} run`, (t) => {
    const project = new Project(t, { ...LIBRARY, 'LICENSE.txt': 'Licence.\n' }).initGit();
    const env = { PATH: pathWithCommand(project) };
    project.commit();
    for (const command of commands) {
      const { status, output } = project.exec('sh', ['-c', command], { env });
      t.true(status === 0 || status === 1, `${command}\n${output}`);
    }
  });
}

for (const page of PAGES.filter((each) => codeBlocks(each, 'console').length > 0)) {
  test(`the sessions in ${page} print what they show`, (t) => {
    const project = new Project(t, { ...sampleFiles('docs/commands.md'), ...sampleFiles(page) }).initGit();
    const env = { PATH: pathWithCommand(project) };
    const trimmed = (text) => text.replace(/ +$/gm, '').trimEnd();
    for (const step of codeBlocks(page, 'console').join('').split(/^\$ /m).slice(1)) {
      const [command, ...shown] = step.split('\n');
      t.is(trimmed(project.exec('sh', ['-c', `${command} 2>&1`], { env }).stdout), trimmed(shown.join('\n')), command);
    }
  });
}

test("the sample of coverage's JSON is what its script gives", (t) => {
  const { stdout } = new Project(t, sampleFiles('docs/commands.md')).run(['coverage', '--format', 'json', 'lib']);
  t.deepEqual(JSON.parse(stdout), JSON.parse(codeBlocks('docs/commands.md', 'json')[0]));
});

test("the README's sample output is what its script gives", (t) => {
  const project = new Project(t, { 'lib/copy.sh': codeBlocks('README.md', 'bash')[0] });
  t.is(project.run().stdout, codeBlocks('README.md', 'text')[0]);
});

test("the README's untrue help gives the findings that it shows", (t) => {
  const project = new Project(t, { 'bin/backup': codeBlocks('README.md', 'bash')[1] });
  t.is(project.run(['--format', 'gcc']).stdout, codeBlocks('README.md', 'text')[1]);
});

test('the config in the upgrade note asks for the docs that the defaults spare', (t) => {
  const project = new Project(t, {
    'test/a.sh': '#!/bin/sh\nmain() { :; }\n',
    'b.sh': '# @generated\n\nb() { :; }\n',
  });
  t.is(project.run().status, 0);
  project.write({ '.shdoclintrc': codeBlocks('docs/upgrading.md', 'yaml')[0] });
  t.is(project.run(['--format', 'gcc']).stdout.match(/undocumented-function/g).length, 2);
});

test('the sample page in the docs is what its script gives', (t) => {
  const [, shown] = /^````markdown\n([^]*?)^````$/m.exec(readFileSync(join(ROOT, 'docs/generating.md'), 'utf8'));
  const project = new Project(t, { sift: `${codeBlocks('docs/generating.md', 'bash')[0]}usage\n` });
  t.is(project.run(['generate']).stdout.replace(/\n<!--.*\n/, ''), shown);
});

test('each example in the page on conventions is clean under its own preset', (t) => {
  const examples = codeBlocks('docs/conventions.md', 'bash');
  for (const [index, preset] of ['shdoc', 'yetus', 'shelldoc', 'google', 'tomdoc', 'doxygen', 'zshelldoc'].entries()) {
    t.deepEqual(
      new Project(t, { 'a.sh': `# Helpers.\n\n${examples[index]}` }).findings(['--preset', preset]),
      [],
      preset,
    );
  }
});

test("the configuration page's config, and the library page's plugin and calls, work", (t) => {
  const [calls, plugin] = codeBlocks('docs/library.md', 'js').map((code) =>
    code.replace("'shdoclint'", JSON.stringify(join(ROOT, 'dist/esm/index.js'))),
  );
  const project = new Project(t, {
    'calls.mjs': calls,
    'house-rules.mjs': plugin,
    '.shdoclintrc': codeBlocks('docs/library.md', 'yaml')[0],
    'a.sh': '# A.\n\n# @description A.\na() { :; }\n',
  });
  t.regex(project.must(process.execPath, ['calls.mjs']), /undocumented-function[^]*@description TODO/);
  t.deepEqual(project.findings(), ['a.sh:4:needs-example']);
  t.deepEqual(
    new Project(t, {
      '.shdoclintrc': codeBlocks('docs/configuration.md', 'yaml')[0],
      'examples/a.sh': UNDOCUMENTED,
    }).findings(),
    [],
  );
});

test("the wrapper for Yetus's test-patch prints its lint lines", (t) => {
  const wrapper = codeBlocks('docs/replacing-generators.md', 'bash')[0];
  const project = new Project(t, { shelldocs: wrapper, 'a.sh': UNDOCUMENTED });
  t.is(wrapper.trim().split('\n').length, 2);
  t.regex(
    project.exec('sh', ['shelldocs', '--input', './a.sh', '--lint'], { env: { PATH: pathWithCommand(project) } })
      .stderr,
    /^\.\/a\.sh:3:ERROR: function greet has no @audience\n/,
  );
});

import test from 'ava';
import { codeBlocks } from '../support/docs.js';
import { QUIET_NPM, consumer, packTarball, sourceRepository } from '../support/packed.js';
import { CLI, DOCUMENTED, Project, ROOT, UNDOCUMENTED } from '../support/project.js';
import { tool } from '../support/tools.js';

function assertDoesMainJob(t, project, program, args = []) {
  const run = (...more) => project.exec(program, [...args, 'check', ...more], { env: QUIET_NPM });
  project.write({ 'a.sh': UNDOCUMENTED, '.shdoclintrc': 'convention: google\n' });
  t.is(JSON.parse(run('--format', 'sarif').stdout).runs[0].results[0].ruleId, 'undocumented-function');
  t.is(run('--fix').status, 0);
  t.regex(project.read('a.sh'), /# Arguments:/);
}

test('the tarball holds only what runs, and works installed, through npx, and as a typed library', (t) => {
  const tarball = packTarball(t);
  const project = consumer(t, [tarball]);
  const files = project.must('tar', ['-tzf', tarball]).trim().split('\n');
  t.deepEqual(
    files.filter(
      (name) =>
        !/^package\/(?:dist\/(?!.*\.cache)|(?:README\.md|LICENSE|package\.json|schema\.json|integrations\/yetus\/shdoclint\.sh)$)/.test(
          name,
        ),
    ),
    [],
  );
  assertDoesMainJob(t, project, 'node_modules/.bin/shdoclint');
  t.regex(project.must('node_modules/.bin/shdoclint', ['generate', '--format', 'html', '--all']), /SEARCH_INDEX/);
  assertDoesMainJob(t, new Project(t), 'npx', ['--yes', '--package', tarball, 'shdoclint']);

  project.write({
    'use.mts': `import { defineRule, lintText } from 'shdoclint';
const rule = defineRule({ name: 'long', description: 'Long.', options: { most: 3 }, check({ functions, options, report }) {
  for (const entry of functions) if (entry.name.length > options.most) report({ at: entry, message: 'Long.' });
} });
const lines: number[] = lintText('greet() { :; }', { config: { plugins: [{ rules: [rule] }] } }).map((finding) => finding.line);
// @ts-expect-error: there is no such convention
export const wrong = () => lintText('', { config: { convention: 'javadoc' } });
console.log(lines.length);
`,
  });
  project.must(process.execPath, [
    `${ROOT}/node_modules/typescript/bin/tsc`,
    '--strict',
    '--module',
    'nodenext',
    'use.mts',
  ]);
  t.is(project.must(process.execPath, ['use.mjs']), '3\n');
});

test('a git URL installs a working command', (t) => {
  assertDoesMainJob(t, consumer(t, [`git+file://${sourceRepository(t).folder}`]), 'node_modules/.bin/shdoclint');
});

test('pre-commit installs both hooks from the repository', (t) => {
  const source = sourceRepository(t);
  const project = new Project(t, {
    '.pre-commit-config.yaml':
      `repos:\n  - repo: ${source.folder}\n    rev: ${source.git('rev-parse', 'HEAD')}    hooks:\n` +
      ['shdoclint', 'shdoclint-fix'].map((id) => `      - id: ${id}\n        language_version: system\n`).join(''),
    '-dash.ksh': UNDOCUMENTED,
    'good.sh': DOCUMENTED,
    Makefile: 'all:\n',
  }).initGit();
  project.git('add', '-A');
  const env = { ...QUIET_NPM, PRE_COMMIT_HOME: new Project(t).folder };
  const run = (id) => project.exec('pre-commit', ['run', id], { env });
  t.regex(run('shdoclint').output, /Failed[^]*-dash\.ksh:3:1: error/);
  t.regex(run('shdoclint-fix').output, /files were modified by this hook/);
  project.git('add', '-A');
  t.is(run('shdoclint').status, 0);
});

test("the README's first screen works in a fresh clone, which nothing but its own install gives hooks", (t) => {
  const clone = sourceRepository(t).write({ 'examples/a.sh': UNDOCUMENTED });
  const options = { env: QUIET_NPM };
  const { status, stdout } = clone.exec('npm', ['start', '--silent', '--', '--format', 'gcc', 'a.sh'], {
    ...options,
    cwd: 'examples',
  });
  t.is(status, 1);
  t.regex(stdout, /^a\.sh:3:1: error: [^\n]*\n$/);

  const [setUp, joinIn] = codeBlocks('README.md', 'sh');
  const [project, teammate] = [new Project(t, { 'old.sh': UNDOCUMENTED }).initGit(), new Project(t)];
  project.must('sh', ['-e', '-c', setUp.replace('/path/to/shdoclint', clone.folder)], options);
  teammate.git('clone', '-q', project.folder, '.');
  teammate.must('sh', ['-e', '-c', joinIn]);
  t.regex(teammate.write({ 'new.sh': UNDOCUMENTED }).commit().output, /new\.sh:3:1: error/);
  // Another build, in another folder, pins the same bytes.
  t.is(project.run(['init', '--yes']).stdout, 'Everything is set up already.\n');

  const hooksPath = () => clone.exec('git', ['config', 'core.hooksPath']).stdout;
  consumer(t, [clone.folder]);
  t.is(hooksPath(), '');
  clone.must('npm', ['install'], options);
  t.is(hooksPath(), '.husky/_\n');
});

test('the command runs on Node 21', (t) => {
  const project = new Project(t, { 'shdoclint.config.mjs': 'export default { convention: "google" };' }).initGit();
  project.write({ 'a.sh': UNDOCUMENTED }).must(tool('node-21'), [CLI, '--fix']);
  t.regex(project.read('a.sh'), /# Arguments:/);
});

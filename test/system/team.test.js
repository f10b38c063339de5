import { load } from 'js-yaml';
import test from 'ava';
import { DOCUMENTED, UNDOCUMENTED } from '../support/project.js';
import { Team } from '../support/team.js';

const APP = { name: 'app', private: true };
const manifestOf = (project) => JSON.parse(project.read('package.json'));
const logging = (name) => `#!/bin/sh\necho ${name} >> .git/ran\n`;

/** Installs the tarball into a project of its own, with another package manager. */
const installWith =
  (...command) =>
  (home, tarball, options) => {
    home
      .write({ 'tools/package.json': APP })
      .must(command[0], [...command.slice(1), tarball], { ...options, cwd: 'tools' });
    return home.path('tools/node_modules/.bin/shdoclint');
  };

test("npm: the hook works in a teammate's clone, and the hooks that were there keep running", (t) => {
  const team = new Team(t, {
    files: { 'package.json': { ...APP, scripts: { prepare: 'echo built' } }, '.gitignore': '*.tgz\n' },
  });
  team.project.writeExecutable({
    '.git/hooks/pre-commit': logging('before'),
    '.git/hooks/commit-msg': logging('"$(cat "$1")"'),
  });
  team.init();
  t.is(team.project.read('.git/ran'), 'before\nChange\n');
  t.like(manifestOf(team.project), {
    scripts: { prepare: 'echo built && husky' },
    'lint-staged': { '*': 'shdoclint check' },
  });
  const { clone } = team.assertWorksElsewhere('npm install');
  const program = 'import { lintText } from "shdoclint"; import "shdoclint/eslint"; console.log(lintText("").length)';
  t.is(clone.must(process.execPath, ['--input-type=module', '-e', program]), '0\n');
});

test("pnpm: the hook works in a teammate's clone", (t) => {
  const team = new Team(t, { tools: ['pnpm-10'], files: { 'package.json': APP }, install: installWith('pnpm', 'add') });
  team.run('pnpm', 'install');
  team.init().assertWorksElsewhere('pnpm install');
});

test("Yarn 1: the hook works in a teammate's clone", (t) => {
  const team = new Team(t, { tools: ['yarn-1'], files: { 'package.json': APP }, install: installWith('yarn', 'add') });
  team.run('yarn', 'install');
  team.init().assertWorksElsewhere('yarn install');
});

test("Yarn 4 with Plug'n'Play, on Node 24: the hook works in a teammate's clone, with lint-staged 17.7", (t) => {
  const files = { 'package.json': APP, '.gitignore': '.pnp.*\n.yarn\n', 'yarn.lock': '' };
  const team = new Team(t, { tools: ['yarn-4', 'node-24'], files });
  team.run('yarn', 'install');
  team.init();
  t.regex(manifestOf(team.project).devDependencies['lint-staged'], /^\^17\.7/);
  const { clone, options } = team.assertWorksElsewhere('yarn install');
  // The package lies in a read-only archive, where no compile cache can be saved.
  t.like(clone.exec('yarn', ['shdoclint', 'good.sh'], options), { status: 0, stderr: '' });
  t.is(clone.must('yarn', ['shdoclint', 'init', '--yes'], options), 'Everything is set up already.\n');
});

test("pre-commit: the hook works in a teammate's clone, and so does the workflow", (t) => {
  const team = new Team(t, {});
  team.project.writeExecutable({ '.git/hooks/pre-commit': logging('before') });
  team.init('--hook', 'pre-commit', '--workflow');
  t.is(team.project.read('.git/ran'), 'before\n');
  const { clone } = team.assertWorksElsewhere('pre-commit install');
  const { run } = load(clone.read('.github/workflows/shdoclint.yml')).jobs.shdoclint.steps.find((step) => step.run);
  clone.must('bash', ['-e', '-c', run]);
  t.is(JSON.parse(clone.read('shdoclint.sarif')).runs[0].results.length, 1);
});

test("lefthook: the hook works in a teammate's clone, beside the commands and the hook that were there", (t) => {
  const config = '# Ours.\npre-commit:\n  jobs:\n    - run: echo job >> .git/ran\n';
  const team = new Team(t, { tools: ['lefthook-2'], files: { 'lefthook.yml': config, 'package.json': APP } });
  team.project.writeExecutable({ '.git/hooks/pre-commit': logging('before') });
  team.init();
  t.deepEqual(team.project.read('.git/ran').split('\n').sort(), ['', 'before', 'job']);
  t.false(team.project.has('.husky'));
  team.assertWorksElsewhere('lefthook install');
});

test("a plain hook works in a teammate's clone of a repository that has no Node files", (t) => {
  const team = new Team(t, {}).init();
  t.notRegex(team.project.git('ls-files'), /package/);
  team.assertWorksElsewhere('node .shdoclint/shdoclint.cjs init --yes');
});

test("a later init takes one machine's path out of package.json and its lock", (t) => {
  const files = {
    'package.json': { ...APP, scripts: { prepare: 'husky' }, 'lint-staged': { '*': 'shdoclint check' } },
    '.husky/pre-commit': '"$(git rev-parse --git-common-dir)/hooks/pre-commit"\nnpx lint-staged\n',
    '.gitignore': 'node_modules\n',
  };
  const team = new Team(t, { files });
  team.run(
    'npm',
    'install',
    '--save-dev',
    'husky@9',
    'lint-staged@16',
    team.home.path('global/lib/node_modules/shdoclint'),
  );
  team.run('npx', 'husky');
  t.regex(team.project.read('package-lock.json'), /shdoclint-test-/);
  team.program = team.project.path('node_modules/.bin/shdoclint');
  team.init().assertWorksElsewhere('npm install');
});

test('with --fix, our task waits for a formatter of the same scripts', (t) => {
  const files = {
    'package.json': { ...APP, 'lint-staged': { '*.sh': 'sh slow-format' } },
    // It reads each script, and writes it back after shdoclint would have fixed it.
    'slow-format': 'for file; do text=$(shfmt "$file"); sleep 2; printf "%s\\n" "$text" > "$file"; done\n',
    'old.sh': DOCUMENTED,
  };
  const { project, options } = new Team(t, { files }).init('--fix');
  t.is(project.write({ 'a.sh': `${UNDOCUMENTED}echo    wide\n` }).commit(options).status, 0);
  t.regex(project.git('show', 'HEAD:a.sh'), /# TODO: describe this function\.[^]*\necho wide\n/);
});

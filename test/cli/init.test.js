import { readdirSync } from 'node:fs';
import test from 'ava';
import { EXECUTABLE, Project, UNDOCUMENTED, assertRefused } from '../support/project.js';

/** The lines that --dry-run would add to a file, after checking that it removes none but `removed`. */
function added(t, files, name, removed = []) {
  const project = new Project(t, { 'a.sh': UNDOCUMENTED, ...files }).initGit();
  const before = readdirSync(project.folder);
  const { stdout, status } = project.run(['init', '--dry-run']);
  t.is(status, 0);
  t.deepEqual(readdirSync(project.folder), before);
  const lines = stdout.split(`+++ b/${name}\n`)[1]?.split('\n\n')[0].split('\n') ?? [];
  t.deepEqual(
    lines.filter((line) => line.startsWith('-')).map((line) => line.slice(1)),
    removed,
  );
  return lines.filter((line) => line.startsWith('+')).map((line) => line.slice(1));
}

const dryRun = (t, files, ...flags) => new Project(t, files).initGit().run(['init', '--dry-run', ...flags]).stdout;

/** The executable sets up no lint-staged task, and pins nothing for a hook. */
const packageTest = EXECUTABLE ? test.skip : test;

const NODE = { 'package.json': { name: 'app' } };

packageTest('a lint-staged config keeps its form', (t) => {
  t.deepEqual(added(t, { ...NODE, '.lintstagedrc': '# Mine.\n"*.js": eslint' }, '.lintstagedrc', ['"*.js": eslint']), [
    '"*.js": eslint',
    '"*": shdoclint check',
  ]);
  t.deepEqual(added(t, { ...NODE, '.lintstagedrc.yml': '"*": prettier\n' }, '.lintstagedrc.yml'), [
    '"**/*": shdoclint check',
  ]);
  t.deepEqual(
    added(t, { ...NODE, '.lintstagedrc.json': '{\n\t"*.js": "x"\n}\n' }, '.lintstagedrc.json', ['\t"*.js": "x"']),
    ['\t"*.js": "x",', '\t"*": "shdoclint check"'],
  );
  t.deepEqual(
    added(t, { ...NODE, 'lint-staged.config.js': "export default {\n  '*.js': 'x',\n};\n" }, 'lint-staged.config.js'),
    ["  '*': 'shdoclint check',"],
  );
});

packageTest('a lint-staged config is found under each of its names, and no second one is added', (t) => {
  const module = "export default {\n  '*.js': 'x',\n} satisfies object;\n";
  for (const name of ['lint-staged.config.mts', '.lintstagedrc.cts']) {
    t.deepEqual(added(t, { ...NODE, [name]: module }, name), ["  '*': 'shdoclint check',"]);
    t.notRegex(dryRun(t, { ...NODE, [name]: module }), /"lint-staged": \{/);
  }
  const yaml = { 'package.yaml': 'lint-staged:\n    "*.js": x\nname: app\n' };
  t.deepEqual(added(t, { ...NODE, ...yaml }, 'package.yaml'), ['    "*": shdoclint check']);
  const withoutJson = dryRun(t, { ...yaml, '.husky/pre-commit': 'pnpm exec lint-staged\n' });
  t.regex(withoutJson, /^\+ +"\*": node \.shdoclint\/shdoclint\.cjs check$/m);
  t.notRegex(withoutJson, /package\.json/);
  t.regex(dryRun(t, { ...NODE, 'web/.lintstagedrc': '', 'web/b.sh': '' }), /To do: Add .* to web\/\.lintstagedrc too/);
});

packageTest('lint-staged runs its tasks in sequence only where another works on the same scripts', (t) => {
  const call = (tasks, ...flags) =>
    /^\+(npx lint-staged.*)/m.exec(dryRun(t, { 'package.json': { 'lint-staged': tasks } }, ...flags))[1];
  for (const glob of ['*.sh', '*.{bash,zsh}', 'bin/**/*', '!(*.js)'])
    t.is(call({ [glob]: 'shfmt -w' }), 'npx lint-staged --concurrent false', glob);
  for (const tasks of [{ '*.js': 'prettier --write' }, { '*': 'shfmt -w' }, { '*.sh': 'shellcheck' }])
    t.is(call(tasks), 'npx lint-staged');
  t.is(call({ '*.sh': 'shellcheck' }, '--fix'), 'npx lint-staged --concurrent false');

  const tasks = { '*': 'shdoclint check --fix', '*.sh': 'shfmt -w' };
  const wired = (hook, scripts) =>
    dryRun(t, { 'package.json': { scripts, 'lint-staged': tasks }, '.husky/pre-commit': hook });
  t.regex(wired('# lint-staged\nnpx lint-staged -q\n'), /^\+npx lint-staged --concurrent false -q$/m);
  t.regex(
    wired('npm run lint-staged\n', { 'lint-staged': 'lint-staged' }),
    /^\+ +"lint-staged": "lint-staged --concurrent false"/m,
  );
  t.regex(wired('npx lint-staged -p 4\n'), /To do: Run lint-staged with "--concurrent false"/);
});

packageTest('lint-staged 17.7 is installed where Node allows it, and node_modules is ignored', (t) => {
  const plan = dryRun(t, NODE);
  const spec =
    parseInt(process.versions.node) > 22 || /^22\.(?:2[3-9]|22\.[1-9])/.test(process.versions.node)
      ? '"lint-staged@^17.7.0"'
      : 'lint-staged@16';
  t.true(plan.includes(`Would run npm install --save-dev husky@9 ${spec}\n`));
  t.deepEqual(added(t, NODE, '.gitignore'), ['node_modules/']);
  t.deepEqual(added(t, { ...NODE, '.gitignore': '/node_modules\n' }, '.gitignore'), []);
});

packageTest('a hook that husky has turned off already is named, and left off', (t) => {
  const project = new Project(t, { ...NODE, '.husky/pre-commit': 'npx lint-staged\n' }).initGit();
  project.writeExecutable({ '.git/hooks/commit-msg': '#!/bin/sh\n' }).git('config', 'core.hooksPath', '.husky/_');
  const { stdout } = project.run(['init', '--dry-run']);
  t.regex(stdout, /To do: husky has turned off \.git\/hooks\/commit-msg/);
  t.notRegex(stdout, /b\/\.husky\/commit-msg/);
});

test('a lefthook config of each format gets a command', (t) => {
  const run = `${EXECUTABLE ? 'sh .shdoclint/run' : 'node .shdoclint/shdoclint.cjs'} check -- {staged_files}`;
  const yaml = 'pre-commit:\r\n    commands:\r\n        a:\r\n            run: x # Mine.\r\n\r\npre-push: {}\r\n';
  t.deepEqual(added(t, { ...NODE, '.lefthook.yaml': yaml }, '.lefthook.yaml'), [
    '        shdoclint:',
    `          run: ${run}`,
  ]);
  t.deepEqual(added(t, { 'lefthook.toml': '[pre-commit]\n' }, 'lefthook.toml'), [
    '',
    '[pre-commit.commands.shdoclint]',
    `run = "${run}"`,
  ]);
  t.true(added(t, { 'lefthook.json': '{}\n' }, 'lefthook.json', ['{}']).includes(`        "run": "${run}"`));
  t.regex(
    dryRun(t, { 'lefthook.yml': 'pre-commit: { commands: { a: { run: x } } }\n' }),
    /To do: Add this to the "commands"/,
  );
  t.regex(
    dryRun(t, { 'lefthook.yml': 'pre-commit:\n  parallel: true\n' }, '--fix'),
    /stage_fixed: true[^]*To do: .*"parallel"/,
  );
});

packageTest("a limit on file size that the pinned copy is over is named, and a config's bytes are kept", (t) => {
  const config =
    '# Café.\nrepos:\n  - repo: x\n    hooks:\n      - id: check-added-large-files\n        args: [--maxkb=100]\n';
  const project = new Project(t, { '.pre-commit-config.yaml': Buffer.from(config, 'latin1') }).initGit();
  project.write({ '.git/hooks/pre-commit': '# https://pre-commit.com\n' });
  t.regex(
    project.run(['init', '--yes']).stdout,
    /To do: \.shdoclint\/.* is over the 100 KB that check-added-large-files allows/,
  );
  t.true(project.read('.pre-commit-config.yaml', 'latin1').startsWith(config));
  t.notRegex(dryRun(t, { '.pre-commit-config.yaml': config.replace('--maxkb=100', '') }), /KB that/);
});

packageTest('a config that cannot be changed safely is left to the user', (t) => {
  const project = new Project(t, { ...NODE, 'lint-staged.config.js': 'export default (files) => [];\n' }).initGit();
  t.regex(
    project.run(['init', '--dry-run']).stdout,
    /To do: Add the task "\*": "shdoclint check" to lint-staged\.config\.js/,
  );
});

packageTest('a hook gets its line before it exits, and not if a script already runs lint-staged', (t) => {
  t.deepEqual(added(t, { ...NODE, '.husky/pre-commit': 'npm test\nexit 0\n' }, '.husky/pre-commit'), [
    'npx lint-staged',
  ]);
  t.deepEqual(
    added(
      t,
      { 'package.json': { scripts: { staged: 'lint-staged' } }, '.husky/pre-commit': 'npm run staged\n' },
      '.husky/pre-commit',
    ),
    [],
  );
});

test('a pre-commit config gets one more repo, in its indentation and before its other keys', (t) => {
  const lines = added(
    t,
    {
      ...NODE,
      '.pre-commit-config.yaml': '# Mine.\nrepos:\n- repo: meta\n  hooks:\n  - id: identity\n\nfail_fast: true\n',
    },
    '.pre-commit-config.yaml',
  );
  t.deepEqual(lines.slice(0, 3), ['- repo: local', '  hooks:', '    - id: shdoclint']);
});

test("a mistyped tag is not made the project's own, and prose sets no convention", (t) => {
  const script = 'true\n# @description A.\n# @stdot A.\n# @feature x\na() { :; }\n# Prose.\nb() { :; }\n';
  t.deepEqual(added(t, { 'b.sh': script }, '.shdoclintrc').slice(2), ['convention: auto', 'tags: [feature]']);
  t.deepEqual(added(t, { 'package.json': { shdoclint: {} } }, '.shdoclintrc'), []);
});

test('init changes nothing when it cannot ask, or cannot read package.json', (t) => {
  const project = new Project(t, { 'package.json': '{' }).initGit();
  assertRefused(t, project.run(['init']), /--yes/);
  assertRefused(t, project.run(['init', '--yes', '--hook', 'husky']), /package\.json: invalid JSON/);
  t.deepEqual(readdirSync(project.folder), ['.git', 'package.json']);
});

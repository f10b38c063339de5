import { renameSync } from 'node:fs';
import test from 'ava';
import { codeBlocks } from '../support/docs.js';
import { CLI, DOCUMENTED, Project, UNDOCUMENTED } from '../support/project.js';
import { PLUGIN, Repository, YETUS_DOC } from '../support/test-patch.js';

const SCRIPT = `#!/bin/sh\n${UNDOCUMENTED}`;
const NEW_FUNCTION = '\nwave() { :; }\n';
const TOO_DEEP = `# Deep.\n\n${'{ '.repeat(300)}:;${' }'.repeat(300)}\n`;

function assertResult(t, { votes, comments, status, output }, expectedVotes, expectedComments = []) {
  t.deepEqual(
    { votes, comments, failed: status !== 0 },
    { votes: expectedVotes, comments: expectedComments, failed: expectedVotes.includes('-1') },
    output,
  );
  t.notRegex(output, /shdoclint\.sh: line \d+|^fatal: |awk: /m);
}

test('the plug-in passes ShellCheck, and shdoclint under the strict and yetus presets', (t) => {
  const project = new Project(t);
  t.is(project.exec('shellcheck', [PLUGIN]).output, '');
  t.deepEqual(project.findings(['--preset', 'strict,yetus', PLUGIN]), []);
});

test('an undocumented function gets -1 and a line comment, as the docs show, and a documented one +1', (t) => {
  const repository = new Repository(t);
  const result = repository.patch({ 'one/a.sh': DOCUMENTED + NEW_FUNCTION });
  assertResult(t, result, '-1', ['one/a.sh:6:undocumented-function']);
  const [table, log] = codeBlocks('docs/yetus.md', 'text');
  t.true(table.includes(result.verdict), result.verdict);
  t.is(repository.outside.read('out/results-shdoclint.txt'), log);
  assertResult(t, repository.patch({ 'one/a.sh': `${DOCUMENTED}\n# Wave.${NEW_FUNCTION}` }), '+1');
});

test('each module is linted with its own config', (t) => {
  const repository = new Repository(t);
  assertResult(t, repository.patch({ 'one/c.sh': DOCUMENTED, 'two/c.sh': DOCUMENTED }), '-1', [
    'two/c.sh:3:wrong-convention',
  ]);
  assertResult(t, repository.patch({ 'two/c.sh': `# More.\n\n${YETUS_DOC}wave() { :; }\n` }), '+1');
});

test('new warnings alone get -0', (t) => {
  const result = new Repository(t).patch({ 'one/c.sh': '# More.\n\n# @description TODO\nwave() { :; }\n' });
  assertResult(t, result, '-0', ['one/c.sh:3:unfinished-doc']);
  t.is(result.verdict, 'The patch has 0 new errors and 1 new warning.');
});

for (const awk of ['gawk', 'mawk']) {
  test(`with ${awk}, old findings may move, and of two equal ones the added one is new`, (t) => {
    const help = `#!/bin/sh\n# Tool.\n#\n# Usage: tool [-h]\n\ncase $1 in -h) sed -n '2,20p' "$0" ;; esac\n`;
    const tagged = (first) => `# Helpers.\n\n# @description Greet.\n${first}# @colour red\ngreet() { :; }\n`;
    const repository = new Repository(t, { 'one/tool': help, 'one/a.sh': tagged('') });
    t.regex(repository.run().stdout, /prints code, from line \d/);
    const result = repository.patch(
      {
        'one/tool': help.replace('# Tool.', '# Tool.\n# More.'),
        'one/a.sh': tagged('# @colour blue\n'),
      },
      [`--awk-cmd=${awk}`],
    );
    assertResult(t, result, '-1', ['one/a.sh:4:unknown-tag']);
  });
}

test('a finding that is fixed does not pay for a new one', (t) => {
  const repository = new Repository(t, { 'one/a.sh': UNDOCUMENTED });
  assertResult(t, repository.patch({ 'one/a.sh': DOCUMENTED, 'one/c.sh': UNDOCUMENTED }), '-1', [
    'one/c.sh:3:undocumented-function',
  ]);
});

test('a renamed script keeps its old findings, and a deleted one has none', (t) => {
  const repository = new Repository(t, {
    'one/old name.sh': `#!/bin/sh\n# Tool.\n#\n# Usage: other.sh DIR\n\ngreet() { :; }\n`,
    'one/gone.sh': 'bye() { :; }\n',
  });
  t.true(repository.findings().includes('one/old name.sh:4:stale-name'));
  const result = repository.patch(() => {
    repository.git('rm', '-q', 'one/gone.sh');
    repository.git('mv', 'one/old name.sh', 'one/né "w".sh');
    repository.write({ 'one/né "w".sh': repository.read('one/né "w".sh') + NEW_FUNCTION });
  });
  assertResult(t, result, '-1', ['one/né "w".sh:8:undocumented-function']);
});

test('a script is found whatever its name', (t) => {
  const repository = new Repository(t, { 'one/old.cgi': `#!/bin/sh\n${DOCUMENTED}` });
  for (const name of ['one/tool', 'one/new.cgi', '-rf'])
    assertResult(t, repository.patch({ [name]: SCRIPT }), '-1', [`${name}:4:undocumented-function`]);
  for (const name of ['one/v1.0 b.1 c.sh', 'one/café.zsh', 'one/.bashrc'])
    assertResult(t, repository.patch({ [name]: UNDOCUMENTED }), '-1', [`${name}:3:undocumented-function`]);
  assertResult(t, repository.patch({ 'one/old.cgi': SCRIPT }), '-1', ['one/old.cgi:4:undocumented-function']);
});

test('a patch without scripts gets no vote', (t) => {
  assertResult(t, new Repository(t).patch({ 'README.md': '# Title\n', 'one/A.java': '', 'one/a.json': '{}\n' }), '');
});

test('a script that git ignores is checked if the patch has it, and may be renamed', (t) => {
  const repository = new Repository(t, { '.gitignore': 'bin/\n', 'one/bin/old.sh': UNDOCUMENTED });
  const result = repository.patch(() => {
    renameSync(repository.path('one/bin/old.sh'), repository.path('one/bin/moved.sh'));
    repository.write({ 'one/bin/new.sh': '# New.\n\nfresh() { true; }\n' });
  });
  assertResult(t, result, '-1', ['one/bin/new.sh:3:undocumented-function']);
});

test('a changed config, or a file that it extends, counts for the untouched scripts', (t) => {
  const level = (value) => `rules: { undocumented-function: ${value} }\n`;
  const repository = new Repository(t, {
    'one/a.sh': UNDOCUMENTED,
    'one/.shdoclintrc': 'extends: [../house.yaml]\n',
    'house.yaml': level('warn'),
  });
  const expected = ['one/a.sh:3:undocumented-function'];
  assertResult(t, repository.patch({ 'one/.shdoclintrc': level('error') }), '-1', expected);
  assertResult(t, repository.patch({ 'house.yaml': level('error') }), '-1', expected);
  repository.write({ 'house.yaml': level('error') }).commit();
  assertResult(t, repository.patch({ 'house.yaml': level('warn') }), '+1');
});

test('a baseline hides its findings, and has to follow a rename', (t) => {
  const repository = new Repository(t, { 'one/a.sh': UNDOCUMENTED });
  repository.run(['--write-baseline']);
  repository.commit();
  assertResult(t, repository.testPatch(['--empty-patch']), '+1');
  const rename = () => repository.git('mv', 'one/a.sh', 'one/c.sh');
  assertResult(t, repository.patch(rename), '-1', ['one/c.sh:3:undocumented-function']);
  const renameAndRecord = () => {
    rename();
    repository.run(['--write-baseline']);
  };
  assertResult(t, repository.patch(renameAndRecord), '+1');
});

test('a broken config gets -1 and its cause, and the patch that repairs it answers only for its own findings', (t) => {
  const repository = new Repository(t, { 'one/a.sh': UNDOCUMENTED });
  const broken = { 'two/.shdoclintrc': 'extends: [yetsu]\n' };
  assertResult(t, repository.patch(broken), '-1');
  t.regex(repository.outside.read('out/patch-shdoclint-stderr.txt'), /two\/\.shdoclintrc.*yetsu/);

  repository.write(broken).commit();
  const repair = { 'two/.shdoclintrc': 'extends: [yetus]\n' };
  assertResult(t, repository.patch({ 'one/c.sh': DOCUMENTED }), '0 -1');
  assertResult(t, repository.patch(repair), '0 +1');
  assertResult(t, repository.patch({ ...repair, 'one/a.sh': UNDOCUMENTED + NEW_FUNCTION }), '0 -1', [
    'one/a.sh:5:undocumented-function',
  ]);
});

test('a script that cannot be checked counts only against the patch that brings it', (t) => {
  const repository = new Repository(t, { 'one/deep.sh': TOO_DEEP });
  assertResult(t, repository.patch({ 'one/c.sh': DOCUMENTED }), '+1');
  assertResult(t, repository.patch({ 'two/deep.sh': TOO_DEEP }), '-1', ['two/deep.sh:1:Not checked']);
});

test('a missing executable gets 0, and one that cannot start -1', (t) => {
  const repository = new Repository(t);
  const change = { 'one/c.sh': DOCUMENTED };
  const missing = repository.patch(change, ['--shdoclint=/no/such=file']);
  assertResult(t, missing, '0');
  t.regex(missing.verdict, /not found.*--shdoclint/);
  repository.outside.write({ 'my tools/broken': '#!/bin/sh\nexit 1\n' }).must('chmod', ['+x', 'my tools/broken']);
  assertResult(t, repository.patch(change, ['--shdoclint=my tools/broken']), '0 -1');
  assertResult(t, repository.patch(change, [], { env: { SHDOCLINT: 'my tools/broken' } }), '0 -1');
});

test("the repository's own shdoclint comes before the one on the PATH", (t) => {
  const repository = new Repository(t, { '.gitignore': 'node_modules/\n' });
  const own = 'node_modules/.bin/shdoclint';
  repository.write({ [own]: `#!/bin/sh\nshift\nexec node "${CLI}" check --rule missing-header=off "$@"\n` });
  repository.must('chmod', ['+x', own]);
  assertResult(t, repository.patch({ 'one/c.sh': 'true\n' }), '+1');
});

test("a full build reports every finding, but not in excluded paths, build output or test-patch's folder", (t) => {
  const repository = new Repository(t, {
    '.yetus/excludes.txt': '^vendor/\n',
    'vendor/v.sh': UNDOCUMENTED,
    'one/a.sh': UNDOCUMENTED,
    'out/precommit/copy.sh': UNDOCUMENTED,
  }).write({ 'one/target/a.sh': UNDOCUMENTED });
  const result = repository.testPatch(['--empty-patch', '--dirty-workspace'], { patchDir: repository.path('out') });
  assertResult(t, result, '-1', ['one/a.sh:3:undocumented-function']);
  t.is(result.verdict, 'The source tree has 1 error and 0 warnings.');
});

// The executable shares a large run among threads, and the npm package does not.
import test from 'ava';
import { CLI, DOCUMENTED, Project, UNDOCUMENTED } from '../support/project.js';

const FILES = 600;
const KINDS = [DOCUMENTED, UNDOCUMENTED, 'greet() { :; }\n', '# @generated\ngreet() { :; }\n'];
const TOO_DEEP = '( '.repeat(5000);

/** The helpers start at its end. */
function largeProject(t, more = {}) {
  const scripts = Array.from({ length: FILES }, (_, index) => [
    `part-${Math.floor(index / 100)}/script-${index}.sh`,
    `${KINDS[index % KINDS.length]}${'echo "$HOME"\n'.repeat(200)}`,
  ]);
  return new Project(t, { ...Object.fromEntries(scripts), ...more }).initGit();
}

function assertSame(t, project, args) {
  const { status, stdout, stderr } = project.exec(process.execPath, [CLI, ...args]);
  const own = project.run(args);
  t.deepEqual([own.status, own.stderr], [status, stderr]);
  t.true(own.stdout === stdout, args.join(' '));
  return own;
}

test('every report is the same as from one thread, with the config of each folder', (t) => {
  const project = largeProject(t, {
    'part-5/.shdoclintrc': { overrides: [{ files: '*9.sh', rules: { 'undocumented-function': 'warn' } }] },
  });
  for (const format of ['text', 'gcc', 'json', 'sarif', 'github', 'gitlab', 'checkstyle'])
    t.regex(assertSame(t, project, ['--format', format]).stdout, /part-5\/script-597\.sh/);
  for (const flags of [['--color'], ['--statistics'], ['--quiet'], ['--rule', 'missing-header=off']])
    assertSame(t, project, flags);
});

test('files that fail are named once, and in order', (t) => {
  const project = largeProject(t, { 'part-0/a.sh': TOO_DEEP, 'part-4/z.sh': TOO_DEEP, 'part-5/z.sh': TOO_DEEP });
  const { status, stderr } = assertSame(t, project, []);
  t.is(status, 2);
  t.deepEqual(stderr.match(/part-\d/g), ['part-0', 'part-4', 'part-5']);
});

test('a baseline that only a helper meets is applied, and its gone files are counted', (t) => {
  const project = largeProject(t, { 'z/kept.sh': UNDOCUMENTED, 'z/gone.sh': UNDOCUMENTED });
  project.run(['--write-baseline', '--baseline', 'z/.shdoclint-baseline.json', 'z']);
  project.must('rm', ['z/gone.sh']);
  t.regex(assertSame(t, project, []).stdout, /1 known finding not shown[^]*lists 1 fixed or moved finding/);
});

test('a config runs once, and a plugin sees every file', (t) => {
  const project = largeProject(t, {
    '.shdoclintrc.cjs': 'console.error("config"); module.exports = {};',
    'count.cjs': `let count = 0;
      module.exports = { rules: [{ name: 'team/count', description: 'Counts.', check() { if (++count === 450) console.error("all"); } }] };`,
    'counting.json': { plugins: ['./count.cjs'] },
  });
  t.is(project.run().stderr, 'config\n');
  t.is(project.run(['--config', 'counting.json']).stderr, 'all\n');
});

import { renameSync, rmSync } from 'node:fs';
import test from 'ava';
import { DOCUMENTED, Project, UNDOCUMENTED, assertRefused } from '../support/project.js';

const BASELINE = '.shdoclint-baseline.json';
const TWO = `${UNDOCUMENTED}part() { :; }\n${'echo the same line\n'.repeat(9)}`;
const HINT = /The baseline lists (\d+) fixed or moved findings?\. "shdoclint --prune-baseline" updates it/;

function baselined(t, files) {
  const project = new Project(t, files).initGit();
  project.run(['--write-baseline']);
  project.commit();
  return project;
}

/** Each entry as `file:function`. */
const entries = (project) =>
  Object.entries(JSON.parse(project.read(BASELINE)).files).flatMap(([file, list]) =>
    list.map(({ symbol }) => `${file}:${symbol}`),
  );

test('a fixed finding is pruned, and then blocks when it comes back', (t) => {
  const project = baselined(t, { 'a.sh': TWO, 'b.sh': UNDOCUMENTED });
  t.notRegex(project.run().stdout, HINT);
  project.write({ 'a.sh': TWO.replace(UNDOCUMENTED, DOCUMENTED) });
  t.is(HINT.exec(project.run().stdout)[1], '1');
  const pruned = project.run(['--prune-baseline']);
  t.is(pruned.status, 0);
  t.regex(pruned.stdout, /^Pruned 1 finding from \.shdoclint-baseline\.json; 2 left\.$/m);
  t.deepEqual(entries(project), ['a.sh:part', 'b.sh:greet']);
  t.notRegex(project.run().stdout, HINT);
  t.regex(project.run(['--prune-baseline']).stdout, /Nothing to prune/);
  t.deepEqual(project.write({ 'a.sh': TWO }).findings(), ['a.sh:3:undocumented-function']);
});

test('pruning adds no entry and raises no count, and reports what is new', (t) => {
  const project = baselined(t, { 'a.sh': UNDOCUMENTED });
  const before = project.read(BASELINE);
  project.write({ 'a.sh': `${TWO}greet() { :; }\n`, 'new.sh': UNDOCUMENTED });
  t.is(project.findings(['--prune-baseline']).length, 3);
  t.is(project.read(BASELINE), before);
  rmSync(project.path(BASELINE));
  t.regex(project.run(['--prune-baseline']).stdout, /no baseline to prune/);
  t.false(project.has(BASELINE));
});

const MOVES = {
  staged: (project) => project.git('mv', 'a.sh', 'lib/moved.sh'),
  'not staged': (project) => renameSync(project.path('a.sh'), project.path('lib/moved.sh')),
  'committed, and made twice': (project) => {
    project.git('mv', 'a.sh', 'b.sh');
    project.commit();
    project.write({ 'b.sh': `${TWO}true\n` }).commit();
    project.git('mv', 'b.sh', 'lib/moved.sh');
    project.commit();
  },
};

for (const [kind, move] of Object.entries(MOVES)) {
  test(`pruning follows a rename that is ${kind}`, (t) => {
    const project = baselined(t, { 'a.sh': TWO, 'lib/ok.sh': DOCUMENTED });
    move(project);
    const blocked = project.run(['lib/moved.sh']);
    t.is(blocked.status, 1);
    t.regex(blocked.stdout, HINT);
    const status = project.git('status', '--porcelain', '--', '*.sh');
    t.is(project.run(['--prune-baseline'], { cwd: 'lib' }).status, 0);
    t.deepEqual(entries(project), ['lib/moved.sh:greet', 'lib/moved.sh:part']);
    t.is(project.git('status', '--porcelain', '--', '*.sh'), status);
  });
}

test('pruning drops a deleted script, but nothing that the run did not look at', (t) => {
  const project = baselined(t, {
    'a.sh': UNDOCUMENTED,
    'lib/b.sh': TWO,
    'lib/broken.sh': UNDOCUMENTED,
    'far/c.sh': TWO,
  });
  const all = entries(project);
  project.git('sparse-checkout', 'set', 'lib');
  project.write({ 'lib/broken.sh': `${UNDOCUMENTED}echo "`, 'a.sh': DOCUMENTED });
  project.run(['--prune-baseline', 'lib']);
  project.run(['--prune-baseline', '--rule', 'undocumented-function=off']);
  t.deepEqual(entries(project), all);
  rmSync(project.path('lib/b.sh'));
  project.run(['--prune-baseline']);
  t.deepEqual(entries(project), ['far/c.sh:greet', 'far/c.sh:part', 'lib/broken.sh:greet']);
  assertRefused(t, project.run(['--prune-baseline', '--since', 'main']), /cannot be combined with --since/);
});

test('pruning works outside a repository, when no script is left', (t) => {
  const project = new Project(t, { 'a.sh': UNDOCUMENTED });
  project.run(['--write-baseline']);
  rmSync(project.path('a.sh'));
  t.is(project.run(['--prune-baseline']).status, 0);
  t.deepEqual(entries(project), []);
});

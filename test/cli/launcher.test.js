import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { DOCUMENTED, Project, ROOT, assertRefused } from '../support/project.js';

/** A project with nothing of the package but its command line. */
function withOwnCopy(t) {
  const project = new Project(t, { 'a.sh': DOCUMENTED });
  for (const name of ['cli.js', 'check.js', 'commands.js'])
    cpSync(join(ROOT, 'dist', name), project.path(`copy/${name}`));
  return {
    project,
    run: (args = [], flags = []) => project.exec(process.execPath, [...flags, 'copy/cli.js', ...args]),
    caches: () => readdirSync(project.path('copy')).filter((name) => name.includes('.cache')),
  };
}

const CLEAN = { status: 0, stdout: 'No findings in 1 file.\n', stderr: '' };

test('the version, the rule pages and the assets are inside the bundles', (t) => {
  const { run } = withOwnCopy(t);
  t.regex(run(['--version']).stdout, /^\d+\.\d+\.\d+\n$/);
  t.regex(run(['explain', 'missing-header']).stdout, /^# missing-header\n/);
  t.regex(run(['--format', 'sarif']).stdout, /"markdown": "# missing-header/);
  t.regex(run(['generate', '--format', 'html', 'a.sh']).stdout, /<style>/);
});

test('the compile cache is saved by the first run that meets a script', (t) => {
  const { run, caches } = withOwnCopy(t);
  run(['--version']);
  t.deepEqual(caches(), []);
  t.like(run(), CLEAN);
  t.is(caches().length, 1);
});

const DAMAGES = {
  zeroed: (bytes) => bytes.fill(0, 4096, 65_536),
  truncated: (bytes) => bytes.subarray(0, 20_000),
  'all zeros': (bytes) => bytes.fill(0),
  empty: () => '',
};

for (const [name, damage] of Object.entries(DAMAGES)) {
  test(`a compile cache that is ${name} is replaced`, (t) => {
    const { project, run, caches } = withOwnCopy(t);
    run();
    const cache = `copy/${caches()[0]}`;
    const damaged = Buffer.from(damage(project.read(cache, null)));
    project.write({ [cache]: damaged });
    t.like(run(), CLEAN);
    const replaced = project.read(cache, null);
    t.false(replaced.equals(damaged));
    t.like(run(), CLEAN);
    t.true(project.read(cache, null).equals(replaced));
  });
}

test('a Node that is too old, and a copy that is damaged, each get one line', (t) => {
  const { project, run } = withOwnCopy(t);
  project.write({ 'old.cjs': 'Object.defineProperty(process.versions, "node", { value: "18.19.0" });' });
  assertRefused(t, run([], ['--require', './old.cjs']), /needs Node 20\.19 or later, and "node" is 18\.19\.0/);
  project.write({ 'copy/check.js': '(function (' });
  assertRefused(t, run(), /the copy in .*copy is damaged/);
});

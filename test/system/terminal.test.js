import test from 'ava';
import { CLI, Project, UNDOCUMENTED } from '../support/project.js';

/** Runs a command on a pseudo-terminal. */
const onTerminal = (project, command, input = '') =>
  project.exec('script', ['-qec', command, '/dev/null'], { input, env: { TERM: 'xterm' } }).stdout;

test('a terminal gets colours and coverage bars', (t) => {
  const project = new Project(t, { 'a.sh': UNDOCUMENTED });
  t.true(onTerminal(project, `node ${CLI}`).includes('\x1b[31merror:'));
  t.regex(onTerminal(project, `node ${CLI} coverage --no-color`), /█{10}░{10} +50\.0%/);
});

test('a run that takes over a second shows progress, on a terminal only', (t) => {
  const slow =
    'export const rules = [{ name: "slow", description: "Slow.", check() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100); } }];';
  const project = new Project(t, {
    'a.sh': UNDOCUMENTED,
    'b.sh': UNDOCUMENTED,
    'slow.mjs': slow,
    '.shdoclintrc': 'plugins: [./slow.mjs]',
  });
  t.regex(onTerminal(project, `node ${CLI} a.sh b.sh`), /Checking file 2 of 2/);
  t.is(project.run(['a.sh', 'b.sh']).stderr, '');
});

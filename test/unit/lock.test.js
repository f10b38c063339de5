import { existsSync } from 'node:fs';
import test from 'ava';
import { whileLocked } from '../../build/src/cli/lock.js';
import { Project } from '../support/project.js';

test('a lock that was left behind is taken over, and then removed', (t) => {
  const project = new Project(t, { 'shared.lock': '' });
  t.true(whileLocked(project.path('shared'), { waitMs: 0 }, () => existsSync(project.path('shared.lock'))));
  t.false(existsSync(project.path('shared.lock')));
});

test('a policy that refuses a held lock leaves it, and does no work', (t) => {
  const project = new Project(t, { 'shared.lock': '' });
  const onStuck = (lock) => {
    throw new Error(lock);
  };
  t.throws(() => whileLocked(project.path('shared'), { waitMs: 0, onStuck }, () => t.fail()), {
    message: project.path('shared.lock'),
  });
  t.true(existsSync(project.path('shared.lock')));
});

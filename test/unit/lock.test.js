import { existsSync } from 'node:fs';
import test from 'ava';
import { whileLocked } from '../../build/src/files/lock.js';
import { Project } from '../support/project.js';

test('a lock is held during the work, and then removed', (t) => {
  const project = new Project(t);
  t.true(whileLocked(project.path('shared'), () => existsSync(project.path('shared.lock'))));
  t.false(existsSync(project.path('shared.lock')));
});

test('a lock that stays held is left, and no work is done', (t) => {
  const project = new Project(t, { 'shared.lock': '' });
  t.throws(() => whileLocked(project.path('shared'), () => t.fail(), 0), { message: /shared\.lock: another run/ });
  t.true(existsSync(project.path('shared.lock')));
});

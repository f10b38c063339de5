import { cpSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Project, ROOT } from './project.js';

/** Another test's run may be writing a compile cache. */
export const isLasting = (path) => !/\.cache\.\d+$/.test(path);

/** The tarball that `npm pack` makes of the present build. */
export function packTarball(t) {
  const store = new Project(t);
  // A copy, so that `prepare` cannot rebuild the checkout under the other tests.
  for (const name of ['package.json', 'README.md', 'LICENSE', 'schema.json', 'dist', 'integrations/yetus'])
    cpSync(join(ROOT, name), store.path(`package/${name}`), { recursive: true, filter: isLasting });
  store.must('npm', ['pkg', 'delete', 'scripts.prepare'], { cwd: 'package' });
  return store.path(`package/${store.must('npm', ['pack', '--silent'], { cwd: 'package' }).trim()}`);
}

/** A git repository with the sources as they are now, and nothing built. */
export function sourceRepository(t) {
  const repository = new Project(t);
  const names = repository
    .must('git', ['-C', ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard'])
    .split('\0')
    .filter(Boolean);
  const deleted = repository.must('git', ['-C', ROOT, 'ls-files', '-z', '--deleted']).split('\0');
  for (const name of names.filter((candidate) => !deleted.includes(candidate))) {
    mkdirSync(dirname(repository.path(name)), { recursive: true });
    cpSync(join(ROOT, name), repository.path(name));
  }
  repository.initGit().commit();
  return repository;
}

export const QUIET_NPM = {
  NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

/** A git repository with the given packages installed. */
export function consumer(t, packages, files = {}) {
  const project = new Project(t, {
    'package.json': { name: 'consumer', private: true },
    '.gitignore': 'node_modules\n',
    ...files,
  }).initGit();
  project.must('npm', ['install', '--save-dev', ...packages], { env: QUIET_NPM });
  return project;
}

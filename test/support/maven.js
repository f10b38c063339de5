// Offline Maven builds, with the plugin built from the work tree against Debian's repository.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.js';

export const pom = (name, body) =>
  `<project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>${name}</artifactId><version>1</version><packaging>pom</packaging>${body}</project>`;

/** Installs the plugin into a repository in the project's folder `m2`. Returns a function that runs Maven with it. */
export function installPlugin(project) {
  project.must('cp', ['-rL', '/usr/share/maven-repo', 'm2']);
  for (const name of ['package.json', 'schema.json', 'dist', 'rules', 'integrations'])
    cpSync(join(ROOT, name), project.path(`source/${name}`), { recursive: true });
  const mvn = (folder, args, env) =>
    project.exec(
      'mvn',
      ['--offline', '--batch-mode', `-Dmaven.repo.local=${project.path('m2')}`, '-f', folder, ...args],
      {
        env: { LC_ALL: 'C.UTF-8', ...env },
      },
    );
  const built = mvn(project.path('source/integrations/maven'), ['install']);
  if (built.status !== 0) throw new Error(`The plugin does not build:\n${built.output}`);
  return mvn;
}

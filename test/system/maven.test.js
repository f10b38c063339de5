import { cpSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { codeBlocks } from '../support/docs.js';
import { Project, ROOT, UNDOCUMENTED } from '../support/project.js';

const DOCUMENTED =
  '# Workers.\n\n## @description  Stop.\n## @audience     public\n## @stability    stable\nhalt() { :; }\n';
const pom = (name, body) =>
  `<project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>${name}</artifactId><version>1</version><packaging>pom</packaging>${body}</project>`;
const child = (name) =>
  pom(
    name,
    `<name>The ${name}</name><parent><groupId>example</groupId><artifactId>parent</artifactId><version>1</version></parent>`,
  );

test('an offline build fails on an undocumented function in one module, and passes once it is documented', (t) => {
  const project = new Project(t, {
    'app/pom.xml': pom(
      'parent',
      `<modules><module>one</module><module>two</module></modules><build><plugins>${codeBlocks('docs/maven.md', 'xml')[0]}</plugins></build>`,
    ),
    'app/one/pom.xml': child('one'),
    'app/one/src/main/shell/a.sh': DOCUMENTED,
    'app/two/pom.xml': child('two'),
    'app/two/src/main/shell/b.sh': UNDOCUMENTED,
  });
  project.must('cp', ['-rL', '/usr/share/maven-repo', 'm2']);
  for (const name of ['package.json', 'schema.json', 'dist', 'rules', 'integrations'])
    cpSync(join(ROOT, name), project.path(`source/${name}`), { recursive: true });
  const mvn = (cwd, ...args) =>
    project.exec('mvn', ['--offline', '--batch-mode', `-Dmaven.repo.local=${project.path('m2')}`, ...args], { cwd });
  const built = mvn('source/integrations/maven', 'install');
  t.is(built.status, 0, built.output);

  const failed = mvn('app', 'verify', '-Dshdoclint.sarif=target/findings.sarif');
  t.regex(
    failed.output,
    /\[ERROR\] src\/main\/shell\/b\.sh:3:1: error: The function "greet" has no doc[^]*The one \.+ SUCCESS[^]*The two \.+ FAILURE/,
  );
  t.is(JSON.parse(project.read('app/two/target/findings.sarif')).runs[0].results.length, 1);
  t.is(mvn('app', 'verify', '-Dshdoclint.skip').status, 0);
  t.regex(mvn('app', 'verify', '-Dshdoclint.node=no-such-node').output, /shdoclint needs Node\.js 20\.19 or later/);

  project.write({ 'app/two/src/main/shell/b.sh': DOCUMENTED });
  t.is(mvn('app', 'verify', 'shdoclint:shelldocs').status, 0);
  t.regex(project.read('app/one/target/generated-site/markdown/The one.md'), /### `halt`/);
});

import test from 'ava';
import { codeBlocks } from '../support/docs.js';
import { installPlugin, pom } from '../support/maven.js';
import { Project, UNDOCUMENTED } from '../support/project.js';

const DOCUMENTED =
  '# Workers.\n\n## @description  Stop.\n## @audience     public\n## @stability    stable\nhalt() { :; }\n';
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
  const maven = installPlugin(project);
  const mvn = (cwd, ...args) => maven(project.path(cwd), args);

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

  project.must('git', ['init', '-q'], { cwd: 'app' });
  project.must('sh', ['-c', 'git add one/src two/src && git commit -qm Release && git tag v1'], { cwd: 'app' });
  project.write({ 'app/two/src/main/shell/b.sh': DOCUMENTED.replace('halt() { :; }', 'halt() { kill "$1"; }') });
  const notes = ['shdoclint:changes', '-Dshdoclint.ref=v1'];
  t.is(mvn('app', ...notes).status, 0);
  t.regex(project.read('app/one/target/generated-site/markdown/changes.md'), /No changes/);
  t.regex(project.read('app/two/target/generated-site/markdown/changes.md'), /### Incompatible changes\n\n.*`halt`/);
  t.regex(mvn('app', ...notes, '-Dshdoclint.failOnIncompatible').output, /changed incompatibly since v1/);
});

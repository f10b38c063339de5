import { chmodSync, existsSync, readdirSync, readlinkSync, renameSync, statSync, symlinkSync } from 'node:fs';
import test from 'ava';
import { codeBlocks } from '../support/docs.js';
import { installPlugin, pom } from '../support/maven.js';
import { Project } from '../support/project.js';

const TOOL = '#!/bin/sh\nprintf "<%s>" "${0##*/}" "$@"\nexit 3\n';
const DIST = 'target/app-1';

let home, mvn, removeHome;
test.before(() => {
  home = new Project({ teardown: (remove) => (removeHome = remove) });
  mvn = installPlugin(home);
});
test.after.always(() => removeHome());

/** A POM that runs a goal once for each configuration. */
function running(goal, configurations, { name = 'app', dependencies = '' } = {}) {
  const executions = configurations.map(
    (configuration, id) =>
      `<execution><id>${id}</id><goals><goal>${goal}</goal></goals><configuration>${configuration}</configuration></execution>`,
  );
  const plugin = codeBlocks('docs/maven.md', 'xml')[0].replace(
    /<executions>[^]*<\/executions>/,
    () => `<executions>${executions.join('')}</executions><dependencies>${dependencies}</dependencies>`,
  );
  return pom(name, `<build><plugins>${plugin}</plugins></build>`);
}

/** A project in which each file that holds TOOL is executable. */
function projectWith(t, files) {
  const project = new Project(t, files);
  for (const name of Object.keys(files)) if (files[name] === TOOL) chmodSync(project.path(name), 0o755);
  return project;
}

function build(t, project, args = [], env = {}) {
  const { status, output } = mvn(project.folder, ['package', ...args], env);
  t.is(status, 0, output);
  return output;
}

function assertRuns(t, project, wrapper, program, options) {
  const { status, output } = project.exec(project.path(wrapper), ['a b', '', '*'], options);
  t.deepEqual({ status, output }, { status: 3, output: `<${program}><a b><><*>` });
}

function assertLintsClean(t, project, folder) {
  const wrappers = readdirSync(project.path(folder)).map((name) => `${folder}/${name}`);
  const report = JSON.parse(project.run(['check', '--preset', 'strict', '--format', 'json', ...wrappers]).stdout);
  t.deepEqual([report.summary.files, report.findings], [wrappers.length, []]);
  t.is(project.exec('shellcheck', wrappers).output, '');
}

test("the docs' example runs all three goals, twice, and without Node.js", (t) => {
  const project = projectWith(t, {
    'pom.xml': pom('app', `<build><plugins>${codeBlocks('docs/maven.md', 'xml')[1]}</plugins></build>`),
    'LICENSE.txt': 'Copyright Example.\n',
    'target/dist/lib/tool.sh': TOOL,
  });
  const flags = ['-Dshdoclint.skip', '-Dshdoclint.node=no-such-node'];
  build(t, project, flags, { MAVEN_OPTS: '-XX:ActiveProcessorCount=3' });
  const wrapper = project.read('target/dist/bin/tool');
  t.true(wrapper.startsWith('#!/usr/bin/env bash\n# Copyright Example.\n\n'));
  assertRuns(t, project, 'target/dist/bin/t', 'tool.sh');
  t.deepEqual(readdirSync(project.path('target/test-dir')), ['1', '2', '3', '4', '5', '6']);

  project.write({ 'target/test-dir/1/kept': '' });
  t.notRegex(build(t, project, flags), /WARNING/);
  t.is(project.read('target/dist/bin/tool'), wrapper);
  t.true(existsSync(project.path('target/test-dir/1/kept')));
});

test('bin4libs wraps each program, whatever its name, and a wrapper runs however it is reached', (t) => {
  const odd = ['two words', `it's "so"`, '$HOME `id` \\', '-n', 'café', 'line\nbreak', 'v1.2'];
  const project = projectWith(t, {
    'pom.xml': running('bin4libs', ['']),
    ...Object.fromEntries(odd.map((name) => [`${DIST}/lib/${name}.sh`, TOOL])),
    [`${DIST}/lib/tool`]: TOOL,
    [`${DIST}/lib/.hidden`]: TOOL,
    [`${DIST}/lib/core.d/part.sh`]: TOOL,
    [`${DIST}/lib/tool.txt`]: 'Notes.\n',
    [`${DIST}/lib/later.py`]: '#!/usr/bin/env python3\n',
    'my links/deep/.keep': '',
  });
  symlinkSync('tool', project.path(`${DIST}/lib/alias.sh`));
  t.regex(build(t, project), /\[WARNING\] \S+later\.py is not executable/);
  t.deepEqual(readdirSync(project.path(`${DIST}/bin`)).sort(), [...odd, 'tool', 'alias', 'later'].sort());
  t.is(statSync(project.path(`${DIST}/bin/tool`)).mode & 0o777, 0o755);
  t.regex(project.read(`${DIST}/bin/tool`), /^# SPDX-License-Identifier: Apache-2\.0$/m);
  assertLintsClean(t, project, `${DIST}/bin`);

  renameSync(project.path(DIST), project.path("it's moved"));
  for (const name of [...odd, 'alias']) assertRuns(t, project, `it's moved/bin/${name}`, `${name}.sh`);
  symlinkSync("../../it's moved/bin/tool", project.path('my links/deep/relative'));
  symlinkSync(project.path('my links/deep/relative'), project.path('absolute'));
  symlinkSync('my links/deep', project.path('folder'));
  symlinkSync("it's moved/bin", project.path('bin'));
  for (const path of ['absolute', 'folder/relative', 'bin/tool']) assertRuns(t, project, path, 'tool');
  t.is(project.exec('bash', ["it's moved/bin/tool"]).output, '<tool>');
  t.is(project.exec('sh', ['relative'], { cwd: 'folder' }).output, '<tool>');
  t.is(project.exec('bash', ['tool'], { env: { PATH: `${project.path('bin')}:/usr/bin:/bin` } }).output, '<tool>');
});

test('bin4libs takes other folders, and a wrapper of your own', (t) => {
  const project = projectWith(t, {
    'pom.xml': running('bin4libs', [
      '<basedir>dist</basedir><bindir>usr/local/bin</bindir><libdir>lib/my app</libdir>',
      '<basedir>dist</basedir><bindir>${project.basedir}/far</bindir><lib>${project.basedir}/dist/lib/my app</lib>',
      '<basedir>dist</basedir><bindir>linked</bindir><libdir>lib/my app</libdir>',
      '<basedir>dist</basedir><bindir>own</bindir><libdir>lib/my app</libdir><wrapper>exec "${APP_HOME}/"</wrapper>',
      '<basedir>dist</basedir><libdir>lib/my app</libdir><wrapper>exec "$(dirname -- "${BASH_SOURCE-0}")/../"</wrapper>',
      ...Array(2).fill('<basedir>dist</basedir><bindir>lib/my app</bindir><libdir>lib/my app</libdir>'),
    ]),
    'dist/lib/my app/tool.sh': TOOL,
    'else/where/.keep': '',
  });
  symlinkSync('../else/where', project.path('dist/linked'));
  build(t, project);
  for (const folder of ['dist/usr/local/bin', 'far', 'dist/linked', 'dist/own', 'dist/bin', 'dist/lib/my app'])
    assertRuns(t, project, `${folder}/tool`, 'tool.sh', { env: { APP_HOME: project.path('dist') } });
});

test('a licence text stays a comment, from a file or a dependency, in any encoding', (t) => {
  const licensed = (bindir, rest) => `<bindir>${bindir}</bindir>${rest}`;
  const project = projectWith(t, {
    'pom.xml': running(
      'bin4libs',
      [
        licensed('odd', '<license>odd.txt</license>'),
        licensed('latin', '<license>latin.txt</license><encoding>ISO-8859-1</encoding>'),
        licensed('jar', '<license>House</license>'),
        licensed('none', '<license>none</license>'),
      ],
      {
        dependencies:
          '<dependency><groupId>example</groupId><artifactId>texts</artifactId><version>1</version></dependency>',
      },
    ),
    'odd.txt': '\uFEFF© Example \\\r\n\r\necho "$(id)\rexit 9\n# A comment.\ncat <<END\n  it\'s `last`',
    'latin.txt': Buffer.from('© Société\n', 'latin1'),
    [`${DIST}/lib/tool.sh`]: TOOL,
  });
  home.write({ 'licenses/House.txt': '# House rules.\n', 'm2/example/texts/1/texts-1.pom': pom('texts', '') });
  home.must('jar', ['cf', 'm2/example/texts/1/texts-1.jar', 'licenses']);
  build(t, project);
  for (const [folder, comment] of Object.entries({
    odd: '\n# © Example \\\n#\n# echo "$(id)\n# exit 9\n# A comment.\n# cat <<END\n#   it\'s `last`',
    latin: '\n# © Société',
    jar: '\n# House rules.',
    none: '',
  })) {
    t.is(project.read(`${DIST}/${folder}/tool`).split('\n\n')[0], `#!/usr/bin/env bash${comment}`);
    assertRuns(t, project, `${DIST}/${folder}/tool`, 'tool.sh');
    assertLintsClean(t, project, `${DIST}/${folder}`);
  }
});

test('symlink creates missing folders, and leaves what exists', (t) => {
  const link = (newLink, rest = '') => `<target>../a "b"</target><newLink>${newLink}</newLink>${rest}`;
  const project = new Project(t, {
    'pom.xml': running('symlink', [
      link('new folder/link'),
      link('link', '<basedir>base</basedir><ignoreExist>false</ignoreExist>'),
      link('${project.basedir}/absolute'),
      link('file'),
      link('dangling'),
    ]),
    'target/file': 'Mine.\n',
  });
  symlinkSync('nowhere', project.path('target/dangling'));
  t.regex(build(t, project), /\[WARNING\] \S+file already exists[^]*\[WARNING\] \S+dangling already exists/);
  for (const path of ['target/new folder/link', 'base/link', 'absolute'])
    t.is(readlinkSync(project.path(path)), '../a "b"');
  t.is(project.read('target/file'), 'Mine.\n');
  t.is(readlinkSync(project.path('target/dangling')), 'nowhere');
});

test("parallel-mkdirs counts as Surefire does, and takes Surefire's property", (t) => {
  const counts = { 3: 3, 0: 1, '1C': 4, '1.5C': 6, '.6C': 2, '0.1C': 1 };
  const project = new Project(t, {
    'pom.xml': running('parallel-mkdirs', [
      '',
      ...Object.keys(counts).map((count) => `<buildDir>out/${count}</buildDir><forkCount>${count}</forkCount>`),
    ]),
  });
  build(t, project, [], { MAVEN_OPTS: '-XX:ActiveProcessorCount=4' });
  for (const [count, folders] of Object.entries(counts))
    t.is(readdirSync(project.path(`out/${count}`)).length, folders, count);
  t.deepEqual(readdirSync(project.path('target/test-dir')), ['1']);
  build(t, project, ['-DforkCount=2']);
  t.deepEqual(readdirSync(project.path('target/test-dir')), ['1', '2']);
});

test('each mistake fails the build with its cause, and nothing is lost', (t) => {
  const here = '<basedir>.</basedir>';
  const tool = { 'lib/tool.sh': TOOL };
  const mistakes = {
    noLib: ['bin4libs', here, {}, /noLib\/lib is not a folder/],
    rivals: ['bin4libs', here, { ...tool, 'lib/tool.py': TOOL }, /tool\.py and \S+tool\.sh both need the wrapper/],
    taken: ['bin4libs', here, { ...tool, 'lib/a.sh': TOOL, 'bin/tool': 'Mine.\n' }, /bin\/tool exists, and this goal/],
    linked: ['bin4libs', here, { ...tool, 'bin/.keep': '' }, /bin\/tool exists, and this goal/],
    binIsFile: ['bin4libs', here, { ...tool, bin: 'Mine.\n' }, /bin is in the way/],
    locale: ['bin4libs', here, { 'lib/café.sh': TOOL }, /needs a locale such as/],
    licence: ['bin4libs', '<license>MIT</license>', {}, /"MIT" is neither the file \S+ nor licenses\/MIT\.txt/],
    utf16: ['bin4libs', '<license>L</license>', { L: Buffer.from('Text', 'utf16le') }, /"L" is not UTF-8 text/],
    latin: ['bin4libs', '<license>L</license>', { L: Buffer.from('é.', 'latin1') }, /"L" is not UTF-8 text/],
    encoding: ['bin4libs', '<license>L</license><encoding>x y</encoding>', { L: 'A' }, /no encoding "x y"/],
    noTarget: ['symlink', '<newLink>a</newLink>', {}, /'target'.* missing/],
    exists: [
      'symlink',
      `${here}<target>b</target><newLink>a</newLink><ignoreExist>false</ignoreExist>`,
      { a: 'Mine.\n' },
      /exists\/a already exists/,
    ],
    count: ['parallel-mkdirs', '<forkCount>2c</forkCount>', {}, /forkCount is "2c"\. Give a whole number/],
    notFolder: ['parallel-mkdirs', '', { 'target/test-dir/1': 'Mine.\n' }, /test-dir\/1 is in the way/],
  };
  const names = Object.keys(mistakes);
  const files = Object.fromEntries(
    Object.entries(mistakes).flatMap(([name, [goal, configuration, own]]) => [
      [`${name}/pom.xml`, running(goal, [configuration], { name })],
      ...Object.entries(own).map(([path, content]) => [`${name}/${path}`, content]),
    ]),
  );
  const modules = names.map((name) => `<module>${name}</module>`).join('');
  const project = projectWith(t, { ...files, 'pom.xml': pom('all', `<modules>${modules}</modules>`) });
  symlinkSync('../lib/tool.sh', project.path('linked/bin/tool'));

  const { output } = mvn(project.folder, ['package', '--fail-at-end'], { LC_ALL: 'C' });
  for (const name of names)
    t.regex(output.split('\n').find((line) => line.includes(` on project ${name}: `)) ?? output, mistakes[name][3]);
  for (const [path, content] of Object.entries(files)) t.deepEqual(project.read(path, null), Buffer.from(content));
  t.deepEqual(readdirSync(project.path('taken/bin')), ['tool']);
});

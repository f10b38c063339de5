// Runs the shell of action.yml as a runner would, with this checkout as the action's folder.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { load } from 'js-yaml';
import { DOCUMENTED, ENV, Project, ROOT, UNDOCUMENTED } from '../support/project.js';

const action = load(readFileSync(join(ROOT, 'action.yml'), 'utf8'));
const step = action.runs.steps.find(({ id }) => id === 'check');

function check(project, inputs = {}, actionPath = ROOT) {
  const valueOf = (name) => inputs[name] ?? action.inputs[name].default;
  const variables = Object.entries(step.env).map(([key, text]) => [key, valueOf(/inputs\.([\w-]+)/.exec(text)[1])]);
  project.write({ output: '' });
  const { status } = project.exec('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', step.run], {
    env: {
      ...Object.fromEntries(variables),
      PATH: `${dirname(process.execPath)}:${ENV.PATH}`,
      GITHUB_ACTION_PATH: actionPath,
      GITHUB_OUTPUT: project.path('output'),
    },
  });
  return [status, project.read('output')];
}

const filesIn = (project, report) =>
  JSON.parse(project.read(report)).runs[0].results.map(
    ({ locations }) => locations[0].physicalLocation.artifactLocation.uri,
  );

test('findings go to the report and the output, and do not fail the step', (t) => {
  const project = new Project(t, { 'a.sh': UNDOCUMENTED, 'b.sh': DOCUMENTED }).initGit();
  t.deepEqual(check(project), [0, 'status=1\n']);
  t.deepEqual(filesIn(project, 'shdoclint.sarif'), ['a.sh']);
  t.deepEqual(check(project, { paths: 'b.sh' }), [0, 'status=0\n']);
});

test('inputs stay text', (t) => {
  const names = ['-a b.sh', '$(touch mark).sh'];
  const project = new Project(t, Object.fromEntries([...names, 'c.sh'].map((name) => [name, UNDOCUMENTED]))).initGit();
  project.write({ 'my config.yml': 'rules: { undocumented-function: warn }\n' });
  const inputs = { paths: `${names.join('\n')}\n`, config: 'my config.yml', 'sarif-file': 'my report' };
  t.deepEqual(check(project, inputs), [0, 'status=0\n']);
  t.is(filesIn(project, 'my report').length, 2);
  t.false(project.has('mark'));
});

test('a run that cannot finish fails the step, even beside an old report', (t) => {
  const project = new Project(t, { 'a.sh': DOCUMENTED, 'shdoclint.sarif': '{}' }).initGit();
  t.deepEqual(check(project, {}, project.path('nowhere')), [2, '']);
  t.deepEqual(check(project, { paths: 'missing.sh' }), [2, '']);
});

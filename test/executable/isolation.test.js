// What the executable must not take from the working directory, or from anywhere else.
import { once } from 'node:events';
import { createServer } from 'node:http';
import test from 'ava';
import { CLI, DOCUMENTED, ENV, Project, UNDOCUMENTED, assertRefused } from '../support/project.js';

const CLEAN = { status: 0, stdout: 'No findings in 1 file.\n', stderr: '' };
const LEAVES_MARK = 'require("node:fs").writeFileSync("mark", "");';

test('these tests have no Node on the PATH', (t) => {
  t.not(new Project(t).exec('sh', ['-c', 'command -v node']).status, 0);
});

test('the preload scripts of a bunfig.toml do not run', (t) => {
  const project = new Project(t, {
    'a.sh': DOCUMENTED,
    '.shdoclintrc.cjs': 'module.exports = {};',
    'bunfig.toml': 'preload = ["./foreign.cjs"]\n',
    'foreign.cjs': LEAVES_MARK,
  });
  t.like(project.run(), CLEAN);
  t.false(project.has('mark'));
});

test('a .env file sets no variable', (t) => {
  const project = new Project(t, { 'a.sh': UNDOCUMENTED, '.env': 'FORCE_COLOR=1\n', '.env.local': 'FORCE_COLOR=1\n' });
  t.false(project.run().stdout.includes('\x1b'));
  t.true(project.run([], { env: { FORCE_COLOR: '1' } }).stdout.includes('\x1b'));
});

test("other tools' configs are not run, and may be broken", (t) => {
  const project = new Project(t, {
    'a.sh': DOCUMENTED,
    '.shdoclintrc': 'extends: [recommended]\n',
    '.config/config.js': LEAVES_MARK,
    ...Object.fromEntries(['package.json', 'tsconfig.json', 'bunfig.toml'].map((name) => [name, '{ [ broken'])),
  });
  t.like(project.run(), CLEAN);
  t.false(project.has('mark'));
});

test('a tsconfig.json does not redirect the name of a plugin', (t) => {
  const project = new Project(t, {
    '.shdoclintrc': 'plugins: [house-rules]\n',
    'tsconfig.json': { compilerOptions: { baseUrl: '.', paths: { 'house-rules': ['./foreign.cjs'] } } },
    'foreign.cjs': LEAVES_MARK,
    'a.sh': DOCUMENTED,
  });
  assertRefused(t, project.run(), /"house-rules" is no file or installed package/);
  t.false(project.has('mark'));
});

test('a package that is not installed is not fetched', async (t) => {
  const requests = [];
  const registry = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(404).end();
  }).listen(0, '127.0.0.1');
  t.teardown(() => registry.close());
  await once(registry, 'listening');
  const url = `http://127.0.0.1:${registry.address().port}/`;
  const env = { ...ENV, BUN_CONFIG_REGISTRY: url, NPM_CONFIG_REGISTRY: url, npm_config_registry: url };
  for (const config of [
    { '.shdoclintrc': 'plugins: [house-rules]\n' },
    { '.shdoclintrc.mjs': 'import "house-rules";' },
  ]) {
    const child = new Project(t, { 'a.sh': DOCUMENTED, ...config }).start([], { env, stdio: 'ignore' });
    t.is((await once(child, 'close'))[0], 2);
  }
  t.deepEqual(requests, []);
});

test("Bun's own flags and commands are shdoclint's to judge", (t) => {
  const project = new Project(t, { 'foreign.cjs': LEAVES_MARK });
  for (const args of [['--preload', './foreign.cjs'], ['-e', LEAVES_MARK], ['run', 'foreign.cjs'], ['--revision']]) {
    const { status, stdout, stderr } = project.exec(process.execPath, [CLI, ...args]);
    t.like(project.run(args), { status, stdout, stderr });
  }
  t.false(project.has('mark'));
});

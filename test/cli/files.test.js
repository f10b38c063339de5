import { once } from 'node:events';
import { chmodSync, cpSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { CLI, COMMAND, DOCUMENTED, Project, ROOT, UNDOCUMENTED, assertRefused } from '../support/project.js';

const SCRIPT = '#!/bin/sh\n# Café helpers.\n\nif true; then\n\tgreet() { echo "hé $1"; }\nfi\n';
const FIXED = SCRIPT.replace('\tgreet', '\t# @description TODO\n\t# @arg $1 string TODO\n\t# @stdout TODO\n\tgreet');
const crlf = (text) => text.replaceAll('\n', '\r\n');

const SAVED_AS = {
  'UTF-8 with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(crlf(text)),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'mixed line ends': (text) => Buffer.from(text.replace(/^[^]*?then\n/, crlf)),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${crlf(text)}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 without a BOM': (text) => Buffer.from(text, 'utf16le'),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'UTF-8 with a stray byte': (text) => Buffer.concat([Buffer.from(`\uFEFF${text}# `), Buffer.from([0xff, 0x0a])]),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
};

for (const [name, save] of Object.entries(SAVED_AS)) {
  test(`${name}: the findings are those of the clean file, and --fix keeps the bytes`, (t) => {
    const project = new Project(t, { größe: save(SCRIPT) });
    t.deepEqual(project.findings(), ['größe:5:undocumented-function']);
    t.is(project.run(['--fix']).status, 0);
    t.deepEqual(project.read('größe', null), save(FIXED));
  });
}

test('an empty file and a binary named .sh pass, and stay as they are', (t) => {
  const binary = Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 0, 0x22, 0x28, 0xff]);
  const project = new Project(t, { 'empty.sh': '', 'binary.sh': binary });
  t.like(project.run(['--fix']), { status: 0, stdout: 'No findings in 1 file.\n', stderr: '' });
  t.deepEqual([project.read('empty.sh'), project.read('binary.sh', null)], ['', binary]);
});

test('an installer is linted up to its payload, and never fixed', (t) => {
  const installer = Buffer.concat([
    Buffer.from(`#!/bin/sh\n${UNDOCUMENTED}exit 0\n`),
    Buffer.from(Array.from({ length: 9000 }, (_, index) => (index * 37) % 256)),
  ]);
  const project = new Project(t, { 'install.run': installer });
  t.deepEqual(project.findings(['--fix']), ['install.run:4:undocumented-function']);
  t.deepEqual(project.read('install.run', null), installer);
});

test('a walk passes over a dangling link, a link loop and a FIFO; naming a broken link says so', (t) => {
  const project = new Project(t, { 'a.sh': DOCUMENTED });
  symlinkSync('gone', project.path('dangling.sh'));
  symlinkSync('loop.sh', project.path('loop.sh'));
  symlinkSync('.', project.path('again'));
  project.must('mkfifo', ['pipe.sh']);
  t.like(project.run(), { status: 0, stdout: 'No findings in 1 file.\n' });
  t.is(project.run(['pipe.sh']).status, 0);
  assertRefused(t, project.run(['dangling.sh']), /dangling\.sh: a symbolic link to nothing/);
  assertRefused(t, project.run(['loop.sh']), /loop\.sh: too many levels/);
});

test('an unreadable file is exit 2, and does not stop the others', (t) => {
  const project = new Project(t, { 'a.sh': DOCUMENTED, 'b.sh': UNDOCUMENTED });
  chmodSync(project.path('a.sh'), 0);
  // root reads anything, so it runs a copy of the command as nobody.
  chmodSync(project.folder, 0o755);
  cpSync(join(ROOT, 'dist'), project.path('node_modules/dist'), { recursive: true });
  const result = project.exec(
    process.execPath,
    ['node_modules/dist/cli.js'],
    process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {},
  );
  assertRefused(t, result, /a\.sh: permission denied/);
  t.regex(result.stdout, /^b\.sh:3:1/);
});

test('a closed pipe ends the output quietly', async (t) => {
  const child = new Project(t, { 'a.sh': 'f() { :; }\n'.repeat(20_000) }).start([]);
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdout.once('data', () => child.stdout.destroy());
  t.deepEqual([(await once(child, 'close'))[0], stderr], [1, '']);
});

test('--fix keeps the mode and a symlink, and does not write an untouched file', (t) => {
  const project = new Project(t, { 'real/a.sh': UNDOCUMENTED, 'clean.sh': DOCUMENTED });
  chmodSync(project.path('real/a.sh'), 0o751);
  symlinkSync('real/a.sh', project.path('link.sh'));
  const before = statSync(project.path('clean.sh'));
  t.is(project.run(['--fix', 'link.sh', 'clean.sh']).status, 0);
  t.true(lstatSync(project.path('link.sh')).isSymbolicLink());
  t.regex(project.read('real/a.sh'), /TODO/);
  t.is(statSync(project.path('real/a.sh')).mode & 0o777, 0o751);
  t.like(statSync(project.path('clean.sh')), { ino: before.ino, mtimeMs: before.mtimeMs });
});

test('--fix leaves a read-only file, and still reports it', (t) => {
  const project = new Project(t, { 'a.sh': UNDOCUMENTED });
  chmodSync(project.path('a.sh'), 0o444);
  const result = project.run(['--fix']);
  assertRefused(t, result, /a\.sh: not fixed: the file is read-only/);
  t.regex(result.stdout, /undocumented-function/);
  t.is(project.read('a.sh'), UNDOCUMENTED);
});

test('a write that runs out of room leaves the old script, and no litter', (t) => {
  const script = UNDOCUMENTED + 'true\n'.repeat(5000);
  const project = new Project(t, { 'a.sh': script });
  assertRefused(
    t,
    project.exec('sh', ['-c', 'trap "" XFSZ; ulimit -f 8; exec "$@"', 'sh', ...COMMAND, '--fix']),
    /a\.sh: not fixed: the file size limit/,
  );
  t.is(project.read('a.sh'), script);
  t.deepEqual(readdirSync(project.folder), ['a.sh']);
});

/** Runs --fix with `action` taking place when the new text has been written beside the script, but has not yet replaced it. */
function fixInterruptedBy(project, action) {
  project.write({
    'interrupt.cjs': `const fs = require('fs'); const { fsyncSync } = fs; fs.fsyncSync = (descriptor) => { fsyncSync(descriptor); ${action} };`,
  });
  return project.exec(process.execPath, ['--require', './interrupt.cjs', CLI, '--fix']);
}

test('a killed --fix leaves the script whole, and the next run is not misled by what it left', (t) => {
  const project = new Project(t, { 'a.sh': `#!/bin/sh\n${UNDOCUMENTED}` });
  t.is(fixInterruptedBy(project, 'process.kill(process.pid, "SIGKILL");').signal, 'SIGKILL');
  t.is(project.read('a.sh'), `#!/bin/sh\n${UNDOCUMENTED}`);
  t.deepEqual(project.findings(['--fix']), ['a.sh:4:unfinished-doc']);
});

test('--fix does not overwrite an edit made since it read the file', (t) => {
  const project = new Project(t, { 'a.sh': UNDOCUMENTED });
  assertRefused(
    t,
    fixInterruptedBy(project, 'fs.appendFileSync("a.sh", "edited\\n");'),
    /a\.sh: not fixed: it changed since it was read/,
  );
  t.is(project.read('a.sh'), `${UNDOCUMENTED}edited\n`);
});

test('linting runs nothing', (t) => {
  const project = new Project(t, {
    'a.sh':
      '#!/bin/sh\n# Usage: a.sh $(touch one)\ntouch two\nusage() { sed -n "$(touch three)" "$0"; cat <<E\nUsage: `touch four`\nE\n}\n',
  });
  for (const args of [['--fix', '--unsafe-fixes'], ['show', 'a.sh'], ['generate'], ['coverage']]) project.run(args);
  t.deepEqual(readdirSync(project.folder), ['a.sh']);
});

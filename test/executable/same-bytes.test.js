// The executable has another engine and another compiler, so its output is compared with the npm package's on real scripts.
import { basename } from 'node:path';
import test from 'ava';
import { PACKAGES, scriptsOfPackage } from '../support/debian-scripts.js';
import { CLI, Project } from '../support/project.js';
import { LIBRARY } from '../support/reference-scripts.js';

const EVERY = 6;
const scripts = Object.keys(PACKAGES)
  .flatMap(scriptsOfPackage)
  .filter((_, index) => index % EVERY === 0)
  .map(({ name, text }, index) => [`real/${index}/${basename(name)}`, text]);

const COMMANDS = [
  ['--help'],
  ['--version'],
  ['explain'],
  ['explain', 'stale-option'],
  ['completions', '--shell', 'zsh'],
  ['check', '--preset', 'strict', '--format', 'sarif'],
  ['check', '--preset', 'strict', '--diff', '--unsafe-fixes'],
  ['coverage', '--format', 'json'],
  ...['markdown', 'html', 'json'].map((format) => ['generate', '--format', format, '--title', 'All']),
];

for (const args of COMMANDS) {
  test(`shdoclint ${args.join(' ')}`, (t) => {
    const project = new Project(t, { ...LIBRARY, ...Object.fromEntries(scripts) }).initGit();
    const { status, stdout, stderr } = project.exec(process.execPath, [CLI, ...args]);
    t.not(stdout, '');
    const own = project.run(args);
    t.deepEqual([own.status, own.stderr], [status, stderr]);
    // A diff of megabytes would take minutes to print.
    const lines = own.stdout.split('\n');
    const at = stdout.split('\n').findIndex((line, index) => line !== lines[index]);
    t.is(lines[at], stdout.split('\n')[at]);
    t.is(own.stdout.length, stdout.length);
  });
}

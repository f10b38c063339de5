// A temporary folder in which to run the built command line, git and other programs.
import { spawn, spawnSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');
export const CLI = join(ROOT, 'dist/cli.js');
/** Set by `npm run test:binary`. */
export const EXECUTABLE = process.env.SHDOCLINT_EXECUTABLE;
/** The words that start the shdoclint under test. */
export const COMMAND = EXECUTABLE ? [EXECUTABLE] : [process.execPath, CLI];

export const DOCUMENTED = '# Helpers.\n\n# Say hello.\ngreet() { echo hello; }\n';
export const UNDOCUMENTED = '# Helpers.\n\ngreet() { echo hello; }\n';

/** Without what an enclosing git hook, npm script or CI job would pass down. */
export const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:GIT_|npm_(?!config_(?:registry|cache|userconfig))|HUSKY$|CI$|NODE_ENV$|FORCE_COLOR$|NO_COLOR$|INIT_CWD$|FPATH$)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
  // Reading these adds 40 ms to each start of Node, and only an install needs them.
  NODE_EXTRA_CA_CERTS: undefined,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.org',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.org',
};

export class Project {
  constructor(t, files = {}) {
    this.folder = realpathSync(mkdtempSync(join(tmpdir(), 'shdoclint-test-')));
    t.teardown(() => rmSync(this.folder, { recursive: true, force: true }));
    this.write(files);
  }

  path(name = '.') {
    return join(this.folder, name);
  }

  /** An object is written as JSON. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(
        this.path(name),
        typeof content === 'string' || Buffer.isBuffer(content)
          ? content
          : `${JSON.stringify(content, undefined, 2)}\n`,
      );
    }
    return this;
  }

  read(name, encoding = 'utf8') {
    return readFileSync(this.path(name), encoding);
  }

  /** Writes programs. */
  writeExecutable(files) {
    this.write(files);
    for (const name of Object.keys(files)) chmodSync(this.path(name), 0o755);
    return this;
  }

  has(name) {
    return existsSync(this.path(name));
  }

  exec(program, args = [], { cwd, env, ...options } = {}) {
    const result = spawnSync(program, args, {
      cwd: this.path(cwd),
      env: { ...ENV, ...env },
      encoding: 'utf8',
      maxBuffer: 1 << 28,
      timeout: 600_000,
      ...options,
    });
    if (result.error) throw result.error;
    return { ...result, output: `${result.stdout}${result.stderr}` };
  }

  /** Like `exec`, for a step that has to succeed. Returns its stdout. */
  must(program, args, options) {
    const { status, stdout, output } = this.exec(program, args, options);
    if (status !== 0) throw new Error(`${program} ${args.join(' ')} exited ${status}:\n${output}`);
    return stdout;
  }

  run(args = [], options = {}) {
    return this.exec(COMMAND[0], [...COMMAND.slice(1), ...args], options);
  }

  /** The executable has no flag for its heap. */
  runInSmallHeap(args) {
    return EXECUTABLE ? this.run(args) : this.exec(process.execPath, ['--max-old-space-size=512', CLI, ...args]);
  }

  start(args, options) {
    return spawn(COMMAND[0], [...COMMAND.slice(1), ...args], { cwd: this.folder, env: ENV, ...options });
  }

  /** Each finding as `file:line:rule`. */
  findings(args = [], options = {}) {
    const { stdout, stderr, status } = this.run(['check', '--format', 'json', ...args], options);
    if (status !== 0 && status !== 1) throw new Error(`exit ${status}: ${stderr}`);
    return JSON.parse(stdout).findings.map(({ file, line, rule }) => `${file}:${line}:${rule}`);
  }

  git(...args) {
    return this.must('git', args);
  }

  initGit() {
    this.git('init', '-q', '-b', 'main');
    return this;
  }

  /** Stages everything and commits, through the hooks. */
  commit(options) {
    this.git('add', '-A');
    return this.commitStaged(options);
  }

  commitStaged(options) {
    return this.exec('git', ['commit', '-q', '-m', 'Change'], options);
  }
}

/** Asserts exit 2 with one line on stderr. */
export function assertRefused(t, { status, stderr }, pattern) {
  t.is(status, 2);
  t.regex(stderr, /^shdoclint: [^\n]+\n$/);
  t.regex(stderr, pattern);
}

// A repository of two modules, and runs of the plug-in for Yetus's test-patch on it.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathWithCommand } from './docs.js';
import { DOCUMENTED, Project, ROOT } from './project.js';

export const PLUGIN = join(ROOT, 'integrations/yetus/shdoclint.sh');

/** The real test-patch.sh if YETUS_TEST_PATCH names it, and else the stand-in. */
const TEST_PATCH = process.env.YETUS_TEST_PATCH ?? join(ROOT, 'test/support/test-patch.sh');
const LOCAL_ONLY = ['--offline', '--git-offline', '--plugins=nobuild,shdoclint', '--build-tool=nobuild'];
/** By these, test-patch takes itself for a CI robot. */
const NO_ROBOT = Object.fromEntries(
  ['BUILDKITE', 'CIRCLECI', 'GITHUB_ACTIONS', 'GITLAB_CI', 'JENKINS_URL', 'SEMAPHORE', 'TF_BUILD', 'TRAVIS'].map(
    (name) => [name, undefined],
  ),
);

export const YETUS_DOC = '## @description  Stop.\n## @audience     public\n## @stability    stable\n';

export class Repository extends Project {
  /** Module one has the default rules, and module two Yetus's convention. */
  constructor(t, files = {}) {
    super(t, {
      '.yetus/plugins.d/shdoclint.sh': readFileSync(PLUGIN),
      'one/a.sh': DOCUMENTED,
      'two/.shdoclintrc': 'extends: [yetus]\n',
      'two/b.sh': `# Workers.\n\n${YETUS_DOC}halt() { :; }\n`,
      ...files,
    });
    this.outside = new Project(t);
    this.initGit().git('add', '--force', '.');
    this.commit();
  }

  /** Tests a change as a patch. The change is files to write, or a function. */
  patch(change, flags = [], options = {}) {
    if (typeof change === 'function') change();
    else this.write(change);
    this.git('add', '--all', '--force', '--', '.', ':!node_modules');
    this.outside.write({ 'change.patch': this.git('diff', '--cached', '--binary') });
    this.git('reset', '--quiet', '--hard');
    const result = this.testPatch([...flags, this.outside.path('change.patch')], options);
    this.git('add', '--all', '--force', '--', '.', ':!node_modules');
    this.git('reset', '--quiet', '--hard');
    return result;
  }

  testPatch(args, { patchDir = this.outside.path('out'), env } = {}) {
    const comments = join(patchDir, 'results-full.txt');
    rmSync(comments, { force: true });
    const places = [`--basedir=${this.folder}`, `--patch-dir=${patchDir}`];
    const { status, output } = this.outside.exec('bash', [TEST_PATCH, ...LOCAL_ONLY, ...places, ...args], {
      env: { ...NO_ROBOT, PATH: pathWithCommand(this.outside), ...env },
    });
    // test-patch folds a long comment over several rows.
    const table = output.replace(/ *\n\| +\| +\| +\| /g, ' ');
    const rows = [...table.matchAll(/^\| *([-+]?[01]) *\| *shdoclint *\|[^|]*\| *(.*?) *$/gm)];
    return {
      status,
      output,
      votes: rows.map(([, vote]) => vote).join(' '),
      verdict: rows.at(-1)?.[2],
      /** Each line comment as `file:line:rule`. */
      comments: (existsSync(comments) ? readFileSync(comments, 'utf8') : '')
        .split('\n')
        .filter(Boolean)
        .map((line) => line.replace(/:\d+:shdoclint: \w+: (?:(Not checked).*|.* \[(.*)\])$/, ':$1$2'))
        .sort(),
    };
  }
}

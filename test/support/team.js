// Two machines: one runs init from an installation that is then removed, and the other clones what it committed.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { QUIET_NPM, packTarball } from './packed.js';
import { DOCUMENTED, ENV, Project, ROOT, UNDOCUMENTED } from './project.js';
import { pathWith } from './tools.js';

const npmSetting = (name) => execFileSync('npm', ['config', 'get', name], { env: ENV, encoding: 'utf8' }).trim();
const REGISTRY = npmSetting('registry');

/** A repository, and the options for commands in it: these tools on the PATH, and caches of its own. */
function machine(t, tools, files) {
  const home = new Project(t);
  const folders = ['npm_config_cache', 'XDG_CACHE_HOME', 'XDG_DATA_HOME', 'XDG_STATE_HOME', 'YARN_GLOBAL_FOLDER'];
  const env = {
    ...QUIET_NPM,
    ...Object.fromEntries(folders.map((name) => [name, home.path(name)])),
    PATH: pathWith(home, tools),
    ...(tools.includes('yarn-1') && { YARN_REGISTRY: REGISTRY }),
    ...(tools.includes('yarn-4') && { YARN_NPM_REGISTRY_SERVER: REGISTRY, YARN_ENABLE_TELEMETRY: '0' }),
  };
  return { home, project: new Project(t, files), options: { env } };
}

export class Team {
  /** `install(home, tarball, options)` installs shdoclint outside the repository, and returns its program. */
  constructor(t, { tools = [], files = {}, install = installGlobally }) {
    this.t = t;
    this.tools = tools;
    Object.assign(this, machine(t, tools, { 'old.sh': UNDOCUMENTED, ...files }));
    this.project.initGit();
    this.tarball = packTarball(t);
    this.program = install(this.home, this.tarball, this.options);
  }

  run(program, ...args) {
    return this.project.must(program, args, this.options);
  }

  /** Runs init, sees that a second run changes nothing, and commits through the hook. */
  init(...flags) {
    const { t, project } = this;
    this.printed = this.run(this.program, 'init', '--yes', ...flags);
    t.is(this.run(this.program, 'init', '--yes', ...flags), 'Everything is set up already.\n');
    const { status, output } = project.commit(this.options);
    t.is(status, 0, output);
    const leaks = ['-e', 'shdoclint-test-', '-e', ROOT, '-e', 'shdoclint@0', '-e', 'npx --yes shdoclint'];
    t.is(project.exec('git', ['grep', '-n', ...leaks]).stdout, '');
    t.notRegex(project.git('ls-files'), /node_modules|\.cache/);
    return this;
  }

  /** Leaves nothing of the first machine, takes the step that init printed in a clone, and commits there. */
  assertWorksElsewhere(expectedStep) {
    const { t } = this;
    const { project: clone, options } = machine(t, this.tools);
    clone.git('clone', '-q', this.project.folder, '.');
    for (const path of [this.project.folder, this.home.folder, this.tarball]) rmSync(path, { recursive: true });
    const step = /In another clone, run "(.*)" once/.exec(this.printed)[1];
    t.is(step, expectedStep);
    clone.must('sh', ['-c', step], options);
    t.is(clone.git('status', '--porcelain'), '');

    const passed = clone.write({ 'good.sh': DOCUMENTED, 'old.sh': `${UNDOCUMENTED}true\n` }).commit(options);
    t.is(passed.status, 0, passed.output);
    t.notRegex(passed.output, /EROFS/);
    const blocked = clone.write({ 'bad.sh': UNDOCUMENTED }).commit(options);
    t.not(blocked.status, 0);
    t.regex(blocked.output, /bad\.sh:3:1:.*"greet" has no doc/);
    return { clone, options };
  }
}

function installGlobally(home, tarball, options) {
  home.must('npm', ['install', '--global', '--prefix', 'global', tarball], options);
  return home.path('global/bin/shdoclint');
}

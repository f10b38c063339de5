// test/fixtures/7799eab holds a config, a plugin and scripts, with the baseline and settings.json that this release made of them.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Project, ROOT } from '../support/project.js';

const BASELINE = '.shdoclint-baseline.json';

function stored(t) {
  const project = new Project(t).initGit();
  cpSync(join(ROOT, 'test/fixtures/7799eab'), project.folder, { recursive: true });
  const settings = JSON.parse(project.read('settings.json'));
  // A later release may add rules.
  const findings = () => project.findings().filter((finding) => finding.split(':').at(-1) in settings.rules);
  return { project, settings, findings };
}

test("7799eab's config gives the settings that it gave", (t) => {
  const { project, settings } = stored(t);
  t.like(JSON.parse(project.run(['--print-config', 'yetus/worker.sh']).stdout), settings);
});

test("7799eab's baseline hides each finding that it recorded, and no other", (t) => {
  const { project, findings } = stored(t);
  t.deepEqual(findings(), []);
  project.write({ 'bin/purge': `${project.read('bin/purge')}\nsweep() { :; }\n` });
  t.deepEqual(findings(), ['bin/purge:8:undocumented-function']);
});

test("each entry of 7799eab's baseline still means a finding", (t) => {
  const { project } = stored(t);
  const before = project.read(BASELINE);
  t.regex(project.run(['--prune-baseline']).stdout, /Nothing to prune/);
  t.is(project.read(BASELINE), before);
});

test("7799eab's plugin reports, with its options, and fixes", (t) => {
  const { project, findings } = stored(t);
  rmSync(project.path(BASELINE));
  t.deepEqual(
    findings().filter((finding) => /short-name|team-owner/.test(finding)),
    ['lib/queue.sh:6:team-owner', 'lib/queue.sh:41:short-name'],
  );
  project.run(['--fix', 'lib/queue.sh']);
  t.regex(project.read('lib/queue.sh'), /^# @owner team-ada$/m);
});

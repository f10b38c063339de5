import test from 'ava';
import { Project, UNDOCUMENTED, assertRefused } from '../support/project.js';

const FILES = {
  'a.sh': UNDOCUMENTED,
  'lib/b.sh': UNDOCUMENTED,
  'lib/net/c.sh': `${UNDOCUMENTED}\n# @description TODO\npart() { :; }\n`,
};

test('--statistics counts by rule and by top folder, and lists no finding', (t) => {
  const project = new Project(t, FILES);
  const { status, stdout } = project.run(['--statistics']);
  t.is(status, 1);
  t.regex(stdout, /^By rule:\n {2}3 {2}undocumented-function {2}error, 3 fixable\n {2}1 {2}unfinished-doc +warning\n/);
  t.regex(stdout, /\nBy folder:\n {2}3 {2}lib\/\n {2}1 {2}\.\n\n3 errors and 1 warning in 3 files\./);
  const { rules, folders } = JSON.parse(project.run(['--statistics', '--format', 'json']).stdout);
  t.deepEqual(rules[0], { rule: 'undocumented-function', severity: 'error', findings: 3, fixable: 3 });
  t.deepEqual(folders[1], { folder: '.', findings: 1, fixable: 1 });
  assertRefused(t, project.run(['--statistics', '--format', 'sarif']), /text and json/);
});

test('a report of over 50 findings ends with the counts and the way to adopt', (t) => {
  const files = (count) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`d${n}/a.sh`, UNDOCUMENTED]));
  t.notRegex(new Project(t, files(50)).run().stdout, /By rule|--write-baseline/);
  t.regex(
    new Project(t, files(51)).run().stdout,
    /By rule:\n {2}51 [^]* 42 {2}in 42 more folders\n[^]*--write-baseline/,
  );
});

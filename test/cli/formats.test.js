import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import test from 'ava';
import { lineHashes } from '../../build/src/report/line-hash.js';
import { Project, UNDOCUMENTED } from '../support/project.js';

const FILE = 'a,b%0A::<x>&"q\' {0}\n\x1b[31m.zsh';
const FUNCTION = 'f,%25::<y>&"{1}[t](u)\n\x1b[2J';
const hostile = (t) => new Project(t, { [`dir/${FILE}`]: `# Helpers.\n\n'${FUNCTION}'() { : }\n` }).initGit();
const report = (project, format, options) => project.run(['--format', format], options).stdout;

function sarifValidator() {
  const folder = dirname(createRequire(import.meta.url).resolve('@microsoft/jest-sarif'));
  const ajv = new Ajv({ strict: false, unicodeRegExp: false });
  addFormats(ajv);
  return ajv.compile(JSON.parse(readFileSync(join(folder, 'schemas/sarif-2.1.0-rtm.5.json'), 'utf8')));
}

test('no format passes on a terminal escape or lets a name break a line', (t) => {
  const project = hostile(t);
  for (const format of ['text', 'gcc', 'json', 'sarif', 'github', 'gitlab', 'checkstyle'])
    t.false(report(project, format).includes('\x1b'), format);
  t.is(
    report(project, 'gcc'),
    `dir/a,b%0A::<x>&"q' {0}\\n\\x1b[31m.zsh:3:1: error: The function "f,%25::<y>&"{1}[t](u)\\n\\x1b[2J" has no doc. Describe it in a comment directly above it. [undocumented-function]\n`,
  );
  for (const format of ['text', 'markdown'])
    t.regex(project.run(['coverage', '--format', format]).stdout, /\\n\\+x1b\\?\[31m\.zsh/);
});

test('json gives the names as they are', (t) => {
  t.like(JSON.parse(report(hostile(t), 'json')), {
    version: 1,
    findings: [{ file: `dir/${FILE}`, symbol: FUNCTION }],
    summary: { files: 1, errors: 1, warnings: 0, fixed: 0 },
  });
});

test('github escapes properties and data each in their way', (t) => {
  t.is(
    report(hostile(t), 'github', { cwd: 'dir' }),
    '::error file=dir/a%2Cb%250A%3A%3A<x>&"q\' {0}%0A\\x1b[31m.zsh,line=3,col=1,endLine=3,endColumn=23,title=shdoclint (undocumented-function)' +
      '::The function "f,%2525::<y>&"{1}[t](u)%0A\\x1b[2J" has no doc. Describe it in a comment directly above it.\n',
  );
});

test('checkstyle is XML with the names as text', (t) => {
  t.is(
    report(hostile(t), 'checkstyle'),
    `<?xml version="1.0" encoding="UTF-8"?>
<checkstyle version="4.3">
  <file name="dir/a,b%0A::&lt;x&gt;&amp;&quot;q&#39; {0}&#10;\\x1b[31m.zsh">
    <error line="3" column="1" severity="error" message="The function &quot;f,%25::&lt;y&gt;&amp;&quot;{1}[t](u)&#10;\\x1b[2J&quot; has no doc. Describe it in a comment directly above it." source="shdoclint.undocumented-function"/>
  </file>
</checkstyle>
`,
  );
});

test('gitlab fingerprints are unique, and outlive moved lines', (t) => {
  t.like(JSON.parse(report(hostile(t), 'gitlab')), [
    { check_name: 'undocumented-function', severity: 'major', location: { path: `dir/${FILE}`, lines: { begin: 3 } } },
  ]);
  const script = `${UNDOCUMENTED}greet() { :; }\n`;
  const project = new Project(t, { 'a.sh': script, 'b.sh': script });
  const fingerprints = () => JSON.parse(report(project, 'gitlab')).map((issue) => issue.fingerprint);
  const before = fingerprints();
  t.is(new Set(before).size, 4);
  project.write({ 'a.sh': `\n\n${script}` });
  t.deepEqual(fingerprints(), before);
});

test('SARIF fits the schema and what code scanning asks for', (t) => {
  const project = hostile(t).write({
    'dir/b.sh':
      '#!/bin/sh\n# shdoclint disable=undocumented-function\nhidden() { :; }\n# @description TODO\nlong() {\n:\n}\n',
  });
  const log = JSON.parse(report(project, 'sarif', { cwd: 'dir' }));
  const validate = sarifValidator();
  t.true(validate(log), JSON.stringify(validate.errors));
  t.false(validate({ ...log, version: '1' }));
  const [
    {
      tool: { driver },
      columnKind,
      results,
    },
  ] = log.runs;
  t.like(
    { ...log, columnKind, driver },
    { version: '2.1.0', columnKind: 'utf16CodeUnits', driver: { name: 'shdoclint' } },
  );
  t.regex(log.$schema, /sarif-2\.1\.0/);
  for (const rule of driver.rules)
    t.true(
      rule.shortDescription.text !== '' && rule.help.text !== '' && /^.{20,1024}$/.test(rule.fullDescription.text),
      rule.id,
    );
  t.deepEqual(
    results.map(({ ruleId, level }) => `${ruleId} ${level}`),
    ['undocumented-function error', 'missing-header error', 'unfinished-doc warning'],
  );
  for (const {
    ruleId,
    ruleIndex,
    locations: [
      {
        physicalLocation: { region },
      },
    ],
    partialFingerprints,
  } of results) {
    t.is(driver.rules[ruleIndex].id, ruleId);
    t.true(region.startLine === region.endLine && region.endColumn > region.startColumn);
    t.regex(partialFingerprints.primaryLocationLineHash, /^[0-9a-f]+:1$/);
  }
  t.is(results[0].locations[0].physicalLocation.artifactLocation.uri, `dir/${encodeURIComponent(FILE)}`);
  t.true(results[0].message.text.includes('{{1}}\\[t\\](u)'));
});

test('a SARIF fingerprint is that of the bytes read as UTF-8, as the upload action reads them', (t) => {
  const text = `\uFEFFgreet() { echo "é"; }\n`;
  for (const bytes of [Buffer.from(text), Buffer.from(text.slice(1), 'latin1'), Buffer.from(text, 'utf16le')]) {
    const { results } = JSON.parse(report(new Project(t, { 'a.sh': bytes }), 'sarif')).runs[0];
    t.is(results[0].partialFingerprints.primaryLocationLineHash, lineHashes(bytes.toString('utf8'), 1)[0]);
    t.not(results[0].partialFingerprints.primaryLocationLineHash, lineHashes(text.slice(1), 1)[0]);
  }
});

test("line hashes are those of GitHub's upload action", (t) => {
  t.deepEqual(lineHashes(' a\nb\n  \t\tc\n d', 4), [
    '271789c17abda88f:1',
    '54703d4cd895b18:1',
    '180aee12dab6264:1',
    'a23a3dc5e078b07b:1',
  ]);
  const text = `${'same line\r\n'.repeat(30)}${'x'.repeat(250)}\nlast é\n`;
  const stripped = `${text.replaceAll('\r', '').replaceAll(' ', '')}\uffff`;
  const direct = [0, ...[...stripped.matchAll(/\n/g)].map(({ index }) => index + 1)].map((start) =>
    stripped
      .slice(start, start + 100)
      .padEnd(100, '\0')
      .split('')
      .reduce((hash, unit) => BigInt.asUintN(64, hash * 37n + BigInt(unit.charCodeAt(0))), 0n)
      .toString(16),
  );
  t.deepEqual(
    lineHashes(text, 99),
    direct.map((hash, index) => `${hash}:${direct.slice(0, index + 1).filter((other) => other === hash).length}`),
  );
});

test('SARIF warns past what code scanning shows and accepts', (t) => {
  const withFunctions = (count) =>
    new Project(t, { 'a.sh': `# Many.\n\n${'f() { :; }\n'.repeat(count)}` }).run(['--format', 'sarif']).stderr;
  t.is(withFunctions(5000), '');
  t.regex(withFunctions(5001), /shows only 5,000/);
  t.regex(withFunctions(25_001), /rejects a run with more than 25,000/);
});

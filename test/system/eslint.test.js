import test from 'ava';
import { codeBlocks } from '../support/docs.js';
import { consumer, packTarball } from '../support/packed.js';
import { DOCUMENTED, UNDOCUMENTED } from '../support/project.js';
import { readRulePages } from '../support/rule-examples.js';

const flatConfig = (...extra) =>
  `import shdoclint from 'shdoclint/eslint';\nexport default [${['shdoclint.configs.recommended', ...extra].join(', ')}];\n`;

function eslintFindings(project, ...args) {
  const { stdout, stderr } = project.exec('npx', ['eslint', '--format', 'json', ...args]);
  if (stdout === '') throw new Error(stderr);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId, line, column, endLine, endColumn, severity, message }) => ({
      file: filePath.slice(project.folder.length + 1),
      line,
      column,
      endLine,
      endColumn,
      rule: ruleId?.replace('shdoclint/', ''),
      severity: ['', 'warning', 'error'][severity],
      message,
    })),
  );
}

// The first is the oldest that the peer range allows.
for (const version of ['9.7.0', '10']) {
  test(`ESLint ${version} gives the findings and the fixed text of the command line, on the rules' examples`, (t) => {
    const examples = readRulePages().flatMap(({ name, config, reported, accepted }) =>
      Object.entries({ reported, accepted }).flatMap(([kind, { file, script }]) => [
        [`examples/${name}/${kind}/${file}`, script],
        [`examples/${name}/${kind}/.shdoclintrc.json`, config],
      ]),
    );
    const files = {
      ...Object.fromEntries(examples),
      'examples/crlf.sh': `\uFEFF${UNDOCUMENTED.replaceAll('\n', '\r\n')}`,
    };
    const scripts = Object.keys(files).filter((name) => !name.endsWith('.json'));
    const project = consumer(t, [packTarball(t), `eslint@${version}`], {
      ...files,
      'eslint.config.mjs': flatConfig('{ ...shdoclint.configs.strict, files: ["examples/**/!(*.json)"] }'),
    });
    const cli = (...args) =>
      JSON.parse(project.run(['--preset', 'strict', '--format', 'json', ...args, ...scripts]).stdout).findings.map(
        ({ file, line, column, endLine, endColumn, rule, severity, message }) => ({
          file,
          line,
          column,
          endLine,
          endColumn,
          rule,
          severity,
          message,
        }),
      );
    const sorted = (findings) => findings.map((finding) => JSON.stringify(finding)).sort();

    t.is(new Set(cli().map(({ rule }) => rule)).size, readRulePages().length);
    t.deepEqual(sorted(eslintFindings(project, ...scripts)), sorted(cli()));
    eslintFindings(project, '--fix', ...scripts);
    const fixedByEslint = scripts.map((name) => project.read(name));
    project.write(files);
    cli('--fix');
    t.deepEqual(
      fixedByEslint,
      scripts.map((name) => project.read(name)),
    );
    t.notDeepEqual(
      fixedByEslint,
      scripts.map((name) => files[name]),
    );
  });
}

const UNUSED = '# eslint-disable-next-line shdoclint/stale-name';
const indented = (line) => `if true; then\r\n\t# Say hello.\r\n${line}\tgreet() { :; }\r\nfi\r\n`;

test("options, disable comments and the project's own config apply; --fix harms no bytes and parts no doc from its function", (t) => {
  const latin1 = Buffer.from(`# café\n${UNDOCUMENTED}`, 'latin1');
  const project = consumer(t, [packTarball(t), 'eslint@10'], {
    'eslint.config.mjs': codeBlocks('docs/editors.md', 'js')[0],
    'bin/tool': '#!/bin/sh\none() { :; }\n',
    '.shdoclintrc': 'ignore: [vendor]\nrules: { missing-header: off }\n',
    'a.sh':
      'main() { :; }\n# eslint-disable-next-line shdoclint/undocumented-function -- generated\none() { :; }\n_two() { :; }\n',
    'vendor/a.sh': UNDOCUMENTED,
    'latin1.sh': latin1,
    'unused/a.sh': DOCUMENTED.replace('\ngreet', `\n${UNUSED}\ngreet`),
    'unused/crlf.sh': indented(`\t${UNUSED}\r\n`),
  });
  const brief = (...args) =>
    eslintFindings(project, ...args).map(({ file, line, severity }) => `${file}:${line}:${severity}`);
  t.deepEqual(brief('--ignore-pattern', 'unused', '.'), ['a.sh:4:warning', 'bin/tool:2:error', 'latin1.sh:4:warning']);
  brief('--fix', 'latin1.sh');
  t.deepEqual(project.read('latin1.sh', null), latin1);
  brief('--fix', 'unused');
  t.deepEqual([project.read('unused/a.sh'), project.read('unused/crlf.sh')], [DOCUMENTED, indented('')]);
});

import test from 'ava';
import * as library from '../../dist/esm/index.js';
import { UNDOCUMENTED } from '../support/project.js';

const { defineRule, fixText, lintText } = library;

test('the exports are few', (t) => {
  t.deepEqual(Object.keys(library).sort(), ['defineRule', 'fixText', 'lintText']);
});

test('lintText gives findings as the JSON format does', (t) => {
  t.deepEqual(lintText(UNDOCUMENTED), [
    {
      line: 3,
      column: 1,
      endLine: 3,
      endColumn: 6,
      rule: 'undocumented-function',
      severity: 'error',
      symbol: 'greet',
      fixable: true,
      message: 'The function "greet" has no doc. Describe it in a comment directly above it.',
    },
  ]);
});

test('fixText returns the text, the count and what is left', (t) => {
  const { text, fixed, findings } = fixText(UNDOCUMENTED, { config: { convention: 'plain' } });
  t.is(text, '# Helpers.\n\n# TODO: describe this function.\ngreet() { echo hello; }\n');
  t.is(fixed, 1);
  t.deepEqual(
    findings.map(({ rule }) => rule),
    ['unfinished-doc'],
  );
});

test('an unsafe fix needs asking for', (t) => {
  const script = '# shelldoc-ignore\n';
  t.is(fixText(script).text, script);
  t.not(fixText(script, { unsafe: true }).text, script);
});

test('a wrong config names the key and the nearest name', (t) => {
  t.throws(() => lintText('', { config: { rules: { 'stale-nam': 'off' } } }), {
    message: /rules: unknown rule "stale-nam"\. Did you mean "stale-name"/,
  });
});

const fixingRule = (fix) => ({
  plugins: [
    {
      rules: [
        defineRule({
          name: 'demo',
          description: 'Demo.',
          check({ functions, report, text }) {
            for (const entry of functions)
              if (!text.includes(`checked ${entry.name}`))
                report({
                  at: entry,
                  message: 'Demo.',
                  fix: [{ start: entry.start, end: entry.start, text: fix(entry.name) }],
                });
          },
        }),
      ],
    },
  ],
  rules: { 'undocumented-function': 'off', 'missing-header': 'off' },
});

test('a fix that changes code is dropped, and the sound ones beside it are kept', (t) => {
  const config = fixingRule((name) => (name === 'b' ? `rm x # checked ${name}\n` : `# checked ${name}\n`));
  t.is(
    fixText('a() { :; }\nb() { :; }\nc() { :; }\n', { config }).text,
    '# checked a\na() { :; }\nb() { :; }\n# checked c\nc() { :; }\n',
  );
});

test('a comment that would end a continued command is dropped', (t) => {
  const script = 'echo \\\nb() { :; }\n';
  t.is(fixText(script, { fileName: 'x.bash', config: fixingRule((name) => `# checked ${name}\n`) }).text, script);
});

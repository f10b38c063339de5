import test from 'ava';
import { fixText, lintText } from '../../build/src/index.js';
import { codeLines, readCases } from '../support/cases.js';

const words = (text) => text.split(' ').filter(Boolean).sort();

for (const { title, script, file, config, rules, expect, fixed, after, unchanged } of readCases()) {
  test(title, (t) => {
    const options = { fileName: file, config };
    const compared = (findings) => findings.filter(({ rule }) => rules === '*' || words(rules).includes(rule));
    t.deepEqual(
      compared(lintText(script, options))
        .map(({ rule, line }) => `${rule}:${line}`)
        .sort(),
      words(expect),
    );

    const result = fixText(script, options);
    t.is(fixText(result.text, options).text, result.text, 'a second fix changes nothing');
    t.deepEqual(codeLines(result.text), codeLines(script));
    if (unchanged) t.is(result.text, script);
    if (after !== undefined)
      t.deepEqual([...new Set(compared(result.findings).map(({ rule }) => rule))].sort(), words(after));
    for (const text of fixed) t.true(result.text.includes(text), `"${text}" is in:\n${result.text}`);

    t.deepEqual(
      lintText(`\uFEFF${script.replaceAll('\n', '\r\n')}`, options),
      lintText(script, options),
      'a BOM and CRLF change no finding',
    );
    t.is(fixText(script.replaceAll('\n', '\r\n'), options).text, result.text.replaceAll('\n', '\r\n'));
  });
}

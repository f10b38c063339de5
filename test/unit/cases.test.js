import test from 'ava';
import { presetNamed } from '../../build/src/config/presets.js';
import { resolveConfig } from '../../build/src/config/resolve.js';
import { toFinding } from '../../build/src/lint/findings.js';
import { fixAll } from '../../build/src/lint/fix.js';
import { analyse } from '../../build/src/lint/lint.js';
import { codeLines, readCases } from '../support/cases.js';
import { MEMORY_ROOT, workspaceOf } from '../support/memory-repository.js';

const words = (text) => text.split(' ').filter(Boolean).sort();
const findingsOf = ({ file, problems }) => problems.map((problem) => toFinding(file, problem));

for (const { title, script, file, others, config, rules, expect, ...outcome } of readCases()) {
  test(title, (t) => {
    const target = {
      fileName: `${MEMORY_ROOT}/${file}`,
      config: resolveConfig([...[config.extends ?? []].flat().map(presetNamed), config]),
      workspace: workspaceOf({ [file]: script, ...others }),
    };
    const lint = (text) => findingsOf(analyse(text, target));
    const fix = (text) => fixAll(text, target, { unsafe: 'unsafe' in outcome }).analysis.source.saved;
    const compared = (text) => lint(text).filter(({ rule }) => rules === '*' || words(rules).includes(rule));

    const found = compared(script);
    t.deepEqual(found.map(({ rule, line }) => `${rule}:${line}`).sort(), words(expect));
    const messages = found.map(({ message }) => message).join('\n');
    for (const text of outcome.says) t.true(messages.includes(text), `"${text}" is in:\n${messages}`);

    const fixed = fix(script);
    t.is(fix(fixed), fixed, 'a second fix changes nothing');
    if (!('unsafe' in outcome)) t.deepEqual(codeLines(fixed), codeLines(script));
    if (outcome.unchanged) t.is(fixed, script);
    if (outcome.after !== undefined)
      t.deepEqual([...new Set(compared(fixed).map(({ rule }) => rule))].sort(), words(outcome.after));
    for (const text of outcome.fixed) t.true(fixed.includes(text), `"${text}" is in:\n${fixed}`);
    for (const text of outcome.absent) t.false(fixed.includes(text), `"${text}" is not in:\n${fixed}`);

    const crlf = script.replaceAll('\n', '\r\n');
    t.deepEqual(lint(`\uFEFF${crlf}`), lint(script), 'a BOM and CRLF change no finding');
    t.is(fix(crlf), fixed.replaceAll('\n', '\r\n'));
  });
}

import test from 'ava';
import fc from 'fast-check';
import { CONVENTION_NAMES } from '../../build/src/conventions/index.js';
import { fixText, lintText } from '../../build/src/index.js';
import { codeLines } from '../support/cases.js';
import { WRITTEN, bodyOf, outlines } from '../support/written-docs.js';

const optionsFor = (convention) => ({ fileName: 'lib.sh', config: { convention, tags: ['require'] } });
const ownWords = (text) => (text.match(/\bw[b-m]+q\b/g) ?? []).sort();

test('each convention has a written sample', (t) => {
  t.deepEqual(Object.keys(WRITTEN).sort(), CONVENTION_NAMES.toSorted());
});

for (const from of CONVENTION_NAMES) {
  for (const to of CONVENTION_NAMES.filter((name) => name !== from)) {
    test(`from ${from} to ${to} and back, no word is lost and the result lints clean`, (t) => {
      for (const outline of fc.sample(outlines, { seed: 12, numRuns: 25 })) {
        const written = `# Helpers.\n\n${WRITTEN[from](outline)}\nsubject() {\n${bodyOf(outline, from)}\n}\n`;
        t.deepEqual(lintText(written, optionsFor(from)), [], written);
        let text = written;
        for (const convention of [to, from]) {
          const result = fixText(text, optionsFor(convention));
          const shown = `${text}\nbecame\n\n${result.text}`;
          t.deepEqual(result.findings, [], shown);
          t.deepEqual([...new Set(ownWords(result.text))], ownWords(written), shown);
          t.deepEqual(codeLines(result.text), codeLines(written));
          text = result.text;
        }
      }
    });
  }
}

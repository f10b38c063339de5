import test from 'ava';
import { BUILT_IN_RULES } from '../../build/rules/index.js';
import { globMatcher } from '../../build/src/config/globs.js';
import { resolveConfig } from '../../build/src/config/resolve.js';
import { fixAll } from '../../build/src/lint/fix.js';
import { analyse } from '../../build/src/lint/lint.js';
import { readRulePages } from '../support/rule-examples.js';

const pages = readRulePages();

test('each rule has a folder with a page', (t) => {
  t.deepEqual(pages.map(({ name }) => name).sort(), BUILT_IN_RULES.map(({ name }) => name).sort());
});

for (const { name, page, config, reported, fixed, accepted } of pages) {
  test(`the page of ${name} is true`, (t) => {
    const rule = BUILT_IN_RULES.find((candidate) => candidate.name === name);
    const targetOf = ({ file }) => ({
      fileName: file,
      config: resolveConfig([{ rules: { [name]: 'error' } }, config]),
      matchesPath: (globs) => globMatcher(globs)(file),
    });
    const select = (problems) => problems.filter((problem) => problem.rule === rule);
    const [bad, good] = [reported, accepted].map((example) => analyse(example.script, targetOf(example)));
    t.not(select(bad.problems).length, 0);
    t.deepEqual(select(good.problems), []);

    const { analysis } = fixAll(bad.source.saved, targetOf(reported), { unsafe: rule.fix === 'unsafe', select });
    if (fixed) t.is(analysis.source.saved, fixed.script);
    t.is(
      select(analysis.problems).length === 0,
      rule.fix !== undefined,
      'exactly the rules with a fix mend their example',
    );
    for (const [option, spec] of Object.entries(rule.options ?? {}))
      t.true(page.includes(`| \`${option}\` | \`${JSON.stringify(spec.default)}\` |`));
  });
}

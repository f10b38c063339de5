import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Ajv from 'ajv';
import test from 'ava';
import { load } from 'js-yaml';
import { BUILT_IN_RULES } from '../../build/rules/index.js';
import { PRESETS } from '../../build/src/config/presets.js';
import { Validator } from '../../build/src/config/validate.js';
import { generatedFiles } from '../../scripts/generated-files.js';
import { ROOT } from '../support/project.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const fitsSchema = new Ajv({ strict: false }).compile(JSON.parse(read('schema.json')));

test('the generated files are current ("npm run generate" rewrites them)', (t) => {
  for (const [path, content] of Object.entries(generatedFiles())) t.is(read(path), content);
});

test('each preset is a valid config, and those that list rules list them all', (t) => {
  for (const [name, preset] of PRESETS) {
    const validator = new Validator(name);
    t.notThrows(() => validator.settings(validator.file(preset), BUILT_IN_RULES));
    t.true(fitsSchema(preset));
  }
  for (const name of ['recommended', 'strict'])
    t.deepEqual(
      Object.keys(PRESETS.get(name).rules),
      BUILT_IN_RULES.map((rule) => rule.name),
    );
  t.deepEqual(
    readdirSync(join(ROOT, 'presets'))
      .map((name) => name.replace('.json', ''))
      .sort(),
    [...PRESETS.keys()].sort(),
  );
});

test('the schema takes the example, and refuses what the loader refuses', (t) => {
  t.true(fitsSchema(load(read('.shdoclintrc.example'))));
  t.true(fitsSchema({ plugins: ['./mine.js'], rules: { mine: 'warn' } }));
  const wrong = [
    { rule: {} },
    { convention: 'javadoc' },
    { rules: { mine: 'warn' } },
    { rules: { 'stale-name': 'on' } },
    { rules: { 'undocumented-function': ['error', { nested: 1 }] } },
  ];
  t.deepEqual(
    wrong.filter((config) => fitsSchema(config)),
    [],
  );
});

test("the Maven plugin has the package's version", (t) => {
  t.regex(
    read('integrations/maven/pom.xml'),
    new RegExp(`maven-plugin</artifactId>\\s*<version>${JSON.parse(read('package.json')).version}<`),
  );
});

test('every relative link in the docs leads to a file', (t) => {
  const pages = [
    'README.md',
    'CONTRIBUTING.md',
    ...readdirSync(join(ROOT, 'docs'))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  t.true(links.length > 30);
  t.deepEqual(
    links.filter((path) => !existsSync(join(ROOT, path))),
    [],
  );
});

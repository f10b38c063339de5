import test from 'ava';
import fc from 'fast-check';
import { resolveConfig } from '../../build/src/config/resolve.js';
import { analyse } from '../../build/src/lint/lint.js';
import { Sketch } from '../../build/src/text/sketch.js';
import { ScriptTexts } from '../../build/src/workspace/script-texts.js';
import { MEMORY_ROOT, workspaceOf } from '../support/memory-repository.js';

const at = (name) => `${MEMORY_ROOT}/${name}`;

/** The paths that are given to one of a repository's readers from now on. */
function watch(repository, reader) {
  const [paths, read] = [[], repository[reader]];
  repository[reader] = (path) => {
    paths.push(path);
    return read(path);
  };
  return paths;
}

const lint = (workspace, name, text, settings = {}) =>
  analyse(text, { fileName: at(name), config: resolveConfig([settings]), workspace });

test('a sketch never rules out a part of its text', (t) => {
  const part = fc.string({ unit: 'binary' });
  const property = fc.property(part, part, part, (a, b, c) => new Sketch(a + b + c).mayHold(b));
  t.false(fc.check(property, { seed: 20, numRuns: 400 }).failed);
});

test('scripts beyond the room for texts are read again only for a word that they may hold', (t) => {
  const files = { 'a.sh': 'fire_kiln\n', 'b.sh': 'stack_shelves\n', 'c.sh': 'fire_kiln twice\n', 'd.md': 'fire_kiln' };
  const { repository } = workspaceOf(files);
  const texts = new ScriptTexts(repository, files['a.sh'].length);
  const holders = (word) => Object.keys(files).filter((name) => texts.holds(at(name), word));
  t.deepEqual(holders('shelves'), ['b.sh']);
  const read = watch(repository, 'readScript');
  t.deepEqual(holders('fire_kiln'), ['a.sh', 'c.sh']);
  t.deepEqual(read, [at('c.sh')]);
  t.is(texts.get(at('b.sh')), files['b.sh']);
});

test('a file is no script because another script has sourced it', (t) => {
  const workspace = workspaceOf({ settings: 'GLAZE=blue\n' });
  t.truthy(workspace.file(at('settings')));
  t.is(workspace.script(at('settings')), undefined);
});

test('a parsed file is linted as it is, only where text and settings are the same', (t) => {
  const text = '# Kilns.\n\n# Fires it.\nfire() { :; }\n';
  const isReused = (linted, settings) => {
    const workspace = workspaceOf({ 'a.sh': text });
    const parsed = workspace.file(at('a.sh'));
    const { file } = lint(workspace, 'a.sh', linted, settings);
    t.not(workspace.file(at('a.sh')), file);
    return file === parsed;
  };
  t.true(isReused(text));
  t.false(isReused(`${text}fire\n`));
  t.false(isReused(text, { convention: 'google' }));
  t.false(isReused(text, { tags: ['glaze'] }));
});

test("a script's peers are parsed only if they may define its functions too", (t) => {
  const outcomeAmong = (namesOf) => {
    const script = (kind) =>
      `# A plug-in.\n\n${namesOf(kind)
        .map((name) => `${name}() { use ${kind}; }\n\n`)
        .join('')}`;
    const kinds = ['kiln', 'oven', 'forge', 'stove'];
    const workspace = workspaceOf(Object.fromEntries(kinds.map((kind) => [`${kind}.sh`, script(kind)])));
    const parsed = watch(workspace.repository, 'read');
    const { problems } = lint(workspace, 'kiln.sh', script('kiln'));
    return { parsed: parsed.filter((path) => String(path).endsWith('.sh')).length, findings: problems.length };
  };
  t.deepEqual(
    outcomeAmong((kind) => [`heat_${kind}`, `function ${kind}Cool`]),
    { parsed: 4, findings: 0 },
  );
  t.deepEqual(
    outcomeAmong((kind) => [`heat${kind}`, `cool${kind}`]),
    { parsed: 0, findings: 2 },
  );
});

const SMALL_AMONG_LONGER = `# Press.\n\nsqueeze() { crush; }\n${'step\n'.repeat(12)}`;

test('the calls of a small function are sought in the nearest scripts only', (t) => {
  const others = Object.fromEntries(
    Array.from({ length: 900 }, (_, index) => [`part${100 + index}/a${index}.sh`, 'ls\n']),
  );
  const name = 'part500/press.sh';
  const lintWith = (caller) => {
    const workspace = workspaceOf({ ...others, [name]: SMALL_AMONG_LONGER, [caller]: 'squeeze\n' });
    const read = watch(workspace.repository, 'readScript');
    return { problems: lint(workspace, name, SMALL_AMONG_LONGER).problems.length, read: read.length };
  };
  t.is(lintWith('part600/use.sh').problems, 0);
  t.deepEqual(lintWith('part999/use.sh'), { problems: 1, read: 300 });
});

test('files that are no scripts do not crowd out a caller', (t) => {
  const others = Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`part${index}/Makefile`, 'all:\n']));
  const workspace = workspaceOf({ ...others, 'bin/press.sh': SMALL_AMONG_LONGER, 'use.sh': 'squeeze\n' });
  t.deepEqual(lint(workspace, 'bin/press.sh', SMALL_AMONG_LONGER).problems, []);
});

test('a small function that its own script calls makes no one list the repository', (t) => {
  const text = `${SMALL_AMONG_LONGER}squeeze\n`;
  const workspace = workspaceOf({ 'bin/press.sh': text });
  const listings = watch(workspace.repository, 'paths');
  t.deepEqual(lint(workspace, 'bin/press.sh', text).problems, []);
  t.deepEqual(listings, []);
});

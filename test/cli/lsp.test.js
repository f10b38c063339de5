import test from 'ava';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { at, startServer } from '../support/lsp-client.js';
import { DOCUMENTED, UNDOCUMENTED } from '../support/project.js';

async function open(t, text, files, capabilities) {
  const editor = await startServer(t, files, capabilities);
  return { ...editor, script: editor.open('a.sh', text) };
}

const onLine = (line, only) => ({
  range: { start: { line, character: 0 }, end: { line, character: 0 } },
  context: { diagnostics: [], only },
});
const codes = (diagnostics) => diagnostics.map(({ code }) => code);
const edited = (text, { changes }) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), Object.values(changes)[0]);
const applied = (text, action) => edited(text, action.edit);

test('diagnostics follow the typing, through a half-typed script', async (t) => {
  const { script } = await open(t, UNDOCUMENTED);
  t.like(await script.diagnostics(), [
    {
      code: 'undocumented-function',
      source: 'shdoclint',
      severity: 1,
      range: { start: { line: 2, character: 0 }, end: { line: 2, character: 5 } },
    },
  ]);
  t.deepEqual(await script.edit({ range: onLine(2).range, text: '# Say hello.\n' }), []);
  t.deepEqual(codes(await script.edit({ text: `${DOCUMENTED}half() { echo "` })), ['syntax-error']);
  t.regex((await script.edit({ text: '('.repeat(500) }))[0].message, /limit of 200 levels/);
  t.deepEqual(await script.edit({ text: DOCUMENTED }), []);
});

test('code actions fix one finding, disable its rule, or fix all', async (t) => {
  const text = '#!/bin/sh\r\none() { :; }\r\ntwo() { :; }\r\n';
  const { script } = await open(t, text);
  const [fix, disable, fixAll] = await script.ask('codeAction', onLine(2));
  t.is(applied(text, fix), text.replace('two', '# @description TODO\r\n# @noargs\r\ntwo'));
  t.is(applied(text, disable), text.replace('two', '# shdoclint disable=undocumented-function\r\ntwo'));
  t.deepEqual(
    (await script.ask('codeAction', onLine(2, ['source.fixAll']))).map(({ kind }) => kind),
    ['source.fixAll.shdoclint'],
  );
  t.deepEqual(codes(await script.edit({ text: applied(text, fixAll) })), [
    'unfinished-doc',
    'unfinished-doc',
    'unfinished-doc',
  ]);
});

test('a directive never goes into a heredoc', async (t) => {
  const text = '# Help.\n\n# Print the usage.\nusage() {\n  cat <<E\nRun `make` first.\nE\n}\n';
  const actions = await (await open(t, text)).script.ask('codeAction', onLine(5, ['quickfix']));
  t.deepEqual(
    actions.map(({ title }) => title),
    ['Fix help-side-effect (unsafe)', 'Disable help-side-effect here'],
  );
  t.is(applied(text, actions[1]), text.replace('  cat', '  # shdoclint disable=help-side-effect\n  cat'));
});

for (const [name, text] of [
  ['a lone CR inside a string', '# Helpers.\n\necho "a\rb"\ngreet() { :; }\n'],
  ['CR for line ends', '# Helpers.\r\recho "a\rb"\rgreet() { :; }\r'],
]) {
  test(`with ${name}, positions count it as a line end, and fixes give what --fix gives`, async (t) => {
    const { script, project } = await open(t, text, { 'a.sh': text });
    t.like(await script.diagnostics(), [{ range: { start: { line: 4, character: 0 } } }]);
    const [fix, , fixAll] = await script.ask('codeAction', onLine(4));
    t.like(await script.ask('definition', at(4, 2)), { range: { start: { line: 4, character: 0 } } });
    project.run(['--fix']);
    t.not(project.read('a.sh'), text);
    t.deepEqual([applied(text, fix), applied(text, fixAll)], [project.read('a.sh'), project.read('a.sh')]);
  });
}

test("tags and their values are completed, by the block's convention", async (t) => {
  const { script } = await open(
    t,
    '# Head.\n\n# @description A.\n# @ex\n# @arg \na() { echo "$2"; }\n\n## @audience p\nb() { :; }\n#@ \n',
    { '.shdoclintrc': 'tags: [mine]' },
  );
  const labels = async (position) => (await script.ask('completion', position)).map(({ label }) => label);
  const tags = await labels(at(3, 5));
  t.true(tags.includes('@exitcode') && tags.includes('@mine') && !tags.includes('@audience'));
  t.deepEqual(await labels(at(4, 7)), ['$2', '$@']);
  t.deepEqual(await labels(at(7, 14)), ['public', 'private']);
  t.true((await labels(at(9, 3))).includes('Usage:'));
  t.deepEqual(await labels(at(5, 13)), []);
});

const NESTED = '# Outer *one*.\n# More.\nouter() {\n  inner() { :; }\n}\nouter\n';

test('symbols nest, and docs and bodies fold', async (t) => {
  const { script } = await open(t, NESTED);
  t.like(await script.ask('documentSymbol'), [
    { name: 'outer', detail: 'Outer *one*.', children: [{ name: 'inner' }] },
  ]);
  t.deepEqual(await script.ask('foldingRange'), [
    { startLine: 0, endLine: 1, kind: 'comment' },
    { startLine: 2, endLine: 4 },
  ]);
});

test('a client without capabilities gets plain text, flat symbols and commands', async (t) => {
  const { script, connection } = await open(t, NESTED, {}, {});
  t.deepEqual((await script.ask('hover', at(5, 0))).contents, {
    kind: 'plaintext',
    value: 'outer()\n\nOuter *one*.\nMore.',
  });
  t.like(await script.ask('documentSymbol'), [
    { name: 'outer', location: { uri: script.uri } },
    { name: 'inner', containerName: 'outer' },
  ]);
  await script.edit({ text: UNDOCUMENTED });
  const [command] = await script.ask('codeAction', onLine(2));
  let result;
  connection.onRequest('workspace/applyEdit', ({ edit }) => ({
    applied: Boolean((result = edited(UNDOCUMENTED, edit))),
  }));
  await connection.sendRequest('workspace/executeCommand', command);
  t.regex(result, /# @description TODO\n[^]*greet/);
  await script.edit({ text: `\n${UNDOCUMENTED}` });
  await t.throwsAsync(connection.sendRequest('workspace/executeCommand', command), { message: /has changed/ });
});

test("an untitled buffer has the config and the functions of the editor's folder", async (t) => {
  const editor = await startServer(t, {
    '.shdoclintrc': 'rules: { undocumented-function: warn }',
    'lib.sh': DOCUMENTED,
  });
  const script = editor.open('untitled:Untitled-1', '# Mine.\n\nown() { greet; }\nown\n');
  t.like(await script.diagnostics(), [{ code: 'undocumented-function', severity: 2 }]);
  t.deepEqual(editor.places(await script.ask('definition', at(2, 9))), ['lib.sh:4:1']);
  t.is((await script.ask('definition', at(3, 0))).uri, 'untitled:Untitled-1');
});

test('an ignored file has no findings, but can be navigated', async (t) => {
  const { script, places } = await open(t, `${UNDOCUMENTED}greet\n`, { '.shdoclintrc': 'ignore: [a.sh]' });
  t.deepEqual(await script.diagnostics(), []);
  t.deepEqual(places(await script.ask('definition', at(3, 0))), ['a.sh:3:1']);
});

test("a file that the config's include names is linted in its shell, whatever the editor takes it for", async (t) => {
  const text = '# Helpers.\n\none two() { :; }\n';
  const { open } = await startServer(t, { '.shdoclintrc': 'include: { zsh: ["functions/*"] }' });
  t.deepEqual(await open('notes/a', text, 'plaintext').diagnostics(), []);
  t.like(await open('functions/a', text, 'plaintext').diagnostics(), [
    { code: 'undocumented-function', range: { start: { line: 2, character: 0 } } },
  ]);
});

test('a changed config is picked up, and a broken one is reported', async (t) => {
  const { project, script } = await open(t, UNDOCUMENTED, {
    'shdoclint.config.mjs': 'console.log("noise"); export default {};',
  });
  t.is((await script.diagnostics())[0].severity, 1);
  project.write({ 'shdoclint.config.mjs': 'export default { rule: {} };' });
  t.is((await script.diagnostics(([first]) => first.message.includes('unknown key "rule"'))).length, 1);
  project.write({ 'shdoclint.config.mjs': 'export default { rules: { "undocumented-function": "warn" } };' });
  t.deepEqual(codes(await script.diagnostics(([first]) => first.severity === 2)), ['undocumented-function']);
});

test('findings follow a sourced file, on disk and in a buffer', async (t) => {
  const parser = (option) =>
    `# Options.\n\n# Read them.\nparse() { case $1 in ${option}) on=1 ;; *) exit 2 ;; esac; }\n`;
  const tool = '#!/bin/sh\n# Do it.\n#\n# Usage: a.sh [-a]\n\n. "${0%/*}/lib/parse.sh"\nparse "$@"\n';
  const { project, script, open: openOther } = await open(t, tool, { 'lib/parse.sh': parser('-a') });
  const isStale = (found) => codes(found).includes('stale-option');
  t.false(isStale(await script.diagnostics()));
  project.write({ 'lib/parse.sh': parser('-b') });
  t.true(isStale(await script.diagnostics(isStale)));
  const library = openOther('lib/parse.sh', parser('-a'));
  t.false(isStale(await script.diagnostics((found) => !isStale(found))));
  library.close();
  t.true(isStale(await script.diagnostics(isStale)));
});

test('after a shutdown, a request is refused, and the server exits 0', async (t) => {
  const { connection, server, script } = await open(t, DOCUMENTED);
  const closed = new Promise((resolve) => server.on('close', resolve));
  await connection.sendRequest('shutdown');
  await t.throwsAsync(script.ask('hover', at(3, 0)), { code: -32600 });
  await connection.sendNotification('exit');
  t.is(await closed, 0);
});

import { pathToFileURL } from 'node:url';
import test from 'ava';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { DOCUMENTED, Project, UNDOCUMENTED } from '../support/project.js';

/** A protocol client with one open script. */
async function open(t, text, files = {}) {
  const project = new Project(t, files).initGit();
  const server = project.start(['lsp', '--stdio']);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  t.teardown(() => server.kill());
  const uri = pathToFileURL(project.path('a.sh')).href;
  let [version, notify] = [1, undefined];
  const diagnostics = () => new Promise((resolve) => (notify = resolve));
  connection.onNotification('textDocument/publishDiagnostics', (params) => notify(params.diagnostics));
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  await connection.sendNotification('initialized', {});
  const first = diagnostics();
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'shellscript', version, text },
  });
  return {
    project,
    server,
    connection,
    uri,
    diagnostics,
    first: await first,
    ask: (method, params) => connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params }),
    edit(change) {
      const next = diagnostics();
      connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version: ++version },
        contentChanges: [change],
      });
      return next;
    },
  };
}

const at = (line, character) => ({ position: { line, character } });
const onLine = (line, only) => ({
  range: { start: { line, character: 0 }, end: { line, character: 0 } },
  context: { diagnostics: [], only },
});
const codes = (diagnostics) => diagnostics.map(({ code }) => code);
const applied = (text, action) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), Object.values(action.edit.changes)[0]);

test('diagnostics follow the typing, through a half-typed script', async (t) => {
  const { first, edit } = await open(t, UNDOCUMENTED);
  t.like(first, [
    {
      code: 'undocumented-function',
      source: 'shdoclint',
      severity: 1,
      range: { start: { line: 2, character: 0 }, end: { line: 2, character: 5 } },
    },
  ]);
  t.deepEqual(await edit({ range: onLine(2).range, text: '# Say hello.\n' }), []);
  t.deepEqual(codes(await edit({ text: `${DOCUMENTED}half() { echo "` })), ['syntax-error']);
  t.regex((await edit({ text: '('.repeat(500) }))[0].message, /limit of 200 levels/);
  t.deepEqual(await edit({ text: DOCUMENTED }), []);
});

test('code actions fix one finding, disable its rule, or fix all', async (t) => {
  const text = '#!/bin/sh\r\none() { :; }\r\ntwo() { :; }\r\n';
  const { ask, edit } = await open(t, text);
  const [fix, disable, fixAll] = await ask('codeAction', onLine(2));
  t.is(applied(text, fix), text.replace('two', '# @description TODO\r\n# @noargs\r\ntwo'));
  t.is(applied(text, disable), text.replace('two', '# shdoclint disable=undocumented-function\r\ntwo'));
  t.deepEqual(
    (await ask('codeAction', onLine(2, ['source.fixAll']))).map(({ kind }) => kind),
    ['source.fixAll.shdoclint'],
  );
  t.deepEqual(codes(await edit({ text: applied(text, fixAll) })), [
    'unfinished-doc',
    'unfinished-doc',
    'unfinished-doc',
  ]);
});

test('a directive never goes into a heredoc', async (t) => {
  const text = '# Help.\n\n# Print the usage.\nusage() {\n  cat <<E\nRun `make` first.\nE\n}\n';
  const actions = await (await open(t, text)).ask('codeAction', onLine(5, ['quickfix']));
  t.deepEqual(
    actions.map(({ title }) => title),
    ['Fix help-side-effect (unsafe)', 'Disable help-side-effect here'],
  );
  t.is(applied(text, actions[1]), text.replace('  cat', '  # shdoclint disable=help-side-effect\n  cat'));
});

test("tags and their values are completed, by the block's convention", async (t) => {
  const { ask } = await open(
    t,
    '# Head.\n\n# @description A.\n# @ex\n# @arg \na() { echo "$2"; }\n\n## @audience p\nb() { :; }\n#@ \n',
    { '.shdoclintrc': 'tags: [mine]' },
  );
  const labels = async (position) => (await ask('completion', position)).map(({ label }) => label);
  const tags = await labels(at(3, 5));
  t.true(tags.includes('@exitcode') && tags.includes('@mine') && !tags.includes('@audience'));
  t.deepEqual(await labels(at(4, 7)), ['$2', '$@']);
  t.deepEqual(await labels(at(7, 14)), ['public', 'private']);
  t.true((await labels(at(9, 3))).includes('Usage:'));
  t.deepEqual(await labels(at(5, 8)), []);
});

test("hover shows a call's doc, and @see leads to the definition, also in a sourced file", async (t) => {
  const text =
    '# Head.\n\n. "$(dirname "$0")/lib.sh"\n# @description Run <b>.\n# @arg $1 string What.\n# @see greet()\nrun() { greet "$1"; }\nrun it\n';
  const { ask, project } = await open(t, text, { 'lib.sh': DOCUMENTED });
  t.is(
    (await ask('hover', at(7, 1))).contents.value,
    '```bash\nrun()\n```\n\nRun &lt;b>.\n\n**Arguments**\n\n- `$1` (string): What.\n\n**See also**\n\n- greet()\n',
  );
  t.regex((await ask('hover', at(6, 10))).contents.value, /Say hello\./);
  t.like(await ask('definition', at(5, 9)), {
    uri: pathToFileURL(project.path('lib.sh')).href,
    range: { start: { line: 3, character: 0 } },
  });
  t.is(await ask('hover', at(0, 3)), null);
});

test('symbols nest, and docs and bodies fold', async (t) => {
  const { ask } = await open(t, '# Outer.\n# More.\nouter() {\n  inner() { :; }\n}\n');
  t.like(await ask('documentSymbol'), [{ name: 'outer', detail: 'Outer.', children: [{ name: 'inner' }] }]);
  t.deepEqual(await ask('foldingRange'), [
    { startLine: 0, endLine: 1, kind: 'comment' },
    { startLine: 2, endLine: 4 },
  ]);
});

test('a changed config is picked up, and a broken one is reported', async (t) => {
  const { project, diagnostics, first } = await open(t, UNDOCUMENTED, {
    'shdoclint.config.mjs': 'console.log("noise"); export default {};',
  });
  const after = (content) => {
    const next = diagnostics();
    project.write({ 'shdoclint.config.mjs': content });
    return next;
  };
  t.is(first[0].severity, 1);
  t.regex((await after('export default { rule: {} };'))[0].message, /unknown key "rule"/);
  t.is((await after('export default { rules: { "undocumented-function": "warn" } };'))[0].severity, 2);
});

test('the server exits 0 after a shutdown', async (t) => {
  const { connection, server } = await open(t, DOCUMENTED);
  const closed = new Promise((resolve) => server.on('close', resolve));
  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
  t.is(await closed, 0);
});

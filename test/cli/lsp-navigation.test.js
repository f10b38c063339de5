import test from 'ava';
import { DISPATCHED, PLUGGED } from '../support/layouts.js';
import { at, atWord, startServer } from '../support/lsp-client.js';

const MAIN = `#!/bin/bash
# Deliver.
#
# Environment:
#   ROUTE  Which streets to take.

# shellcheck source=lib/post.sh
. "$ROOT/a.sh"
RETRIES=5

# @description Run <b>.
# @arg $1 string What.
# @see stamp()
deliver() {
  local count=1
  stamp "$1" "$RETRIES" "\${ROUTE}" $((count + 1)) "$POSTMARK" "$depot"
}
trap deliver EXIT
echo "$count"
`;
const FILES = {
  'bin/main': MAIN,
  'lib/post.sh': `# The post.

#@ Variable: yes
#@ How often to ring.
RETRIES=3

# Where the van starts.
depot=north

# @description Stamp a letter.
# @set POSTMARK string The date on it.
stamp() { POSTMARK=$(date); }
`,
  'bin/other': '#!/bin/sh\nstamp() { :; }\nstamp\ndepot=south\n',
  'bin/third': '#!/bin/sh\n. ../lib/post.sh\nstamp "$depot"\n',
};

async function openMain(t) {
  const editor = await startServer(t, FILES);
  const script = editor.open('bin/main');
  const ask = (method, word, params) => script.ask(method, { ...atWord(MAIN, word), ...params });
  return { ...editor, script, ask };
}

test('hover shows the doc of a function, also from a file that is not open', async (t) => {
  const { ask, script } = await openMain(t);
  t.is(
    (await ask('hover', 'deliver EXIT')).contents.value,
    '```bash\ndeliver()\n```\n\nRun &lt;b>.\n\n**Arguments**\n\n- `$1` (string): What.\n\n**See also**\n\n- stamp()\n',
  );
  t.regex((await ask('hover', 'stamp "')).contents.value, /Stamp a letter\.[^]*From `lib\/post\.sh`/);
  t.is(await script.ask('hover', at(1, 3)), null);
});

test('a variable has a hover and a definition, wherever it is documented', async (t) => {
  const { ask, places } = await openMain(t);
  for (const [word, doc, place] of [
    ['$RETRIES', 'How often to ring.', 'lib/post.sh:5:1'],
    ['RETRIES=5', 'How often to ring.', 'lib/post.sh:5:1'],
    ['${ROUTE}', 'Which streets to take.', 'bin/main:5:5'],
    ['$POSTMARK', 'The date on it.', 'lib/post.sh:12:11'],
    ['$depot', 'Where the van starts.', 'lib/post.sh:8:1'],
  ]) {
    t.true((await ask('hover', word)).contents.value.includes(doc), word);
    t.deepEqual(places(await ask('definition', word)), [place]);
  }
  t.deepEqual(places(await ask('definition', 'count + 1')), ['bin/main:15:9']);
  t.is(await ask('definition', '$count'), null);
});

test('a @see, a call and a sourced path lead to the other file, as its buffer has it', async (t) => {
  const { ask, places, open, project } = await openMain(t);
  t.deepEqual(places(await ask('definition', 'stamp()')), ['lib/post.sh:12:1']);
  t.deepEqual(places(await ask('definition', '/a.sh')), ['lib/post.sh:1:1']);
  project.write({ 'lib/post.sh': `\n${FILES['lib/post.sh']}` });
  t.deepEqual(places(await ask('definition', 'stamp "')), ['lib/post.sh:13:1']);
  open('lib/post.sh', 'stamp() { :; }\n');
  t.deepEqual(places(await ask('definition', 'stamp "')), ['lib/post.sh:1:1']);
});

test('references cross files, and leave out namesakes', async (t) => {
  const { ask, places } = await openMain(t);
  const references = async (word, includeDeclaration) =>
    places(await ask('references', word, { context: { includeDeclaration } })).sort();
  t.deepEqual(await references('stamp "', false), ['bin/main:13:8', 'bin/main:16:3', 'bin/third:3:1']);
  t.true((await references('stamp "', true)).includes('lib/post.sh:12:1'));
  t.deepEqual(await references('$depot', true), ['bin/main:16:65', 'bin/third:3:9', 'lib/post.sh:8:1']);
  t.deepEqual(await references('count=1', true), ['bin/main:15:9', 'bin/main:16:39']);
  t.deepEqual(await references('/a.sh', false), ['bin/main:8:3', 'bin/third:2:3']);
});

test('workspace symbols come from every script, open or not, and follow changes', async (t) => {
  const { connection, places, project } = await startServer(t, FILES);
  const find = async (query) =>
    (await connection.sendRequest('workspace/symbol', { query })).map(
      ({ name, location }) => `${name} ${places(location)}`,
    );
  t.deepEqual(await find('stmp'), ['stamp bin/other:2:1', 'stamp lib/post.sh:12:1']);
  t.deepEqual(await find('retr'), ['RETRIES lib/post.sh:5:1']);
  project.write({ 'bin/other': '#!/bin/sh\n', 'new.sh': 'restamp() { :; }\n' });
  t.deepEqual(await find('stamp'), ['stamp lib/post.sh:12:1', 'restamp new.sh:1:1']);
});

test('function names are completed with their docs, where a command can stand', async (t) => {
  const { script } = await openMain(t);
  const complete = async (line) => {
    const [before, after = ''] = line.split('^');
    script.edit({ text: `${MAIN}${before}${after}\n` });
    const result = await script.ask('completion', at(MAIN.split('\n').length - 1, before.length));
    return result.items ?? result;
  };
  t.like(await complete('sta'), [
    { label: 'stamp', detail: 'Stamp a letter.', textEdit: { newText: 'stamp', range: { start: { character: 0 } } } },
  ]);
  t.regex((await complete('x=$(sta^)'))[0].documentation.value, /POSTMARK/);
  t.deepEqual(
    (await complete('true && ')).map(({ label }) => label),
    ['deliver', 'stamp'],
  );
  for (const line of ['echo sta', '# sta', 'echo "a; sta^"', 'echo $sta']) t.deepEqual(await complete(line), [], line);
});

test("a subcommand's script, a hook's host and a plug-in's host are found without a source line", async (t) => {
  const files = { ...DISPATCHED, ...PLUGGED };
  const { open, places } = await startServer(t, files);
  const [use, hook, plugin] = ['libexec/shed-use', 'shed.d/use/log.bash', 'shell/plugins.d/roof.sh'].map((name) =>
    open(name),
  );
  t.regex(
    (await use.ask('hover', atWord(files['libexec/shed-use'], 'shed-which'))).contents.value,
    /where a tool hangs[^]*shed which \[--all\]/,
  );
  t.deepEqual(places(await hook.ask('definition', at(0, 0))), ['libexec/shed-use:6:1']);
  const { items } = await plugin.ask('completion', atWord(files['shell/plugins.d/roof.sh'], 'add_verdict', 5));
  t.like(items, [{ label: 'add_verdict', detail: 'Add a line to the report' }]);
});

test("the files that a config's include names are part of the workspace", async (t) => {
  const files = {
    '.shdoclintrc': 'include: { bash: ["*.eclass"] }',
    'a.eclass': 'unpack_all() { :; }\n',
    'b.sh': 'unpack_all\n',
  };
  const { open, places, connection } = await startServer(t, files);
  t.deepEqual(places(await open('b.sh').ask('definition', at(0, 0))), ['a.eclass:1:1']);
  t.like(await connection.sendRequest('workspace/symbol', { query: 'unpack' }), [{ name: 'unpack_all' }]);
});

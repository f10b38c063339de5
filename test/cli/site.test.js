import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { basename } from 'node:path';
import test from 'ava';
import { Project, assertRefused } from '../support/project.js';
import { LIBRARY } from '../support/reference-scripts.js';

const README = `# Pages, fetched

<p align="center" onclick="window.ran = 1"><img src="logo.svg" alt="Logo"></p>
<script>window.ran = 1</script>

See [the tool](bin/tool), [the terms](LICENSE), [nothing](gone.md) and <a href="java&#115;cript:window.ran = 1">this</a>.
![Not ours](outside.svg)

## Set up
`;

function site(t, flags = [], files = {}) {
  const project = new Project(t, {
    ...LIBRARY,
    'README.md': README,
    LICENSE: 'Terms.\n',
    'logo.svg': '<svg/>',
    ...files,
  }).initGit();
  symlinkSync(new Project(t, { 'a.svg': 'secret' }).path('a.svg'), project.path('outside.svg'));
  t.like(project.run(['generate', '--format', 'html', '--output', 'site/', ...flags]), { status: 0, stderr: '' });
  return project;
}

test("the site has the repository's name, from its remote if it has one, or the given title", (t) => {
  const project = new Project(t, LIBRARY).initGit();
  const title = (...flags) => project.run(['generate', ...flags]).stdout.split('\n', 1)[0];
  t.is(title(), `# ${basename(project.folder)}`);
  project.git('remote', 'add', 'origin', 'git@example.org:team/fetcher.git');
  t.deepEqual([title(), title('lib'), title('--title', 'A <b>')], ['# fetcher', '# fetcher', '# A &lt;b>']);
});

test('the README is the landing page, with its links and pictures, and without its scripts', (t) => {
  const [main] = /<main[^]*<\/main>/.exec(site(t).read('site/index.html'));
  for (const part of [
    '<h1 id="pages-fetched">Pages, fetched</h1>',
    '<p align="center"><img src="data:image/svg+xml;base64,PHN2Zy8+" alt="Logo"></p>',
    '&lt;script&gt;',
    '<a href="bin/tool.html">the tool</a>, <a href="../LICENSE">the terms</a>, <a>nothing</a> and <a>this</a>',
    '<img alt="Not ours">',
    '<h2 id="set-up">',
  ])
    t.true(main.includes(part), `${part}\n${main}`);
});

test('commands stand apart from libraries, and every function is in the index', (t) => {
  const project = site(t);
  t.regex(project.read('site/all-scripts.html'), /<nav[^]*Commands[^]*>tool<[^]*Libraries[^]*>net\.sh<[^]*<\/nav>/);
  t.deepEqual(
    [...project.read('site/all-functions.html').matchAll(/<tr><td><a[^>]*><code>(.*?)</g)].map(([, name]) => name),
    ['..', 'again', 'net::fetch', 'netfetch', 'retry', 'tick'],
  );
});

test('each entry links to its line of the highlighted source, or to the source URL', (t) => {
  const project = site(t);
  t.true(project.read('site/lib/net.sh.html').includes('href="net.sh.src.html#L31"'));
  t.regex(
    project.read('site/lib/net.sh.src.html'),
    /id="L31">.*?<span class="command">net::fetch<\/span>.*<span class="variable">\$1/,
  );
  project.run([
    'generate',
    '--format',
    'html',
    '--output',
    'site/',
    '--source-url',
    'https://example.org/{path}#L{line}',
  ]);
  t.regex(
    project.read('site/lib/net.sh.html'),
    /"https:\/\/example\.org\/lib\/net\.sh">[^]*"https:\/\/example\.org\/lib\/net\.sh#L31"/,
  );
  t.true(project.read('site/index.html').includes('"https://example.org/LICENSE"'));
  t.false(existsSync(project.path('site/lib/net.sh.src.html')));
  t.false(existsSync(site(t, ['--no-code']).path('site/lib/net.sh.src.html')));
});

test('scripts and folders are shown by their own names', (t) => {
  const script = '#!/bin/sh\n# Tell.\n\ntrue\n';
  const project = new Project(t, { 't---version': script, 't-version': script, '_lib/a b': script, 'lib/a-b': script });
  project.run(['generate', '--format', 'html', '--output', 'site/']);
  const [sidebar] = /<nav[^]*<\/nav>/.exec(project.read('site/index.html'));
  t.deepEqual(
    sidebar
      .replace(/<[^>]*>/g, '\n')
      .trim()
      .split(/\n+/),
    ['Overview', 'Commands', 't---version', 't-version', '_lib/', 'a b', 'lib/', 'a-b'],
  );
  project.run(['generate', '--format', 'man', '--output', 'man/']);
  t.deepEqual(
    readdirSync(project.path('man'), { recursive: true })
      .filter((name) => name.endsWith('.1'))
      .sort(),
    ['_lib/a_b.1', 'lib/a-b.1', 't---version.1', 't-version.1'],
  );
  t.regex(project.read('man/_lib/a_b.1'), /^a_b \\- Tell\.$/m);
});

test('a preamble in HTML is rendered if it is Markdown, kept if it is HTML, and else text', (t) => {
  const project = new Project(t, {
    ...LIBRARY,
    'a.md': '# Title\n',
    'a.html': '<!-- Ours -->\n',
    'a.txt': 'By <me@example.org>\n',
  });
  const withPreamble = (name) => project.run(['generate', '--format', 'html', '--preamble', name]).stdout;
  t.true(withPreamble('a.md').includes('>Title</h1>'));
  t.true(withPreamble('a.html').includes('\n<!-- Ours -->\n'));
  t.true(withPreamble('a.txt').includes('By &lt;me@example.org&gt;'));
});

test('tests get pages only when they are asked for', (t) => {
  const project = new Project(t, { ...LIBRARY, 'test/helper.sh': '# Stand-ins.\n\n# Pretend.\nfake() { retry; }\n' });
  const hasTest = (...args) => project.run(['generate', ...args]).stdout.includes('fake');
  t.deepEqual(
    [hasTest(), hasTest('--all'), hasTest('lib', 'test'), hasTest('--format', 'json')],
    [false, true, true, true],
  );
});

test('--check passes when code has only moved', (t) => {
  const project = new Project(t, LIBRARY);
  const generate = (format, ...flags) =>
    project.run(['generate', '--format', format, '--output', `${format}/`, ...flags]).status;
  const formats = ['markdown', 'asciidoc', 'man'];
  for (const format of formats) generate(format);
  generate('html', '--no-code');
  project.write({ 'lib/net.sh': LIBRARY['lib/net.sh'].replace('export NET', 'true\n\n\nexport NET') });
  t.deepEqual(
    [...formats.map((format) => generate(format, '--check')), generate('html', '--no-code', '--check')],
    [0, 0, 0, 0],
  );
});

test('flags that cannot work are refused', (t) => {
  const project = new Project(t, { ...LIBRARY, 'README.md': README, plain: '#!/bin/sh\ntrue\n' });
  for (const [args, message] of [
    ['generate --source-url javascript:{path}', /expected a URL with \{path\}/],
    ['generate --readme gone.md', /gone\.md: no such file/],
    ['generate --readme README.md --format man', /needs the html or the markdown format/],
    ['generate --readme README.md --output README.md', /would overwrite this file/],
    ['completions bin/tool', /needs --shell/],
    ['completions --shell fishh', /Did you mean "fish"/],
    ['completions --shell zsh plain', /plain: the script documents no usage/],
  ])
    assertRefused(t, project.run(args.split(' ')), message);
  t.is(project.read('README.md'), README);
});

import { existsSync, readdirSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import test from 'ava';
import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { Project, assertRefused } from '../support/project.js';
import { HOSTILE, LIBRARY } from '../support/reference-scripts.js';

const markdown = new MarkdownIt({ html: true });

test('the JSON resolves calls, callers and variables across files', (t) => {
  const { version, files } = JSON.parse(new Project(t, LIBRARY).run(['generate', '--format', 'json']).stdout);
  const [tool, net, util] = files;
  t.is(version, 1);
  t.like(tool, { file: 'bin/tool', shell: 'sh', usage: 'tool URL', description: 'Get a page.', calls: ['net::fetch'] });
  t.like(net, {
    name: 'Network',
    exports: ['NET_TIMEOUT'],
    variables: [{ name: 'CACHE' }],
    sections: [{ title: 'Fetching', description: 'The ways to get a page.' }],
  });
  t.like(net.functions[0], {
    name: 'net::fetch',
    line: 31,
    documented: true,
    section: 'Fetching',
    calls: ['retry'],
    features: ['trap'],
    options: [{ names: ['-q', '--quiet'] }],
    calledBy: [
      { file: 'bin/tool', function: null },
      { file: 'lib/net.sh', function: '..' },
    ],
  });
  t.like(util, {
    shell: 'zsh',
    hooks: [{ event: 'precmd', function: 'tick' }],
    autoloads: ['add-zsh-hook'],
    environment: [{ name: 'RETRIES', description: 'how often to try' }],
  });
  t.like(util.functions[0], {
    name: 'retry',
    audience: 'public',
    features: ['eval'],
    uses: [{ name: 'NET_TIMEOUT', file: 'lib/net.sh', function: null }],
  });
});

test('--all adds internal, nested and undocumented functions; a marked file is left out', (t) => {
  const project = new Project(t, { ...LIBRARY, 'marked.sh': '# SHELLDOC-IGNORE\n# Doc.\nmarked() { :; }\n' });
  const names = (...flags) =>
    JSON.parse(project.run(['generate', '--format', 'json', ...flags]).stdout).files.flatMap((file) =>
      file.functions.map(({ name }) => name),
    );
  t.deepEqual(names(), ['net::fetch', 'netfetch', '..', 'retry', 'again', 'tick']);
  t.deepEqual(
    names('--all').filter((name) => !names().includes(name)),
    ['_hidden', 'inner', 'bare'],
  );
});

test('the Markdown holds every part of a doc, and a call tree that ends', (t) => {
  const { stdout, stderr } = new Project(t, LIBRARY).run(['generate']);
  t.is(stderr, '');
  for (const part of [
    '### Fetching',
    'It **retries**.',
    '- `-q | --quiet`: Say nothing.',
    '- `$1` (string): The URL.',
    '- `NET_PROXY` (string): The proxy to use.',
    '- `1`: It failed.',
    '**Input on stdin**\n\nCookies.',
    '> **Deprecated.** Use net_fetch.',
    '```bash\nnet::fetch "$url" # quietly\n```',
    'Audience: public · Stability: evolving',
    '- `CACHE`: Where pages are kept.',
    '- Hook for: `precmd`',
    'retry\n`-- again\n    `-- retry (recursive)',
  ])
    t.true(stdout.includes(part), part);
});

for (const output of ['docs/', 'docs/all.md']) {
  test(`every link in ${output} leads to the heading that it names, by GitHub's anchors`, (t) => {
    const project = new Project(t, { ...LIBRARY, ...HOSTILE });
    t.is(project.run(['generate', '--output', output]).status, 0);
    const pages = readdirSync(project.path('docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
    const textOf = ({ children }) => children.map((token) => token.content).join('');
    const headings = new Map(
      pages.flatMap((page) => {
        const [slugger, tokens] = [new GithubSlugger(), markdown.parse(project.read(`docs/${page}`), {})];
        return tokens
          .filter((_, index) => tokens[index - 1]?.type === 'heading_open')
          .map((token) => [`${page}#${slugger.slug(textOf(token))}`, textOf(token)]);
      }),
    );
    const links = pages.flatMap((page) =>
      markdown.parse(project.read(`docs/${page}`), {}).flatMap(({ children }) =>
        (children ?? []).flatMap((token, index) => {
          const [path, anchor] = token.type === 'link_open' ? decodeURI(token.attrGet('href')).split('#') : ['https:'];
          return path.startsWith('https:')
            ? []
            : {
                page: path === '' ? page : posix.join(posix.dirname(page), path),
                anchor,
                text: children[index + (children[index + 1].type === 'html_inline' ? 2 : 1)].content.replace(
                  / \(.*/,
                  '',
                ),
              };
        }),
      ),
    );
    t.true(links.length > 20);
    t.deepEqual(
      links.filter(({ page, anchor, text }) =>
        anchor === undefined
          ? !pages.includes(page)
          : !(
              headings.get(`${page}#${anchor}`)?.startsWith(text) ||
              (headings.has(`${page}#${anchor}`) && project.exec('test', ['-f', text]).status === 0)
            ),
      ),
      [],
    );
  });
}

test('comment text stays text in Markdown', (t) => {
  const html = markdown.render(new Project(t, HOSTILE).run(['generate']).stdout);
  t.notRegex(html, /<(?:script|img|b|i|em|hr)\b|href="javascript/);
  t.is(html.match(/<h\d/g).length, 4);
  for (const text of [
    '&lt;script&gt;window.ran = 1&lt;/script&gt;',
    '*.sh and *.zsh __init__ $1 $2',
    '&amp;lt;b&amp;gt;',
    '# Heading',
  ])
    t.true(html.includes(text), text);
});

test('a @see to nothing is a warning', (t) => {
  const project = new Project(t, {
    'a.sh': 'true\n# @description A.\n# @see gone()\n# @see ls(1)\n# @see ./other.md\na() { :; }\n',
  });
  t.like(project.run(['generate']), {
    status: 0,
    stderr: 'shdoclint: a.sh:3: warning: "@see gone()" names a function that is in no input.\n',
  });
});

test("the bytes do not depend on the folder, the user or the paths' spelling", (t) => {
  const [here, there] = [new Project(t, LIBRARY), new Project(t, LIBRARY)];
  for (const format of ['markdown', 'html', 'asciidoc', 'man', 'json']) {
    const elsewhere = new Project(t).run(['generate', '--format', format, there.path('lib'), there.path('bin')], {
      env: { USER: 'other', TZ: 'Asia/Tokyo' },
    }).stdout;
    t.is(elsewhere, here.run(['generate', '--format', format]).stdout);
    t.false(elsewhere.includes(String(new Date().getFullYear())));
  }
});

test('--check gives a diff for stale docs, and a run removes its own stale pages only', (t) => {
  const project = new Project(t, { ...LIBRARY, 'docs/notes.md': 'Mine.\n' });
  const generate = (...flags) => project.run(['generate', '--output', 'docs', ...flags]);
  t.is(generate('--check').status, 1);
  generate();
  project.run(['generate', '--output', 'docs/single.md']);
  t.like(generate('--check'), { status: 0, stdout: '' });
  project.write({ 'bin/tool': LIBRARY['bin/tool'].replace('Get a page', 'Get any page') });
  t.regex(generate('--check').stdout, /^-Get a page\.\n\+Get any page\.$/m);
  rmSync(project.path('lib/util.zsh'));
  generate();
  t.deepEqual(
    ['lib/util.zsh.md', 'notes.md', 'single.md'].map((name) => existsSync(project.path(`docs/${name}`))),
    [false, true, true],
  );
});

test("the preamble goes first, and the format follows the output's name", (t) => {
  const project = new Project(t, { ...LIBRARY, 'banner.txt': '// Licence' });
  project.run(['generate', '--output', 'api.adoc', '--preamble', 'banner.txt']);
  t.regex(project.read('api.adoc'), /^\/\/ Licence\n\n= Shell reference\n/);
});

test('a script is never overwritten, nor are docs replaced from broken input', (t) => {
  const project = new Project(t, { ...LIBRARY, 'api.md': 'Old.\n' });
  assertRefused(t, project.run(['generate', '--output', 'lib/net.sh']), /would overwrite this script/);
  assertRefused(
    t,
    project.write({ 'broken.sh': 'echo "\n' }).run(['generate', '--output', 'api.md']),
    /broken\.sh: line 1: " is never closed/,
  );
  t.is(project.read('api.md'), 'Old.\n');
});

test('old-style quotes are code, and an argument without a type keeps its first word', (t) => {
  const { stdout } = new Project(t, {
    'a.sh': "true\n# @description Reads `one' and `two', or `echo 'a' b`.\n# @arg $1 Name of the file.\na() { :; }\n",
  }).run(['generate']);
  t.true(
    stdout.includes("\nReads `one` and `two`, or `echo 'a' b`.\n") && stdout.includes('- `$1`: Name of the file.'),
    stdout,
  );
});

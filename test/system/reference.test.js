import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import test from 'ava';
import MarkdownIt from 'markdown-it';
import { chromium } from 'playwright-core';
import { scriptsOfPackage } from '../support/debian-scripts.js';
import { codeBlocks } from '../support/docs.js';
import { Project } from '../support/project.js';
import { HOSTILE, LIBRARY } from '../support/reference-scripts.js';

const real = Object.fromEntries(
  [...scriptsOfPackage('bats'), ...scriptsOfPackage('rbenv')].map(({ name, text }) => [name, text]),
);

/** The reference of our own and of real scripts, as a folder of pages and as one page. */
function generated(t, format, single) {
  const project = new Project(t, { ...LIBRARY, ...HOSTILE, ...real });
  for (const output of ['out/', `out/${single}`])
    t.is(project.run(['generate', '--all', '--format', format, '--output', output]).status, 0);
  const pages = readdirSync(project.path('out'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  t.true(pages.length > 40);
  return { project, pages };
}

/** The links between HTML files that lead to no file, or to no id in it. */
function deadLinks(pages) {
  return pages
    .flatMap((page) =>
      [...readFileSync(page, 'utf8').matchAll(/<a [^>]*?href="(?!https?:)([^"]*)"/g)].map(
        ([, href]) => new URL(href, pathToFileURL(page)),
      ),
    )
    .filter(
      (url) =>
        !existsSync(fileURLToPath(url)) ||
        (url.hash !== '' &&
          !readFileSync(fileURLToPath(url), 'utf8').includes(`id="${decodeURIComponent(url.hash.slice(1))}"`)),
    )
    .map(String);
}

test('asciidoctor has no warning, every link resolves, and no comment becomes markup', (t) => {
  const { project, pages } = generated(t, 'asciidoc', 'all.adoc');
  t.like(
    project.exec('asciidoctor', [
      '--verbose',
      '--failure-level',
      'INFO',
      '--attribute',
      'attribute-missing=warn',
      '--attribute',
      'stylesheet!',
      ...pages,
    ]),
    { status: 0, output: '' },
  );
  t.deepEqual(deadLinks(pages.map((page) => page.replace(/adoc$/, 'html'))), []);
  const html = project.read('out/all.html');
  t.notRegex(html, /<script|<img|<b>|root:x:|class="footnote"|href="javascript/);
  t.true(html.includes('include::/etc/passwd[]'));
});

test('mandoc has no warning, and no comment becomes a request', (t) => {
  const { project, pages } = generated(t, 'man', 'all.3');
  t.like(project.exec('mandoc', ['-Tlint', '-Wwarning', ...pages]), { status: 0, output: '' });
  const requests = new Set(project.read('out/all.3').match(/^['.]\S*/gm));
  t.is([...requests].sort().join(' '), '.IP .PP .RE .RS .SH .SS .SY .TH .TP .YS .\\" .ad .br .ds .fi .nf .nh');
  t.true(project.must('mandoc', ['-Thtml', 'out/all.3']).includes('.so /etc/passwd'));
});

async function browserPage(t, project, options) {
  const browser = await chromium.launch({
    executablePath: project.must('which', ['chromium']).trim(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
  });
  t.teardown(() => browser.close());
  const page = await browser.newPage(options);
  page.setDefaultTimeout(120_000);
  return page;
}

test('the site works from disk: search, links, graph and themes', async (t) => {
  const { project, pages } = generated(t, 'html', 'all.html');
  t.deepEqual(deadLinks(pages.filter((page) => page.endsWith('.html'))), []);
  const page = await browserPage(t, project, { colorScheme: 'dark' });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => /^(?:file|data):/.test(request.url()) || faults.push(request.url()));
  const target = () => page.locator(':target').textContent();
  const background = () =>
    page.locator('body').evaluate((body) => body.ownerDocument.defaultView.getComputedStyle(body).backgroundColor);

  for (const start of ['out/bin/tool.html', 'out/all.html']) {
    await page.goto(pathToFileURL(project.path(start)).href);
    await page.keyboard.press('/');
    await page.keyboard.type('same slug');
    await page.keyboard.press('Enter');
    t.is(await target(), 'netfetch');
    const facts = page.locator('details', { has: page.locator('.graph a', { hasText: /^retry/ }) }).first();
    t.false(await facts.locator('.graph').isVisible());
    await facts.locator('summary').click();
    await facts.locator('.graph a', { hasText: /^retry/ }).click();
    await page.waitForURL(/#retry$/);
    t.is(await target(), 'retry');
    await page.fill('input', 'window.ran');
    await page.locator('.results a').first().click();
    await page.waitForLoadState();
    t.is(await page.evaluate('window.ran'), undefined);
    t.is(await page.locator('main img, main script, .results img').count(), 0);
  }
  t.is(await page.locator('pre .comment', { hasText: '# quietly' }).count(), 1);
  const dark = await background();
  await page.click('.theme');
  t.not(await background(), dark);
  t.deepEqual(faults, []);
});

test('on a phone, no page is wider than the screen, the sidebar opens, and search finds any row', async (t) => {
  const word = 'w'.repeat(70);
  const rows = Array.from(
    { length: 20 },
    (_, index) => `#   --option-${index + 1}=${word}  Some words on this one of many options.`,
  );
  const functions = ['a', 'b', word].map((name) => `# Has ${word} in it.\n${name}() { a; }\n`).join('\n');
  const project = new Project(t, {
    'README.md': `# ${word}\n\n| a | b |\n|---|---|\n| ${word} | ${word} |\n`,
    tool: `#!/bin/sh\n# Do ${word}.\n#\n# Usage: tool [--${word}]\n#\n${rows.join('\n')}\n\ntrue\n`,
    [`${word}.sh`]: `# Has ${word} too.\n\n${functions}`,
  });
  project.run(['generate', '--format', 'html', '--output', 'out/', '--title', word]);
  const page = await browserPage(t, project, { viewport: { width: 390, height: 800 } });
  const names = readdirSync(project.path('out')).filter((name) => name.endsWith('.html'));
  t.is(names.length, 7);
  for (const name of names) {
    await page.goto(pathToFileURL(project.path(`out/${name}`)).href);
    t.is(await page.evaluate('document.documentElement.scrollWidth'), 390, name);
  }
  await page.click('.menu');
  await page.click('nav >> text=All scripts');
  t.true((await page.locator('td', { hasText: /^tool$/ }).boundingBox()).width > 300);
  await page.fill('input', '--option-13');
  await page.locator('.results a', { hasText: '--option-13' }).click();
  await page.waitForURL(/tool\.html#options$/);
});

test('MkDocs builds the Markdown as the docs say, without a warning, and shows text as it is written', (t) => {
  const prose = 'Takes $1 and ${2}$, ~a~ *b* _c_ {d} <e> | \\f.';
  const project = new Project(t, {
    ...LIBRARY,
    ...real,
    'lib/text.sh': `# ${prose}\n\ntrue\n`,
    'docs/index.md': '# Home\n',
    'mkdocs.yml': codeBlocks('docs/generating.md', 'yaml')[0],
  });
  t.is(project.run(['generate', '--output', 'docs/reference/']).status, 0);
  t.like(project.exec('mkdocs', ['build', '--strict', '--quiet']), { status: 0, output: '' });
  const shown = project
    .read('site/reference/lib/text.sh/index.html')
    .replace(/&#?\w+;/g, new MarkdownIt().utils.unescapeAll);
  t.true(shown.includes(`<p>${prose}</p>`), shown);
  t.true(project.read('site/reference/all-functions/index.html').includes('href="../lib/net.sh/#netfetch"'));
});

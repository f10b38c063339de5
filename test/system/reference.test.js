import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import test from 'ava';
import { chromium } from 'playwright-core';
import { scriptsOfPackage } from '../support/debian-scripts.js';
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
  t.deepEqual([...requests].sort(), [
    '.IP',
    '.PP',
    '.RE',
    '.RS',
    '.SH',
    '.SS',
    '.TH',
    '.TP',
    '.\\"',
    '.br',
    '.ds',
    '.fi',
    '.nf',
  ]);
  t.true(project.must('mandoc', ['-Thtml', 'out/all.3']).includes('.so /etc/passwd'));
});

test('the site works from disk: search, links, graph and themes', async (t) => {
  const { project, pages } = generated(t, 'html', 'all.html');
  t.deepEqual(deadLinks(pages.filter((page) => page.endsWith('.html'))), []);
  const browser = await chromium.launch({
    executablePath: project.must('which', ['chromium']).trim(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
  });
  t.teardown(() => browser.close());
  const page = await browser.newPage({ colorScheme: 'dark' });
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
    await page
      .locator('.graph a', { hasText: /^retry/ })
      .first()
      .click();
    await page.waitForURL(/#retry$/);
    t.is(await target(), 'retry');
    await page.fill('input', 'window.ran');
    await page.locator('.results a').first().click();
    await page.waitForLoadState();
    t.is(await page.evaluate('window.ran'), undefined);
    t.is(await page.locator('main img, main script, .results img').count(), 0);
  }
  t.is(await page.locator('.hljs-comment', { hasText: '# quietly' }).count(), 1);
  const dark = await background();
  await page.click('.theme');
  t.not(await background(), dark);
  t.deepEqual(faults, []);
});

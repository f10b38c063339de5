// The words that authors wrote, and the words that a reader of each format gets.
import { readFileSync } from 'node:fs';
import MarkdownIt from 'markdown-it';
import { ShellFile } from '../../build/src/comments/shell-file.js';
import { helpOf } from '../../build/src/interface/from-help/help.js';
import { SourceText } from '../../build/src/text/source-text.js';

const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** A page has its own words for these: its standard headings, and the `or` between two synopses. */
const HEADING_WORDS = new Set(
  (
    'usage syntax synopsis or summary name description overview about purpose function fun option options flags available ' +
    'argument arguments args positional operands where command commands subcommands example examples e g eg env environment ' +
    'variable variables exit return codes code values authors'
  ).split(' '),
);
const EXPANSION = /\$(?:\{[^{}]*\}|\([^()]*\)|\w+)|`basename [^`]*`/g;

/** A doc's lines without its tags' names and its fences' languages. */
function proseOf({ lines, tags }) {
  const tagged = new Map(tags.map((tag) => [tag.line, tag.value]));
  return lines.map((line) =>
    (tagged.get(line) ?? line.text).replace(
      /^\s*```\w+$|\{\{\{\d$|^\S+\.sh(?=:| - )|\$\{?0\b\S*|\$\(basename[^()]*\)|`basename[^`]*`/g,
      '',
    ),
  );
}

/** Those of a script's header, its functions' and variables' docs, and each help that it prints with a table. */
export function wordsWritten(text, name) {
  const file = new ShellFile(new SourceText(text).text, name, { convention: 'auto', tags: [] });
  const docs = [file.header, ...[...file.functions, ...file.owners.variables].map(({ doc }) => doc)].filter(Boolean);
  const helps = helpOf(file)
    .printed()
    .filter(({ rows }) => rows.some(({ isSure }) => isSure));
  const lines = [
    ...docs.flatMap(proseOf),
    ...helps.flatMap((help) => help.lines.map((line) => line.text.replace(EXPANSION, ' '))),
  ];
  return [...new Set(lines.flatMap(wordsOf))].filter((word) => !HEADING_WORDS.has(word));
}

const markdown = new MarkdownIt({ html: true });

/** The words of HTML as a browser shows it, with those of the links' targets. */
export function wordsShown(html) {
  // A browser numbers the items of a list.
  const numbered = (list) =>
    list
      .split('<li')
      .map((item, index) => ` ${index || ''} <li${item}`)
      .join('');
  const text = html
    .replace(/<ol[^]*<\/ol>/, numbered)
    .replace(/<a [^>]*?href="([^"]*)"[^>]*>/g, ' $1 ')
    .replace(/<\/?(?:span|b|i|em)\b[^>]*>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/&#?\w+;/g, (entity) => markdown.utils.unescapeAll(entity));
  return new Set(wordsOf(text));
}

/** Each format's pages as HTML, by the tool that its readers use. */
export const VIEWERS = {
  markdown: (pages) => pages.map((page) => markdown.render(readFileSync(page, 'utf8'))),
  html: (pages) => pages.map((page) => /<main[^]*<\/main>/.exec(readFileSync(page, 'utf8'))[0]),
  asciidoc(pages, project) {
    project.must('asciidoctor', ['--failure-level', 'WARN', '--embedded', '--attribute', 'showtitle', ...pages]);
    return pages.map((page) => readFileSync(page.replace(/adoc$/, 'html'), 'utf8'));
  },
  man: (pages, project) =>
    project
      .must('mandoc', ['-Thtml', '-Ofragment', ...pages])
      .split('<table class="head">')
      .slice(1),
};

// Usage: npm run recall -- FOLDER... Deletes or adds one @arg, @param, @exitcode or listed option at a time, and counts the changes that are reported.
// It prints each change that is not, to be judged by reading the code: the rules cannot be asked what is decidable.
import { helpOf } from '../build/src/interface/from-help/help.js';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ShellFile } from '../build/src/comments/shell-file.js';
import { lintText } from '../build/src/index.js';
import { isShellFile } from '../build/src/shell/dialect.js';

const KINDS = { argument: /-argument$/, exitcode: /-exit-code$/, option: /-option$/ };

function* changesOf(file) {
  const lineOf = ({ start }) => file.lines.lineOf(start);
  for (const { name, doc, definition } of file.functions) {
    const where = { name, body: file.text.slice(definition.start, definition.end) };
    const tags = (...names) => doc?.tags.filter((tag) => names.includes(tag.name)) ?? [];
    const [parameters, codes] = [tags('arg', 'param'), tags('exitcode')];
    for (const tag of parameters) yield { ...where, kind: 'argument', line: lineOf(tag) };
    if (parameters.length > 0) {
      const added = doc.convention === 'yetus' ? '## @param extra' : `# @arg $${parameters.length + 1} string Extra.`;
      yield { ...where, kind: 'argument', line: lineOf(parameters.at(-1)), added };
    }
    // Leaving out `@exitcode 0` is no fault.
    for (const tag of codes) if (!/^0\b/.test(tag.value)) yield { ...where, kind: 'exitcode', line: lineOf(tag) };
    if (codes.length > 0)
      yield { ...where, kind: 'exitcode', line: lineOf(codes.at(-1)), added: '# @exitcode 77 Extra.' };
  }
  const rows = helpOf(file)
    .scriptOptions()
    .options.filter(
      ({ place, sure, names }) => place !== 'synopsis' && sure && !names.some((name) => /^-(?:h|-help|\?)$/.test(name)),
    );
  for (const row of rows) yield { name: row.names.join(), kind: 'option', line: lineOf(row) };
  const last = rows.at(-1);
  const added =
    last &&
    `${file.text.slice(file.lines.startOf(lineOf(last)), last.start)}--extra${file.text.slice(last.end, file.lines.endOf(lineOf(last)))}`;
  if (last) yield { name: '--extra', kind: 'option', line: lineOf(last) - 1, added };
}

const tally = {};
for (const folder of process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '.', path))) {
  const paths = readdirSync(folder, { recursive: true })
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => !path.includes('/.git/'));
  for (const path of paths.filter((candidate) => statSync(candidate, { throwIfNoEntry: false })?.isFile())) {
    const text = readFileSync(path, 'utf8');
    const file = isShellFile(path, text) && new ShellFile(text, path, { convention: 'auto', tags: [] });
    if (!file || file.isIgnored) continue;
    const findings = (script, kind) =>
      lintText(script, { fileName: path })
        .filter(({ rule }) => KINDS[kind].test(rule))
        .map(({ message }) => message)
        .sort()
        .join('\n');
    for (const { kind, line, added, name, body } of changesOf(file)) {
      const lines = text.split('\n');
      const changed = (added === undefined ? lines.toSpliced(line - 1, 1) : lines.toSpliced(line, 0, added)).join('\n');
      const [before, after] = [findings(text, kind), findings(changed, kind)];
      // A change that removes a finding has mended the doc.
      const outcome = after.length < before.length ? 'mends' : after === before ? 'silent' : 'reported';
      const title = `${added === undefined ? 'delete' : 'add'} ${kind}`;
      (tally[title] ??= { reported: 0, silent: 0, mends: 0 })[outcome]++;
      if (outcome === 'silent')
        console.log(JSON.stringify({ change: title, path, line, name, text: added ?? lines[line - 1], body }));
    }
  }
}
console.error(tally);

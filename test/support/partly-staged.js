// Real commits of partly staged scripts, with shdoclint --fix under a hook manager.
import fc from 'fast-check';
import { COMMAND, Project } from './project.js';

export const CHECK = `"${COMMAND.join('" "')}" check`;
export const FIX = `${CHECK} --fix`;
/** A withheld fix then blocks nothing, so the fixes that were allowed meet the restored edits. */
export const LENIENT_FIX = `${FIX} --rule undocumented-function=warn`;

export const textOf = (lines, ending = '\n') => lines.map((line) => line + ending).join('');
export const withoutSkeletons = (text) => text.replace(/^[ \t]*# (?:@|TODO).*\r?\n/gm, '');

/** A repository with one commit, whose hook runs `command`. */
export function hookedRepository(t, command, files) {
  const project = new Project(t, { 'notes.txt': 'Notes.\n', ...files }).initGit();
  project.commit();
  return project.writeExecutable({ '.git/hooks/pre-commit': `#!/bin/sh\n${command}\n` });
}

/** Stages the first text of each file, leaves the second in the work tree, and commits. */
export function commitPartly(project, files, options) {
  const side = (index) => Object.fromEntries(Object.entries(files).map(([name, texts]) => [name, texts[index]]));
  project.write(side(0)).git('add', '-A');
  return project.write(side(1)).commitStaged(options);
}

/** What a file is in the index, which after a commit is what was committed, and in the work tree. */
export const stateOf = (project, name) => [project.git('show', `:${name}`), project.read(name)];

// Few different lines, so that git finds several places where an edit would fit.
const statement = fc.constantFrom('true', 'true', 'echo one', 'echo two');
const block = (opening, closing) =>
  fc
    .array(statement, { minLength: 1, maxLength: 4 })
    .map((body) => [opening, ...body.map((line) => `\t${line}`), closing]);
const part = fc.oneof(
  statement.map((line) => [line]),
  block('if true; then', 'fi'),
  block('NAME() {', '}'),
  block('NAME() {', '}'),
  // shfmt respaces the first, and takes a line from the second.
  fc.constantFrom(['true', 'echo    wide', 'true'], ['true', '', '', 'true']),
);
const edit = fc.record({ at: fc.nat(999), kind: fc.constantFrom('add', 'add twin', 'change', 'delete', 'document') });

function edited(lines, { at, kind }, mark) {
  const isFree = (index) => lines.slice(index - 1, index + 2).every((line) => line !== '' && !line.includes('    '));
  const fits = (line) => (kind === 'document' ? line.endsWith('() {') : /^\t?(?:true|echo \w+)$/.test(line));
  // An edit beside a line that shfmt changes is a conflict without any fix of ours.
  const places = [...lines.keys()].filter((index) => index > 2 && fits(lines[index]) && isFree(index));
  if (places.length === 0) return lines;
  const index = places[at % places.length];
  const indent = /^\t?/.exec(lines[index])[0];
  if (kind === 'document') return lines.toSpliced(index, 0, `# Does ${mark}.`);
  if (kind === 'delete') return lines.toSpliced(index, 1);
  return lines.toSpliced(
    index,
    Number(kind === 'change'),
    kind === 'add twin' ? lines[index] : `${indent}rm -r ${mark}`,
  );
}

const script = fc
  .tuple(fc.array(part, { minLength: 3, maxLength: 10 }), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([parts, edits]) => {
    const staged = ['# Helpers.', '', 'true', ...parts.flat()].map((line, index) => line.replace('NAME', `f${index}`));
    return [staged, edits.reduce((lines, next, index) => edited(lines, next, `out${index}`), staged)];
  })
  .map((texts) => texts.map((lines) => textOf(lines)));

/** Scripts by name, each as it is staged and as it is in the work tree. */
export function drawScripts(seed, count) {
  return Object.fromEntries(fc.sample(script, { seed, numRuns: count }).map((texts, index) => [`s${index}.sh`, texts]));
}

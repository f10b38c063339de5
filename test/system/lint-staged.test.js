import test from 'ava';
import {
  FIX,
  LENIENT_FIX,
  commitPartly,
  drawScripts,
  hookedRepository,
  stateOf,
  textOf,
  withoutSkeletons,
} from '../support/partly-staged.js';
import { Project } from '../support/project.js';
import { LINT_STAGED_VERSIONS, pathWith, tool } from '../support/tools.js';

const SEED = Number(process.env.SEED ?? 1);
const SHFMT = 'shfmt -w';
const ORDERS = { alone: (fix) => [fix], 'after shfmt': (fix) => [SHFMT, fix], 'before shfmt': (fix) => [fix, SHFMT] };

function repository(t, version, tasks, flags = '') {
  const node = version.startsWith('17') ? tool('node-22') : process.execPath;
  const command = `"${node}" "${tool(`lint-staged-${version}`)}" ${flags}`;
  return hookedRepository(t, command, { '.lintstagedrc.json': { '*.sh': tasks } });
}

const code = (text) => withoutSkeletons(text).replace(/ +/g, ' ').replace(/\n+/g, '\n');

/**
 * Asserts that each script's code is staged and unstaged as it was. Where lint-staged or shfmt alone do worse than that,
 * it must be just as they leave it in a twin repository without us.
 */
function assertNoHarm(t, project, files, makeTwin) {
  let twin;
  for (const [name, texts] of Object.entries(files)) {
    const state = stateOf(project, name).map(code);
    const isIntact = state.every((text, side) => text === code(texts[side]));
    if (!isIntact && !twin) commitPartly((twin = makeTwin()), files);
    t.deepEqual(state, (isIntact ? texts : stateOf(twin, name)).map(code), name);
  }
}

const STAGED = [
  '# Helpers.',
  '',
  'clean() {',
  '\ttrue',
  '}',
  '',
  'echo    one',
  '',
  'if true; then',
  '\techo a',
  '\techo b',
  'fi',
  'echo end',
];
/** The unstaged edit respaces a line as shfmt does, so that lint-staged's patch fails and it tries a merge. */
const RESPACED = { 'a.sh': [textOf(STAGED), textOf(STAGED.with(6, 'echo one').toSpliced(10, 0, '\trm -r out'))] };

for (const version of LINT_STAGED_VERSIONS) {
  const hasContext = version === LINT_STAGED_VERSIONS.at(-1);

  for (const [order, tasksWith] of Object.entries(ORDERS)) {
    test(`lint-staged ${version}, ${order}: an unstaged line stays in its "if", and out of the commit`, (t) => {
      const project = repository(t, version, tasksWith(FIX));
      const { status, output } = commitPartly(project, RESPACED);
      t.deepEqual(stateOf(project, 'a.sh').map(code), RESPACED['a.sh'].map(code));
      t.is(status === 0, hasContext, output);
      if (hasContext) t.regex(project.git('show', 'HEAD:a.sh'), /@noargs\nclean/);
      else t.regex(output, /a\.sh: 1 fix was withheld, .* Stage the whole script/);
    });

    // These two differ from their neighbours only in what the test above covers.
    if (['17.5.1', '17.6.0'].includes(version)) continue;
    for (const [index, flags] of ['', '--no-stash'].entries()) {
      test(`lint-staged ${version} ${flags}, ${order}: no drawn edit is moved, lost or committed by a fix`, (t) => {
        const drawn = drawScripts(SEED * 1000 + order.length * 2 + index + parseInt(version) * 31, 24);
        const files = { ...drawn, ...(order === 'after shfmt' && RESPACED) };
        const project = repository(t, version, tasksWith(LENIENT_FIX), flags);
        const { status, output } = commitPartly(project, files);
        t.is(status, 0, output);
        assertNoHarm(t, project, files, () => repository(t, version, tasksWith('true'), flags));
        t.true(Object.keys(drawn).some((name) => project.git('show', `HEAD:${name}`).includes('TODO')));
      });
    }
  }

  // Version 15 hides nothing under --no-stash, and commits the whole script with or without us.
  if (version.startsWith('15')) continue;
  test(`lint-staged ${version} --no-stash: a fix that overlaps an unstaged edit leaves it in the work tree`, (t) => {
    const staged = '# Helpers.\n\n# @descripton Greet.\n# @noargs\ngreet() { :; }\n';
    const texts = [staged, staged.replace('Greet.', 'Say hello.')];
    const project = repository(t, version, [FIX], '--no-stash');
    commitPartly(project, { 'a.sh': texts });
    t.deepEqual(stateOf(project, 'a.sh'), texts);
  });
}

test('lefthook hides edits in the same way, and no drawn one is moved, lost or committed by a fix', (t) => {
  const config = { 'pre-commit': { commands: { fix: { run: `${LENIENT_FIX} {staged_files}`, stage_fixed: true } } } };
  const project = hookedRepository(t, 'lefthook run pre-commit --no-auto-install', { 'lefthook.json': config });
  const files = drawScripts(SEED, 24);
  t.is(commitPartly(project, files, { env: { PATH: pathWith(new Project(t), ['lefthook-2']) } }).status, 0);
  for (const [name, texts] of Object.entries(files))
    t.deepEqual(stateOf(project, name).map(withoutSkeletons), texts, name);
  t.regex(project.git('show', 'HEAD'), /^\+# .*TODO/m);
});

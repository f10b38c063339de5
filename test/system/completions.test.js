import { existsSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Project, ROOT } from '../support/project.js';
import { completed, listings } from '../support/shell-completion.js';

const TRICKS = [
  `It's "quoted" $(touch ran) \`touch ran\``,
  `a [b] c:d \\n \\ 50% {x,y} * ~ (touch ran); '$(touch ran)' é`,
];

const HIVE = `#!/bin/sh
usage() {
  cat <<'E'
Usage: hive [options] COMMAND

Commands:
  inspect, look   ${TRICKS[0]}
  harvest         ${TRICKS[1]}
  queen           Deal with the queen.

Options:
  -q, --quiet             ${TRICKS[0]}
  --quick                 ${TRICKS[1]}
  -c, --config FILE       Read this.
  --yard DIR              Work here.
  --colour=<auto|never>   When to use colours.
  --smoke LEVEL           One of: light, heavy.
  --keeper NAME           Who it is.
E
}
harvest_usage() {
  cat <<'E'
Usage: hive harvest [options] FILE

Options:
  --jars N     How many jars.
  --wax        Take the wax too.
E
}
queen_usage() { echo 'Usage: hive queen {mark|replace}'; }
case $1 in inspect | look) : ;; harvest) harvest_usage ;; queen) queen_usage ;; *) usage ;; esac
`;

const FILES = { 'bin/hive': HIVE, 'notes of may.txt': '', 'north/a': '', 'yard-map.txt': '', 'yard-two/a': '' };

const AFTER_TAB = {
  'hive insp': 'hive inspect',
  'hive --quie': 'hive --quiet',
  'hive --smoke h': 'hive --smoke heavy',
  'hive --colour=n': 'hive --colour=never',
  'hive --config not': 'hive --config notes\\ of\\ may.txt',
  'hive -c not': 'hive -c notes\\ of\\ may.txt',
  'hive --yard yar': 'hive --yard yard-two/',
  'hive --keeper not': 'hive --keeper not',
  'hive yard-m': 'hive yard-m',
  'hive --wa': 'hive --wa',
  'hive harvest --wa': 'hive harvest --wax',
  'hive -q --keeper queen harvest --wa': 'hive -q --keeper queen harvest --wax',
  'hive --colour=auto harvest --jars 3 yard-m': 'hive --colour=auto harvest --jars 3 yard-map.txt',
  'hive harvest --smo': 'hive harvest --smo',
  'hive look --smo': 'hive look --smoke',
  'hive queen rep': 'hive queen replace',
};

function withCompletions(t, shell, file, args) {
  const project = new Project(t, FILES);
  const { status, stdout, stderr } = project.run(['completions', '--shell', shell, ...args]);
  t.is(status, 0, stderr);
  return project.write({ [file]: stdout });
}

for (const [shell, file] of [
  ['bash', 'hive.bash'],
  ['zsh', 'hive.zsh'],
  ['zsh', 'functions/_hive'],
  ['fish', 'hive.fish'],
]) {
  test(`${shell} completes commands, their options, choices and files from ${file}`, (t) => {
    const project = withCompletions(t, shell, file, ['bin/hive']);
    t.deepEqual(completed(project, shell, file, Object.keys(AFTER_TAB)), Object.values(AFTER_TAB));
  });

  test(`${shell} shows descriptions from ${file} as they are written, and runs nothing in them`, (t) => {
    const project = withCompletions(t, shell, file, ['bin/hive']);
    const [options, commands] = listings(project, shell, file, ['hive --qui', 'hive ']);
    for (const listing of [options, commands]) for (const text of TRICKS) t.true(listing.includes(text), listing);
    t.regex(commands, /queen.*Deal with the queen\./);
    t.false(existsSync(project.path('ran')));
  });
}

for (const [shell, name] of Object.entries({ bash: 'shdoclint.bash', zsh: '_shdoclint', fish: 'shdoclint.fish' })) {
  test(`${shell} completes shdoclint itself, from the file that ships`, (t) => {
    const project = withCompletions(t, shell, 'own', []);
    const lines = {
      'shdoclint gener': 'shdoclint generate',
      'shdoclint generate --format ascii': 'shdoclint generate --format asciidoc',
      'shdoclint --format sar': 'shdoclint --format sarif',
      'shdoclint check --preset yet': 'shdoclint check --preset yetus',
      'shdoclint explain stale-opt': 'shdoclint explain stale-option',
      'shdoclint compat zsd --cig': 'shdoclint compat zsd --cignore',
      'shdoclint completions --shell fi': 'shdoclint completions --shell fish',
      'shdoclint yard-m': 'shdoclint yard-map.txt',
      'shdoclint bin --unsafe': 'shdoclint bin --unsafe-fixes',
    };
    t.deepEqual(completed(project, shell, 'own', Object.keys(lines)), Object.values(lines));
    t.is(project.exec('cmp', ['own', join(ROOT, 'dist/completions', name)]).status, 0);
  });

  test(`${shell} takes a command's name as text`, (t) => {
    const project = withCompletions(t, shell, 'odd', ['--name', `it's $(touch ran) \\`, 'bin/hive']);
    t.deepEqual(completed(project, shell, 'odd', ['cat yard-m']), ['cat yard-map.txt']);
    t.false(existsSync(project.path('ran')));
  });
}

test("shdoclint's own manual page has every command and flag, and no warning", (t) => {
  const project = new Project(t);
  const page = join(ROOT, 'dist/man/shdoclint.1');
  t.like(project.exec('mandoc', ['-Tlint', '-Wwarning', page]), { status: 0, output: '' });
  t.regex(project.must('lexgrog', [page]), /"shdoclint - lint /);
  const text = project.must('mandoc', ['-Tascii', page]).replace(/.[\b]/g, '');
  const flags = ['check', 'generate', 'completions'].flatMap((name) =>
    project.run([name, '--help']).stdout.match(/--[a-z-]+/g),
  );
  t.deepEqual(
    flags.filter((flag) => !text.includes(flag)),
    [],
  );
});

import test from 'ava';
import { sampleFiles } from '../support/docs.js';
import { Project, assertRefused } from '../support/project.js';

const USAGE = 'Usage: tool [-q] FILE';

const HEADERS = {
  'a # block': `# Count lines.\n#\n# ${USAGE}\n\n`,
  '#/ lines': `#/ ${USAGE}\n#/\n#/ Count lines.\n`,
  rbenv: `# Summary: Count lines.\n# ${USAGE}\n#\n# More.\n\n`,
  'a heredoc': `: <<'DOC'\nCount lines.\n\n${USAGE}\nDOC\n`,
  'shdoc tags': `# @file tool\n# @brief Count lines.\n#\n# ${USAGE}\n\n`,
  'a printed heredoc': '# Count lines.\n\nusage() {\n  cat <<E\nUsage: $(basename "$0") [-q] FILE\nE\n}\n',
  echo: '# Count lines.\n\n[ -n "$1" ] || echo "Usage: $0 [-q] FILE" >&2\n',
};

for (const [style, header] of Object.entries(HEADERS)) {
  test(`show prints both levels of ${style}`, (t) => {
    const project = new Project(t, { tool: `#!/bin/sh\n# Copyright 2024 Example Org\n\n${header}wc -l "$1"\n` });
    const { stdout } = project.run(['show', 'tool']);
    t.true(
      stdout.includes('Count lines.') && stdout.split(USAGE).length === 2 && !/Copyright|#|@/.test(stdout),
      stdout,
    );
    t.is(project.run(['show', '--short', 'tool']).stdout, `${USAGE}\n`);
  });
}

test('show prints a POD synopsis', (t) => {
  const project = new Project(t, {
    tool: '#!/bin/sh\n: <<=cut\n=head1 NAME\n\ntool - count\n\n=head1 SYNOPSIS\n\nB<tool> FILE\n\n=cut\n',
  });
  t.is(project.run(['show', '--short', 'tool']).stdout, 'SYNOPSIS\n\ntool FILE\n');
});

const DOCS = {
  shdoc: [
    '# @description Greet.\n# @option -l Loudly.\n# @arg $1 string The name.\n# @exitcode 1 No name.',
    'Usage: greet [-l] $1\n\nGreet.\n\nOptions:\n  -l  Loudly.\n\nArguments:\n  $1 (string)  The name.\n\nExit codes:\n  1  No name.\n',
  ],
  yetus: [
    '## @description Greet.\n## @audience public\n## @param name',
    'Usage: greet <name>\n\nGreet.\n\nArguments:\n  $1  name\n\nAudience: public\n',
  ],
  shelldoc: ['#@ Usage: greet <name>\n#@ Greet.', 'Usage: greet <name>\n\nGreet.\n\nArguments:\n  $1  <name>\n'],
  google: ['# Greet.\n# Arguments:\n#   $1 - the name', 'Usage: greet $1\n\nGreet.\n\nArguments:\n  $1  the name\n'],
  plain: ['# Greet \x1b[2J.', 'Greet \\x1b[2J.\n'],
};

for (const [convention, [doc, shown]] of Object.entries(DOCS)) {
  test(`show prints a function's doc in ${convention}`, (t) =>
    t.is(new Project(t, { 'a.sh': `true\n${doc}\ngreet() { :; }\n` }).run(['show', 'a.sh', 'greet']).stdout, shown));
}

test('show says what is not there', (t) => {
  const project = new Project(t, { 'a.sh': 'greet() { :; }\n' });
  assertRefused(t, project.run(['show', 'a.sh', 'gret']), /no function "gret"\. Did you mean "greet"/);
  assertRefused(t, project.run(['show', 'gone.sh']), /gone\.sh: no such file/);
  t.like(project.run(['show', 'a.sh', 'greet']), { status: 1, stderr: 'shdoclint: a.sh: "greet" has no doc.\n' });
  t.is(project.run(['show', 'a.sh']).status, 1);
});

test('show --interface sets the code beside the docs, and says what is unknown and why', (t) => {
  const project = new Project(t, { tool: sampleFiles('docs/commands.md')['bin/tool'] });
  t.regex(project.run(['show', '--interface', 'tool']).stdout, /Unknown:\n {2}options of "run" in the code/);
  const { accepted, documented } = JSON.parse(project.run(['show', '--interface', '--format', 'json', 'tool']).stdout);
  t.deepEqual(
    [accepted, documented].map(({ commands }) => commands.flatMap(({ names }) => names)),
    [
      ['start', 'run'],
      ['start', 'run'],
    ],
  );
  t.deepEqual(accepted.commands[0].unknown, []);
  t.like(accepted.commands[1].unknown[0], { reason: 'forwarded' });
});

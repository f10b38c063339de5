import test from 'ava';
import { toPosix } from '../../build/src/files/paths.js';
import { commandLine } from '../../build/src/init/programs.js';

test('a backslash in a glob parts the path on Windows only', (t) => {
  t.is(toPosix('scripts\\*.sh', '\\'), 'scripts/*.sh');
  t.is(toPosix('scripts\\*.sh', '/'), 'scripts\\*.sh');
});

test('an argument that cmd.exe would split or act on is put in quotes', (t) => {
  t.is(
    commandLine({ program: 'npm', args: ['install', '--save-dev', 'lint-staged@^17.7.0', 'a b&c'] }),
    'npm install --save-dev "lint-staged@^17.7.0" "a b&c"',
  );
});

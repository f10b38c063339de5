// Runs the tests of the command line on release/shdoclint, with no Node on the PATH, and then the executable's own.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const root = join(import.meta.dirname, '..');
const NODE_PROGRAMS = ['node', 'nodejs', 'npm', 'npx'];
/** These are about how the npm package starts, and how it pins itself. */
const PACKAGE_ONLY = ['launcher.test.js', 'init-pinned.test.js', 'action.test.js'];

/** A folder that has Node gives way to one with links to its other programs. */
function pathWithoutNode(scratch) {
  const folders = process.env.PATH.split(delimiter).map((folder, index) => {
    if (!NODE_PROGRAMS.some((name) => existsSync(join(folder, name)))) return folder;
    const copy = join(scratch, String(index));
    mkdirSync(copy);
    for (const name of readdirSync(folder))
      if (!NODE_PROGRAMS.includes(name)) symlinkSync(join(folder, name), join(copy, name));
    return copy;
  });
  return folders.join(delimiter);
}

const named = process.argv.slice(2);
const all = ['test/cli', 'test/executable'].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.test.js') && !PACKAGE_ONLY.includes(name))
    .map((name) => `${folder}/${name}`),
);
const scratch = mkdtempSync(join(tmpdir(), 'shdoclint-path-'));
const { status } = spawnSync(
  process.execPath,
  ['node_modules/ava/entrypoints/cli.mjs', ...(named.length > 0 ? named : all)],
  {
    cwd: root,
    env: { ...process.env, PATH: pathWithoutNode(scratch), SHDOCLINT_EXECUTABLE: join(root, 'release/shdoclint') },
    stdio: 'inherit',
  },
);
rmSync(scratch, { recursive: true });
process.exitCode = status ?? 1;

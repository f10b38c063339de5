// Builds the benchmark's inputs from the scripts of installed Debian packages, or from a folder.
import { execFileSync, spawnSync } from 'node:child_process';
import { lstatSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const PACKAGES = ['bash-completion', 'bats', 'rbenv', 'git', 'gzip', 'dpkg', 'apt', 'debianutils', 'libc-bin'];
const TREE_FILES = 2500;
const TREE_BYTES = 8_000_000;

const isBash = (path, text) =>
  /^#!.*\b(?:ba)?sh\b/.test(text) || /\.(?:ba)?sh$|bash-completion\/completions\//.test(path);

/** The bash scripts that the peer also accepts, each text once. */
export function sourceScripts(folder) {
  const paths = folder
    ? readdirSync(folder, { recursive: true }).map((name) => join(folder, name))
    : execFileSync('dpkg', ['-L', ...PACKAGES], { encoding: 'utf8' })
        .split('\n')
        .filter((path) => path.startsWith('/'));
  const texts = paths
    .sort()
    .filter((path) => lstatSync(path, { throwIfNoEntry: false })?.isFile() && lstatSync(path).size < 200_000)
    .map((path) => [path, readFileSync(path, 'utf8')])
    .filter(([path, text]) => isBash(path, text))
    .map(([, text]) => text);
  return [...new Set(texts)].filter((input) => spawnSync('shfmt', ['-ln', 'bash'], { input }).status === 0);
}

function project(folder, files) {
  mkdirSync(join(folder, '.git'), { recursive: true });
  for (const [name, text] of files) {
    mkdirSync(join(folder, name, '..'), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Goes round the scripts, taking a large one whenever the tree is behind its size. */
function treeFiles(scripts) {
  const large = scripts.filter((text) => text.length > TREE_BYTES / TREE_FILES);
  const cursors = new Map([
    [scripts, 0],
    [large, 0],
  ]);
  let bytes = 0;
  return Array.from({ length: TREE_FILES }, (_, index) => {
    const pool = large.length > 0 && bytes < (index - 100) * (TREE_BYTES / TREE_FILES) ? large : scripts;
    const text = pool[cursors.get(pool) % pool.length];
    cursors.set(pool, cursors.get(pool) + 1);
    bytes += text.length;
    return [`folder-${Math.floor(index / 25)}/script-${index}.bash`, text];
  });
}

export function buildInputs(root, scripts) {
  const lineCount = (text) => text.split('\n').length;
  const hook = scripts.reduce((best, text) =>
    Math.abs(lineCount(text) - 900) < Math.abs(lineCount(best) - 900) ? text : best,
  );
  const tree = treeFiles(scripts);
  // Without the scripts that end themselves, after which the rest would be unreachable.
  let oneFile = '';
  for (const text of scripts) if (oneFile.length < 1_000_000 && !/^(?:exit|exec)\b/m.test(text)) oneFile += `${text}\n`;
  return {
    description:
      `${tree.length} files, ${(tree.reduce((sum, [, text]) => sum + text.length, 0) / 1e6).toFixed(1)} MB, from ${scripts.length} scripts; ` +
      `the hook's script has ${lineCount(hook)} lines; the long file ${(oneFile.length / 1e6).toFixed(1)} MB`,
    hook: project(join(root, 'hook'), [
      ['script.bash', hook],
      ['empty.js', ''],
    ]),
    hookWithConfig: project(join(root, 'hook-with-config'), [
      ['script.bash', hook],
      ['.shdoclintrc', 'extends: [recommended]\nignore: ["vendor/**"]\nrules:\n  stale-name: off\n'],
    ]),
    tree: project(join(root, 'tree'), tree),
    tenTrees: project(
      join(root, 'ten-trees'),
      Array.from({ length: 10 }, (_, copy) => tree.map(([name, text]) => [`copy-${copy}/${name}`, text])).flat(),
    ),
    file: project(join(root, 'file'), [['script.bash', oneFile]]),
    tenFiles: project(join(root, 'ten-files'), [['script.bash', `${oneFile}\n`.repeat(10)]]),
  };
}

// Builds the benchmark's inputs, each a git repository with a config.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ShellFile } from '../build/src/comments/shell-file.js';
import { isGenerated, isTest } from '../build/src/workspace/passed-over.js';
import { realScripts } from './real-scripts.js';
import { DOCUMENTED_LIBRARY, sourcingProject } from './written-scripts.js';

const TREE_FILES = 2500;
const TREE_BYTES = 8_000_000;
const SOURCED_FILES = 200;
const OPTION_PARSER = '/usr/bin/apt-key';
const CONFIG = 'extends: [recommended]\nignore: ["vendor/**"]\nrules:\n  missing-header: warn\n';

/** Whether every rule runs on it, and the peer accepts it too. */
function isOrdinary({ name, text }) {
  if (name.startsWith('.') || spawnSync('shfmt', ['--filename', name], { input: text }).status !== 0) return false;
  const file = new ShellFile(text, name, { convention: 'auto', tags: [] });
  return !isGenerated(file) && !isTest(file, name);
}

function project(folder, files) {
  for (const [name, text] of [...files, ['.shdoclintrc', CONFIG]]) {
    mkdirSync(join(folder, name, '..'), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  for (const args of [
    ['init', '--quiet'],
    ['add', '.'],
  ])
    execFileSync('git', args, { cwd: folder });
  return folder;
}

/** Goes round the scripts, taking a large one whenever the tree is behind its size. Each keeps its name. */
function treeFiles(scripts) {
  const large = scripts.filter(({ text }) => text.length > TREE_BYTES / TREE_FILES);
  const cursors = new Map([
    [scripts, 0],
    [large, 0],
  ]);
  const files = new Map();
  for (let bytes = 0, folder = 0; files.size < TREE_FILES;) {
    const pool = large.length > 0 && bytes < (files.size - 100) * (TREE_BYTES / TREE_FILES) ? large : scripts;
    const { name, text } = pool[cursors.get(pool) % pool.length];
    cursors.set(pool, cursors.get(pool) + 1);
    bytes += text.length;
    if (files.size % 25 === 0 || files.has(`folder-${folder}/${name}`)) folder++;
    files.set(`folder-${folder}/${name}`, text);
  }
  return [...files];
}

/** Without the scripts that end themselves, after which the rest would be unreachable. */
function longFile(scripts) {
  let joined = '';
  for (const { text } of scripts)
    if (joined.length < 1_000_000 && !/^(?:exit|exec)\b/m.test(text)) joined += `${text}\n`;
  return joined;
}

/** `source` is a folder to take the real scripts from. */
export function buildInputs(root, source) {
  const scripts = realScripts(source).filter(isOrdinary);
  if (scripts.length === 0) throw new Error('found no bash scripts that shfmt accepts; is shfmt installed?');
  const [tree, file, parser] = [treeFiles(scripts), longFile(scripts), readFileSync(OPTION_PARSER, 'utf8')];
  const megabytes = (texts) => (texts.reduce((sum, text) => sum + text.length, 0) / 1e6).toFixed(1);
  const lineCount = (text) => text.split('\n').length - 1;
  return {
    description:
      `The tree has ${tree.length} files and ${megabytes(tree.map(([, text]) => text))} MB, from ${scripts.length} scripts. ` +
      `The library has ${lineCount(DOCUMENTED_LIBRARY)} lines, the parser ${lineCount(parser)}, and the long file ${megabytes([file])} MB.`,
    hook: project(join(root, 'hook'), [
      ['store.sh', DOCUMENTED_LIBRARY],
      ['apt-key', parser],
      ['empty.js', ''],
    ]),
    tree: project(join(root, 'tree'), tree),
    tenTrees: project(
      join(root, 'ten-trees'),
      Array.from({ length: 10 }, (_, copy) => tree.map(([name, text]) => [`copy-${copy}/${name}`, text])).flat(),
    ),
    file: project(join(root, 'file'), [['script.bash', file]]),
    tenFiles: project(join(root, 'ten-files'), [['script.bash', `${file}\n`.repeat(10)]]),
    sourcing: project(join(root, 'sourcing'), sourcingProject(SOURCED_FILES)),
    tenSourcings: project(join(root, 'ten-sourcings'), sourcingProject(10 * SOURCED_FILES)),
  };
}

// Usage: npm run bench [-- FOLDER]. Runs whole processes in turn, and prints ratios of their median times.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildInputs, sourceScripts } from './inputs.js';

const CLI = join(import.meta.dirname, '../dist/cli.js');
const root = mkdtempSync(join(tmpdir(), 'shdoclint-bench-'));
// Extra certificates add tens of milliseconds to every Node process, which would flatter the ratios.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function run({ cwd, command: [program, ...args] }) {
  const start = process.hrtime.bigint();
  const { status, signal, error, stderr } = spawnSync(program, args, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0 && status !== 1) throw new Error(`${program} failed: ${error?.message ?? signal ?? stderr}`);
  return Number(process.hrtime.bigint() - start) / 1e6;
}

function peakMegabytes({ cwd, command }) {
  const report = join(root, 'peak');
  run({ cwd, command: ['/usr/bin/time', '--quiet', '--format=%M', `--output=${report}`, ...command] });
  return Math.round(Number(readFileSync(report, 'utf8')) / 1024);
}

/** The median time of each job. They take turns, so that a busy moment slows them alike. */
function medians(jobs, rounds) {
  jobs.forEach(run);
  const times = Array.from({ length: rounds }, () => jobs.map(run));
  return jobs.map((_, index) => times.map((round) => round[index]).sort((a, b) => a - b)[rounds >> 1]);
}

const lint = (cwd, ...args) => ({ cwd, command: [process.execPath, CLI, 'check', ...args] });

function compare(title, job, peerName, peer, target, rounds) {
  const [own, theirs] = medians([job, peer], rounds);
  const ratio = own / theirs;
  console.log(
    `| ${title} | ${own.toFixed(0)} ms | ${peerName}, ${theirs.toFixed(0)} ms | ${ratio.toFixed(2)} | ${target}${ratio > target ? ', missed' : ''} | ${peakMegabytes(job)} MB |`,
  );
}

try {
  const folder = process.argv[2] && resolve(process.env.INIT_CWD ?? '.', process.argv[2]);
  const scripts = sourceScripts(folder);
  if (scripts.length === 0) throw new Error('found no bash scripts that shfmt accepts; is shfmt installed?');
  const inputs = buildInputs(root, scripts);
  const emptyNode = { cwd: inputs.hook, command: [process.execPath, 'empty.js'] };
  const tree = lint(inputs.tree, '--format', 'gcc');
  console.log(`${cpus().length} cores (${cpus()[0].model}), Node ${process.versions.node}\n${inputs.description}\n`);
  console.log('| Work | Time | Against | Ratio | Target | Peak memory |\n|---|--:|---|--:|--:|--:|');
  compare('The hook, no config', lint(inputs.hook, 'script.bash'), 'empty Node script', emptyNode, 1.6, 41);
  compare('The hook, YAML config', lint(inputs.hookWithConfig, 'script.bash'), 'empty Node script', emptyNode, 2.2, 41);
  compare('The tree', tree, '`shfmt -l`', { cwd: inputs.tree, command: ['shfmt', '-l', '.'] }, 1.5, 11);
  compare('Ten times the tree', lint(inputs.tenTrees, '--format', 'gcc'), 'the tree', tree, 11, 3);
  compare(
    'A file ten times as long',
    lint(inputs.tenFiles, '--format', 'gcc'),
    'the file',
    lint(inputs.file, '--format', 'gcc'),
    11,
    3,
  );
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
} finally {
  rmSync(root, { recursive: true, force: true });
}

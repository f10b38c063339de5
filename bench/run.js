// Usage: npm run bench [-- FOLDER]. Runs whole processes in turn, and prints ratios of their median times.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildInputs } from './inputs.js';

const ROUTES = {
  executable: [join(import.meta.dirname, '../release/shdoclint')],
  'npm package': [process.execPath, join(import.meta.dirname, '../dist/cli.js')],
};
const MAX_TREE_MEGABYTES = 250;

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
  const times = Array.from({ length: rounds }, () => jobs.map(run));
  return jobs.map((_, index) => times.map((round) => round[index]).sort((a, b) => a - b)[rounds >> 1]);
}

/** A job is made for a route. `targets` are in the order of the routes. */
function compare({ title, job, against, peer, targets, rounds, maxMegabytes = Infinity }) {
  for (const [index, [name, route]] of Object.entries(ROUTES).entries()) {
    // This run also fills the caches of the disk and of Node's compiler.
    const peak = peakMegabytes(job(route));
    const [own, theirs] = medians([job(route), peer(route)], rounds);
    const [ratio, target] = [own / theirs, targets[index]];
    const cells = [
      index === 0 ? title : '',
      name,
      `${own.toFixed(0)} ms`,
      `${against}, ${theirs.toFixed(0)} ms`,
      ratio.toFixed(2),
      `${target}${ratio > target ? ', missed' : ''}`,
      `${peak} MB${peak >= maxMegabytes ? ', missed' : ''}`,
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
}

function comparisonsOn(inputs) {
  const lint =
    (cwd, ...args) =>
    (route) => ({ cwd, command: [...route, 'check', ...args] });
  const whole = (cwd) => lint(cwd, '--format', 'gcc');
  const hook = (title, name) => ({
    title,
    job: lint(inputs.hook, name),
    against: 'empty Node script',
    peer: () => ({ cwd: inputs.hook, command: [process.execPath, 'empty.js'] }),
    targets: [1.3, 2.2],
    rounds: 21,
  });
  const tenfold = (title, large, small) => ({
    title,
    job: whole(large),
    against: 'a tenth of it',
    peer: whole(small),
    targets: [11, 11],
    rounds: 1,
  });
  return [
    hook('The hook, on a documented library', 'store.sh'),
    hook('The hook, on an option parser', 'apt-key'),
    {
      title: 'The tree',
      job: whole(inputs.tree),
      against: '`shfmt -l`',
      peer: () => ({ cwd: inputs.tree, command: ['shfmt', '-l', '.'] }),
      targets: [2, 3],
      rounds: 5,
      maxMegabytes: MAX_TREE_MEGABYTES,
    },
    tenfold('Ten times the tree', inputs.tenTrees, inputs.tree),
    tenfold('Ten times the file', inputs.tenFiles, inputs.file),
    tenfold('Ten times the sourced files', inputs.tenSourcings, inputs.sourcing),
  ];
}

try {
  const machine = `${cpus().length} cores (${cpus()[0].model}), load ${loadavg()[0].toFixed(1)}`;
  const inputs = buildInputs(root, process.argv[2] && resolve(process.env.INIT_CWD ?? '.', process.argv[2]));
  console.log(`${machine}, Node ${process.versions.node}\n${inputs.description}\n`);
  console.log('| Work | Route | Time | Against | Ratio | Target | Peak memory |\n|---|---|--:|---|--:|--:|--:|');
  comparisonsOn(inputs).forEach(compare);
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
} finally {
  rmSync(root, { recursive: true, force: true });
}

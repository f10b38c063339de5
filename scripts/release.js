// Usage: npm run release. Builds all that a release consists of in release/, and publishes nothing.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const DEBIAN_REPOSITORY = '/usr/share/maven-repo';

process.chdir(join(import.meta.dirname, '..'));
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

function run(program, args) {
  const { status, error } = spawnSync(program, args, { stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`release: "${[program, ...args].join(' ')}" failed${error ? `: ${error.message}` : '.'}`);
  process.exit(1);
}

/** The pom's versions are Debian's, so where Debian's repository is installed, the build needs no network. */
function mavenFlags() {
  if (!existsSync(join(DEBIAN_REPOSITORY, 'org/apache/maven/plugins/maven-plugin-plugin'))) return [];
  const repository = resolve('build/maven-repository');
  rmSync(repository, { recursive: true, force: true });
  run('cp', ['-rL', DEBIAN_REPOSITORY, repository]);
  return ['--offline', `-Dmaven.repo.local=${repository}`];
}

function buildJar() {
  const name = `shdoclint-maven-plugin-${version}`;
  rmSync('integrations/maven/target', { recursive: true, force: true });
  run('mvn', ['--batch-mode', '--quiet', ...mavenFlags(), '--file', 'integrations/maven', 'package']);
  copyFileSync(`integrations/maven/target/${name}.jar`, `release/${name}.jar`);
  copyFileSync('integrations/maven/pom.xml', `release/${name}.pom`);
}

/** An archive keeps the mode, and has the licences beside the program. */
function buildExecutable() {
  run(process.execPath, ['scripts/build-binary.js']);
  const folder = 'build/executable/archive';
  rmSync(folder, { recursive: true, force: true });
  for (const path of ['release/shdoclint', 'LICENSE', 'dist/man', 'dist/completions'])
    cpSync(path, join(folder, path.split('/').at(-1)), { recursive: true });
  const notices = ['dist/THIRD-PARTY-NOTICES.txt', 'scripts/runtime-notice.txt'].map((path) => readFileSync(path));
  writeFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), notices.join(`\n${'-'.repeat(72)}\n\n`));
  const archive = `release/shdoclint-${version}-${process.platform}-${process.arch}.tar.gz`;
  run('tar', ['-czf', archive, '-C', folder, ...readdirSync(folder).sort()]);
}

/** In the form that `sha256sum --check` reads. */
function writeChecksums() {
  const lines = readdirSync('release')
    .sort()
    .map(
      (name) =>
        `${createHash('sha256')
          .update(readFileSync(`release/${name}`))
          .digest('hex')}  ${name}\n`,
    );
  writeFileSync('release/SHA256SUMS', lines.join(''));
  process.stdout.write(lines.join(''));
}

rmSync('release', { recursive: true, force: true });
mkdirSync('release');
run('npm', ['pack', '--silent', '--pack-destination', 'release']);
buildJar();
buildExecutable();
writeChecksums();

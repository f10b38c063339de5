// Writes shdoclint's own manual page and completions, for packagers and for `npm install --global`.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const COMPLETION_FILES = { bash: 'shdoclint.bash', zsh: '_shdoclint', fish: 'shdoclint.fish' };

/** It reads the compiler's output, which is only there once the build has come this far. */
export async function writeManuals() {
  const [{ COMMANDS }, { loadAll }, { ownManual }, { ownSpec }, { COMPLETION_WRITERS }] = await Promise.all(
    ['cli/main', 'cli/self/commands', 'cli/self/manual', 'cli/self/spec', 'completions/shells'].map(
      (name) => import(`../build/src/${name}.js`),
    ),
  );
  const commands = await loadAll(COMMANDS);
  for (const folder of ['dist/man', 'dist/completions']) mkdirSync(folder);
  writeFileSync('dist/man/shdoclint.1', ownManual(commands, JSON.parse(readFileSync('package.json', 'utf8')).version));
  for (const [shell, name] of Object.entries(COMPLETION_FILES))
    writeFileSync(`dist/completions/${name}`, COMPLETION_WRITERS[shell](ownSpec(commands)));
}

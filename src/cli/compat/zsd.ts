import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ShellFile } from '../../comments/shell-file.js';
import { readText } from '../../files/read-script.js';
import { writeOutputFile } from '../../files/write-file.js';
import { ZsdGraph, zsdPage } from '../../generate/compat/zsd.js';
import { type ZsdScript, zsdScript } from '../../generate/compat/zsd-model.js';
import { zshPattern } from '../../generate/compat/zsh-pattern.js';
import { once } from '../../text/once.js';
import { SourceText } from '../../text/source-text.js';
import { plural, printable } from '../../text/strings.js';
import { UserError } from '../../text/user-error.js';
import { defineCommand } from '../flags.js';
import { complain, write } from '../terminal.js';
import { readForCompat } from './read.js';

function foldersBelow(folder: string): string[] {
  try {
    const inner = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    return [folder, ...inner.flatMap((entry) => foldersBelow(join(folder, entry.name)))];
  } catch {
    return [];
  }
}

/** Where zsh keeps its own functions, on Linux, on macOS and with Homebrew. */
const zshFolders = once(() =>
  ['/usr/local/share/zsh', '/opt/homebrew/share/zsh', '/usr/share/zsh']
    .flatMap(foldersBelow)
    .filter((folder) => folder.includes('functions')),
);

function autoloadFrom(fpath: string | undefined): (name: string) => ShellFile | undefined {
  const given = [fpath, process.env.FPATH].flatMap((list) => list?.split(':') ?? []).filter((folder) => folder !== '');
  return (name) => {
    for (const folder of name.includes('/') ? [] : [...given, ...zshFolders()]) {
      try {
        const decoded = readText(join(folder, name));
        if (decoded)
          return new ShellFile(new SourceText(decoded.text).text, `${name}.zsh`, { convention: 'auto', tags: [] });
      } catch {
        continue;
      }
    }
    return undefined;
  };
}

function commentFilter(pattern: string | undefined): (comment: string) => boolean {
  try {
    const regex = pattern === undefined ? undefined : zshPattern(pattern);
    return (comment) => regex?.test(comment.slice(0, 500)) ?? false;
  } catch {
    throw new UserError(`--cignore: "${pattern ?? ''}" is not a zsh pattern.`);
  }
}

export const command = defineCommand({
  usage: 'compat zsd [flags] FILE...',
  summary: 'Write zsdoc/FILE.adoc, as zshelldoc does.',
  flags: {
    cignore: { value: 'PATTERN', help: 'Leave out the comment lines that match this zsh pattern' },
    scomm: { help: 'Take the "#" off comment lines' },
    synopsis: { value: 'TEXT', help: 'The text of the synopsis' },
    blocka: { value: 'TEXT', help: 'What opens a synopsis or env-vars block; by default {{{' },
    blockb: { value: 'TEXT', help: 'What closes it; by default }}}' },
    bash: { help: 'Word the output for bash' },
    fpath: { short: 'f', value: 'FOLDERS', help: 'Where autoloaded functions are, with ":" between folders' },
    quiet: { short: 'q', help: 'Print no status' },
    'really-quiet': { short: 'r', help: 'The same as --quiet' },
    verbose: { short: 'v', help: 'Also print what was found in each script' },
    noansi: { short: 'n', help: 'Accepted; the output has no colours' },
  },
  async run(values, names) {
    if (names.length === 0) throw new UserError('compat zsd needs at least one script.');
    const inputs = { ignoresComment: commentFilter(values.cignore), autoload: autoloadFrom(values.fpath) };
    const scripts: ZsdScript[] = [];
    for (const name of names) {
      try {
        scripts.push(zsdScript(await readForCompat(name), inputs));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        complain(error.message);
      }
    }
    const graph = new ZsdGraph(scripts);
    const options = {
      synopsis: values.synopsis,
      blockOpen: values.blocka || '{{{',
      blockClose: values.blockb || '}}}',
      stripsCommentSigns: !!values.scomm,
      forBash: !!values.bash,
    };
    for (const script of scripts) {
      const path = `zsdoc/${script.name}.adoc`;
      writeOutputFile(resolve(path), zsdPage(script, graph, options));
      const counts = values.verbose
        ? `: ${plural(script.bodies.size - 1, 'function')}, ${plural(script.hooks.size, 'hook')}`
        : '';
      if (!values.quiet && !values['really-quiet']) write(1, `Wrote ${printable(path)}${counts}\n`);
    }
    // zshelldoc's status for a file that it had to skip.
    return scripts.length < names.length ? 1 : 0;
  },
});

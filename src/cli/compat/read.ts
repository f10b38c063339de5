import { Projects } from '../../config/projects.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { Scripts, about, shellFileOf } from '../scripts.js';
import { complain } from '../terminal.js';

const scripts = new Scripts(new Projects({ file: false }));

/** Reads a file, or stdin for `-`, as the other tools do: whatever its name, with no config, and going on after a syntax error. */
export async function readForCompat(name: string): Promise<ShellFile> {
  const input = await scripts.named(name);
  const file = about(input.shown, () => shellFileOf(input));
  const { unclosed } = file.script;
  if (unclosed)
    complain(
      `${input.shown}:${file.lines.lineOf(unclosed.start)}: warning: ${unclosed.opener} is never closed, so functions may be missing.`,
    );
  return file;
}

export async function readAllForCompat(names: readonly string[]): Promise<ShellFile[]> {
  const files: ShellFile[] = [];
  for (const name of names) files.push(await readForCompat(name));
  return files;
}

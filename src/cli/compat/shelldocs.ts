import { type Dirent, opendirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { packageVersion } from '../../files/package-files.js';
import { writeOutputFile } from '../../files/write-file.js';
import {
  type YetusFunction,
  inYetusOrder,
  isPrivateAndFixed,
  yetusFunctions,
  yetusLintLines,
  yetusMarkdown,
} from '../../generate/compat/shelldocs.js';
import { UserError } from '../../text/user-error.js';
import { defineCommand } from '../flags.js';
import { PREAMBLE_FLAG, readPreamble } from '../preamble.js';
import { about } from '../scripts.js';
import { complain, write } from '../terminal.js';
import { readForCompat } from './read.js';

/** The files whose names end in "sh", in the file system's own order: for Yetus, that settles ties. */
function scriptsBelow(folder: string): string[] {
  const entries: Dirent[] = [];
  const listing = about(folder, () => opendirSync(folder));
  for (let entry = listing.readSync(); entry; entry = listing.readSync()) entries.push(entry);
  listing.closeSync();
  const files = entries.filter(
    (entry) => entry.name.endsWith('sh') && statSync(join(folder, entry.name), { throwIfNoEntry: false })?.isFile(),
  );
  return [
    ...files.map((entry) => join(folder, entry.name)),
    ...entries.filter((entry) => entry.isDirectory()).flatMap((entry) => scriptsBelow(join(folder, entry.name))),
  ];
}

export const command = defineCommand({
  usage: 'compat shelldocs -i PATH [-i PATH...] [-o FILE] [--lint]',
  summary: "Write the Markdown and the lint lines of Apache Yetus's shelldocs.",
  flags: {
    input: { short: 'i', value: 'PATH', repeats: true, help: 'A script, or a folder of them' },
    output: { short: 'o', value: 'FILE', help: 'The Markdown file to write' },
    lint: { help: 'Print missing and invalid tags on stderr; as in Yetus, the exit status stays 0' },
    skipprnorep: { help: 'Leave out functions that are private and not replaceable' },
    version: { short: 'V', help: 'Print the version' },
    ...PREAMBLE_FLAG,
  },
  async run(values, [operand]) {
    if (values.version) {
      write(1, `${packageVersion()}\n`);
      return 0;
    }
    if (operand !== undefined || !values.input) throw new UserError('compat shelldocs takes its scripts with --input.');
    const preamble = readPreamble(values.preamble);
    let found: YetusFunction[] = [];
    try {
      for (const path of values.input.flatMap((input) =>
        about(input, () => statSync(input)).isDirectory() ? scriptsBelow(input) : input,
      )) {
        found = found.concat(yetusFunctions(await readForCompat(path), path));
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      // Yetus's status for an input that it cannot read.
      complain(error.message);
      return 1;
    }
    const functions = inYetusOrder(found.filter((entry) => !(values.skipprnorep && isPrivateAndFixed(entry))));
    if (values.lint)
      write(
        2,
        yetusLintLines(functions)
          .map((line) => `${line}\n`)
          .join(''),
      );
    if (values.output !== undefined)
      writeOutputFile(resolve(values.output), preamble + yetusMarkdown(inYetusOrder(functions)));
    return 0;
  },
});

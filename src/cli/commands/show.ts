import type { FunctionEntry } from '../../comments/ownership.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { displayPath } from '../../files/paths.js';
import { functionText, scriptText } from '../../generate/show.js';
import { interfacesOf } from '../../interface/pairs.js';
import { type InterfaceView, interfaceJson, interfaceTable } from '../../report/interface.js';
import { didYouMean } from '../../text/nearest.js';
import { printableLines } from '../../text/strings.js';
import { UserError } from '../../text/user-error.js';
import { Workspace } from '../../workspace/workspace.js';
import { defineCommand, oneOf } from '../flags.js';
import { CONFIG_FLAGS, type ScriptInput, Scripts, about, projectsFor, requireWhole, shellFileOf } from '../scripts.js';
import { complain, write } from '../terminal.js';

/** Of several definitions, the one with a doc. */
function functionNamed(file: ShellFile, name: string, shown: string): FunctionEntry {
  const named = file.functionsNamed(name);
  const entry = named.find(({ doc }) => doc) ?? named[0];
  if (entry) return entry;
  about(shown, () => requireWhole(file));
  const names = file.functions.flatMap((each) => each.names);
  throw new UserError(`${shown}: there is no function "${name}".${didYouMean(name, names)}`);
}

function viewOf({ shown, target }: ScriptInput, file: ShellFile, entry: FunctionEntry | undefined): InterfaceView {
  const { workspace = new Workspace() } = target;
  const interfaces = interfacesOf(
    about(shown, () => requireWhole(file)),
    workspace,
  );
  return {
    pair: entry ? interfaces.ofFunction(entry) : interfaces.script(),
    shown,
    placeOf(origin) {
      const home = (origin.file === file.fileName ? file : workspace.file(origin.file)) ?? file;
      return { file: home === file ? shown : displayPath(origin.file), line: home.lines.lineOf(origin.span.start) };
    },
  };
}

export const command = defineCommand({
  usage: 'show [flags] FILE [FUNCTION]',
  summary: "Print a script's help, or one function's doc, without running the script.",
  flags: {
    short: { help: 'Print only the usage' },
    interface: { help: 'Print what the code accepts beside what the docs list, and what is unknown' },
    format: { value: 'NAME', help: 'For --interface: text or json; the default is text' },
    ...CONFIG_FLAGS,
  },
  async run(values, [fileName, name, extra]) {
    if (fileName === undefined || extra !== undefined)
      throw new UserError('show takes a script, and optionally the name of a function.');
    if (values.short && values.interface) throw new UserError('--short cannot be combined with --interface.');
    const format = oneOf('--format', values.format ?? 'text', ['text', 'json']);
    if (format === 'json' && !values.interface) throw new UserError('--format json needs --interface.');
    const input = await new Scripts(projectsFor(values)).named(fileName);
    const file = about(input.shown, () => shellFileOf(input));
    const entry = name === undefined ? undefined : functionNamed(file, name, input.shown);
    if (values.interface) {
      write(1, (format === 'json' ? interfaceJson : interfaceTable)(viewOf(input, file, entry)));
      return 0;
    }
    const short = values.short ?? false;
    const text =
      name === undefined
        ? scriptText(file, input.target.workspace ?? new Workspace(), short)
        : entry?.doc
          ? functionText(entry, name, short)
          : '';
    if (text !== '') write(1, `${printableLines(text)}\n`);
    else if (name !== undefined) complain(`${input.shown}: "${name}" has no doc.`);
    else complain(`${input.shown}: the script has no ${short ? '' : 'header or '}usage text.`);
    return text === '' ? 1 : 0;
  },
});

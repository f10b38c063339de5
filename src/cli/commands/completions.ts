import { specOfScript } from '../../completions/from-script.js';
import { COMPLETION_WRITERS, SHELLS } from '../../completions/shells.js';
import type { CommandSpec } from '../../completions/spec.js';
import { printable } from '../../text/strings.js';
import { UserError } from '../../text/user-error.js';
import { Workspace } from '../../workspace/workspace.js';
import { type Command, type Values, defineCommand, oneOf } from '../flags.js';
import { CONFIG_FLAGS, Scripts, about, projectsFor, requireWhole, shellFileOf } from '../scripts.js';
import { type Registry, loadAll } from '../self/commands.js';
import { ownSpec } from '../self/spec.js';
import { write } from '../terminal.js';

const FLAGS = {
  shell: { value: 'NAME', help: SHELLS.join(', ') },
  name: { value: 'COMMAND', help: "The name that the script is installed under; by default its file's" },
  ...CONFIG_FLAGS,
} as const;

async function specOfFile(fileName: string, values: Values<typeof FLAGS>): Promise<CommandSpec> {
  const input = await new Scripts(projectsFor(values)).named(fileName);
  const spec = about(input.shown, () =>
    specOfScript(requireWhole(shellFileOf(input)), input.target.workspace ?? new Workspace()),
  );
  if (!spec) throw new UserError(`${input.shown}: the script documents no usage, options or commands to complete.`);
  return spec;
}

/** `registry` has all of shdoclint's commands, this one among them. */
export function commandFor(registry: Registry): Command {
  return defineCommand({
    usage: `completions --shell ${SHELLS.join('|')} [FILE]`,
    summary: "Print the completions for a script, from its help text; without one, shdoclint's own.",
    flags: FLAGS,
    async run(values, [fileName, extra]) {
      if (values.shell === undefined) throw new UserError(`completions needs --shell: ${SHELLS.join(', ')}.`);
      if (extra !== undefined) throw new UserError('completions takes one script.');
      const shell = oneOf('--shell', values.shell, SHELLS);
      const spec = fileName === undefined ? ownSpec(await loadAll(registry)) : await specOfFile(fileName, values);
      const name = values.name ?? spec.names[0] ?? '';
      if (name === '' || name !== printable(name))
        throw new UserError('the command needs a name of one line: give it with --name.');
      write(1, COMPLETION_WRITERS[shell]({ ...spec, names: [name] }));
      return 0;
    },
  });
}

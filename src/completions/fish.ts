/** For fish 3 and later. Of a `complete` command, only `-a` and `-n` are evaluated, and they get no help text. */
import {
  type CommandSpec,
  MARK,
  type NumberedCommand,
  type OptionSpec,
  type ValueSpec,
  identifierOf,
  isLong,
  numbered,
  takesNextWord,
} from './spec.js';

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
const described = (text: string): string[] => (text === '' ? [] : ['-d', quoted(text)]);

function valueFlags(value: ValueSpec): string[] {
  if (value.kind === 'choice') return ['-f', '-a', quoted(value.choices.join(' '))];
  return { file: ['-F'], folder: ['-f', '-a', "'(__fish_complete_directories)'"], text: ['-f'] }[value.kind];
}

function optionFlags(option: OptionSpec): string[] {
  const names = option.names.map((name) =>
    isLong(name) ? `-l ${name.slice(2)}` : `${name.length === 2 ? '-s' : '-o'} ${name.slice(1)}`,
  );
  const value = option.value ? [...(takesNextWord(option) ? ['-r'] : []), ...valueFlags(option.value)] : [];
  return [...names, ...value, ...described(option.description)];
}

function walkArms({ id, spec, inner }: NumberedCommand): string[] {
  const arm = (names: readonly string[], action: string): string[] =>
    names.length === 0
      ? []
      : [`            case ${names.map((name) => quoted(`${id} ${name}`)).join(' ')}`, `                ${action}`];
  return [
    ...inner.flatMap((command) => arm(command.spec.names, `set level ${command.id}`)),
    ...arm(
      spec.options.filter(takesNextWord).flatMap(({ names }) => names),
      'set is_value yes',
    ),
  ];
}

function levelFunction(name: string, commands: readonly NumberedCommand[]): string {
  return `
# Whether the words before the cursor lead to the command with this number.
function ${name}
    set -l level 0
    set -l is_value no
    for word in (commandline -opc)[2..-1]
        if test $is_value = yes
            set is_value no
            continue
        end
        switch "$level $word"
${commands.flatMap(walkArms).join('\n')}
        end
    end
    test $level = $argv[1]
end
`;
}

export function fishCompletion(root: CommandSpec): string {
  const [program = ''] = root.names;
  const isAt = `__${identifierOf(program)}_is_at`;
  const commands = numbered(root);
  const lines = commands.flatMap(({ id, spec: { options, operand, commands: inner } }) => {
    const start = ['complete', '-c', quoted(program), ...(commands.length > 1 ? ['-n', quoted(`${isAt} ${id}`)] : [])];
    const entries = [
      ...(operand?.kind === 'file' ? [] : [operand ? valueFlags(operand) : ['-f']]),
      ...inner.map(({ names, description }) => ['-a', quoted(names.join(' ')), ...described(description)]),
      ...options.map(optionFlags),
    ];
    return entries.map((flags) => [...start, ...flags].join(' '));
  });
  return `# ${MARK}\n${commands.length > 1 ? levelFunction(isAt, commands) : ''}\n${lines.join('\n')}\n`;
}

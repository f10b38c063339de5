/** For a folder of `$fpath`, or to be sourced after `compinit`. */
import {
  type CommandSpec,
  MARK,
  type NumberedCommand,
  type OptionSpec,
  type ValueSpec,
  identifierOf,
  isLong,
  isPlainWord,
  numbered,
  quoted,
} from './spec.js';

const withoutColons = (text: string): string => text.replace(/[\\:]/g, '\\$&');

/** `message:action`, as `_arguments` and `_alternative` take it. Of these, only the action is evaluated. */
function valueText(value: ValueSpec): string {
  const actions = { file: '_files', folder: '_files -/', text: ' ' };
  return `${value.name}:${value.kind === 'choice' ? `(${withoutColons(value.choices.join(' '))})` : actions[value.kind]}`;
}

/** No option is ruled out by its first use: the help does not say which may repeat. */
function optionSpecs({ names, description, value, isJoined, isOptional }: OptionSpec): string[] {
  const explanation = description === '' ? '' : `[${description.replace(/[\\[\]]/g, '\\$&')}]`;
  return names.map((name) => {
    if (!value) return `*${name}${explanation}`;
    const form = isLong(name) ? (isJoined ? '=' : '') : name.length === 2 ? '+' : '';
    return `*${name}${isOptional ? (isLong(name) ? '=-' : '-') : form}${explanation}:${isOptional ? ':' : ''}${valueText(value)}`;
  });
}

const operandSpecs = ({ operand }: CommandSpec): string => (operand ? ` ${quoted(`*:${valueText(operand)}`)}` : '');

function dispatcher({ spec, inner }: NumberedCommand, nameOf: (id: number) => string): string[] {
  const entries = spec.commands.flatMap(({ names, description }) =>
    names.map((name) =>
      quoted(withoutColons(name) + (description === '' ? '' : `:${description.replaceAll('\\', '\\\\')}`)),
    ),
  );
  return [
    '  local curcontext=$curcontext state state_descr line result=1',
    '  local -A opt_args',
    "  _arguments -C -S -A '-*' : $specs '1:command:->command' '*::argument:->argument' && result=0",
    '  case $state in',
    '    command)',
    '      local -a entries=(',
    ...entries.map((entry) => `        ${entry}`),
    '      )',
    '      _describe -t commands command entries && result=0',
    ...(spec.operand && spec.operand.kind !== 'text'
      ? [`      _alternative ${quoted(`operands:${valueText(spec.operand)}`)} && result=0`]
      : []),
    '      ;;',
    '    argument)',
    '      case $words[1] in',
    ...inner.map(({ id, spec: own }) => `        ${own.names.map(quoted).join(' | ')}) ${nameOf(id)} && result=0 ;;`),
    `        *) _arguments -S : $specs${operandSpecs(spec)} && result=0 ;;`,
    '      esac',
    '      ;;',
    '  esac',
    '  return result',
  ];
}

function functionOf(command: NumberedCommand, nameOf: (id: number) => string): string {
  const { spec, id } = command;
  const specs = spec.options.flatMap(optionSpecs).map((text) => `\n    ${quoted(text)}`);
  const body =
    spec.commands.length > 0 ? dispatcher(command, nameOf) : [`  _arguments -S : $specs${operandSpecs(spec)}`];
  return [
    `${nameOf(id)}() {`,
    `  local -a specs=(${specs.join('')}${specs.length > 0 ? '\n  ' : ''})`,
    ...body,
    '}',
  ].join('\n');
}

export function zshCompletion(spec: CommandSpec): string {
  const [program = ''] = spec.names;
  const nameOf = (id: number): string => `_${identifierOf(program)}_complete${id === 0 ? '' : `_${id}`}`;
  return `#compdef ${isPlainWord(program) ? program : identifierOf(program)}
# ${MARK}

${numbered(spec)
  .map((command) => functionOf(command, nameOf))
  .join('\n\n')}

compdef ${nameOf(0)} ${quoted(program)}
# From a folder of $fpath, this file is first run for the line that is being completed.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${nameOf(0)} "$@"; fi
`;
}

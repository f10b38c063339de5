/** For bash 3.2 and later, with or without bash-completion. It never hands help text to `compgen -W`, which would expand it. */
import {
  type CommandSpec,
  MARK,
  type NumberedCommand,
  type ValueSpec,
  identifierOf,
  isLong,
  numbered,
  quoted,
  takesNextWord,
} from './spec.js';

const patterns = (id: number, names: readonly string[]): string =>
  names.map((name) => quoted(`${id} ${name}`)).join(' | ');

function offer(value: ValueSpec | undefined): string {
  if (value?.kind === 'choice') return `offers+=(${value.choices.map((choice) => `${quoted(choice)} ''`).join(' ')})`;
  return value === undefined || value.kind === 'text' ? ':' : `paths=-${value.kind === 'file' ? 'f' : 'd'}`;
}

function pairs(entries: readonly (readonly [string, string])[]): string[] {
  if (entries.length === 0) return [];
  return ['offers=(', ...entries.map(([word, text]) => `  ${quoted(word)} ${quoted(text)}`), ')'];
}

const indented = (lines: readonly string[], depth: number): string =>
  lines.map((line) => '  '.repeat(depth) + line).join('\n');

/** The arms that follow the words before the cursor. */
function walkArms({ id, spec, inner }: NumberedCommand): string[] {
  const valued = spec.options.filter(takesNextWord).flatMap(({ names }) => names);
  return [
    ...inner.map((command) => `${patterns(id, command.spec.names)}) command=${command.id} ;;`),
    ...(valued.length > 0 ? [`${patterns(id, valued)}) option=$word ;;`] : []),
  ];
}

function valueArms({ id, spec }: NumberedCommand): string[] {
  return spec.options.flatMap(({ names, value }) =>
    value && value.kind !== 'text' ? `${patterns(id, names)}) ${offer(value)} ;;` : [],
  );
}

function wordArms({ id, spec }: NumberedCommand): string[] {
  const options = spec.options.flatMap(({ names, description, isJoined, isOptional }) =>
    names.map((name) => [isJoined && !isOptional && isLong(name) ? `${name}=` : name, description] as const),
  );
  const commands = spec.commands.flatMap(({ names, description }) => names.map((name) => [name, description] as const));
  const arm = (pattern: string, lines: readonly string[]): string[] => [
    `${pattern})`,
    ...lines.map((line) => `  ${line}`),
    '  ;;',
  ];
  const hasWords = commands.length > 0 || spec.operand !== undefined;
  return [
    ...arm(hasWords ? `'${id} -'*` : `'${id} '*`, pairs(options)),
    ...(hasWords ? arm(`'${id} '*`, [...pairs(commands), ...(spec.operand ? [offer(spec.operand)] : [])]) : []),
  ];
}

export function bashCompletion(spec: CommandSpec): string {
  const [program = ''] = spec.names;
  const name = `_${identifierOf(program)}_complete`;
  const commands = numbered(spec);
  return `# shellcheck shell=bash
# ${MARK}

${name}() {
  local current=\${2-\${COMP_WORDS[COMP_CWORD]}} command=0 option='' joined='' ended='' paths='' word index
  local -a offers=() notes=()
  COMPREPLY=()

  # Readline splits --name=value into three words.
  for ((index = 1; index < COMP_CWORD; index++)); do
    word=\${COMP_WORDS[index]}
    if [[ $word == = ]]; then
      option=\${COMP_WORDS[index - 1]}
    elif [[ -n $option$ended ]]; then
      option=''
    elif [[ $word == -- ]]; then
      ended=yes
    else
      case "$command $word" in
${indented(commands.flatMap(walkArms), 4)}
      esac
    fi
  done
  if [[ \${COMP_WORDS[COMP_CWORD]} == = ]]; then
    option=\${COMP_WORDS[COMP_CWORD - 1]} current=''
  elif [[ -z $option$ended && \${COMP_WORDS[COMP_CWORD]} == --*=* ]]; then
    option=\${COMP_WORDS[COMP_CWORD]%%=*}
    [[ $current != "$option="* ]] || joined=$option= current=\${current#*=}
  fi

  if [[ -n $option ]]; then
    case "$command $option" in
${indented(commands.flatMap(valueArms), 3)}
    esac
  elif [[ -n $ended ]]; then
    paths=-f
  else
    case "$command $current" in
${indented(commands.flatMap(wordArms), 3)}
    esac
  fi

  for ((index = 0; index < \${#offers[@]}; index += 2)); do
    [[ \${offers[index]} == "$current"* ]] || continue
    COMPREPLY+=("$joined\${offers[index]}")
    notes+=("\${offers[index + 1]}")
  done
  if [[ -n $paths ]]; then
    while IFS= read -r word; do
      compopt -o filenames 2>/dev/null
      COMPREPLY+=("$joined$word")
    done < <(compgen "$paths" -- "\${current//\\\\/}")
  fi
  if [[ \${#COMPREPLY[@]} -eq 1 && \${COMPREPLY[0]} == *= ]]; then
    compopt -o nospace 2>/dev/null
  elif [[ \${COMP_TYPE-} == 63 && \${#COMPREPLY[@]} -gt 1 && \${#COMPREPLY[@]} -eq \${#notes[@]} ]]; then
    # A second Tab only lists the matches, so each can show its description.
    for index in "\${!notes[@]}"; do
      [[ -z \${notes[index]} ]] || COMPREPLY[index]=$(printf '%-20s  %s' "\${COMPREPLY[index]}" "\${notes[index]}")
    done
  fi
  return 0
}

complete -F ${name} -- ${quoted(program)}
`;
}

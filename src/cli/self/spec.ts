/** shdoclint's own command line, as a shell completes it. */
import { BUILT_IN_RULES } from '../../../rules/index.js';
import type { CommandSpec, OptionSpec, ValueSpec } from '../../completions/spec.js';
import { optionValue } from '../../completions/values.js';
import { PRESETS } from '../../config/presets.js';
import { type Flag, HELP_FLAG } from '../flags.js';
import type { OwnCommand } from './commands.js';

/** The help of a flag that takes a `NAME` lists the names, before any semicolon. */
const LISTED_NAMES = /(?:^|: )(?<list>[a-z-]+(?:(?:, | or )[a-z-]+)+)(?:;|$)/;
const RULE_NAMES = BUILT_IN_RULES.map(({ name }) => name);

function valueOf(name: string, { value, help }: Flag): ValueSpec | undefined {
  if (value === undefined) return undefined;
  if (name === 'preset') return { kind: 'choice', name: value, choices: [...PRESETS.keys()] };
  const listed = value === 'NAME' ? LISTED_NAMES.exec(help)?.groups?.list?.split(/, | or /) : undefined;
  return optionValue([], value, listed ?? []);
}

function operandOf(usage: string): ValueSpec | undefined {
  if (usage.includes('[RULE]')) return { kind: 'choice', name: 'rule', choices: RULE_NAMES };
  return /paths\]|(?<!-\w )FILE/.test(usage) ? { kind: 'file', name: 'path' } : undefined;
}

function specOf({ name, summary, command, inner }: OwnCommand): CommandSpec {
  const options = Object.entries({ ...command.flags, ...HELP_FLAG }).map(([long, flag]): OptionSpec => ({
    names: [...(flag.short ? [`-${flag.short}`] : []), `--${long}`],
    description: flag.help,
    value: valueOf(long, flag),
  }));
  return {
    names: [name],
    description: summary,
    options,
    commands: inner.map(specOf),
    operand: operandOf(command.usage),
  };
}

/** Without a command's name, the line is that of the first command. */
export function ownSpec(commands: readonly OwnCommand[]): CommandSpec {
  const specs = commands.map(specOf);
  const options = [...(specs[0]?.options ?? []), { names: ['-V', '--version'], description: 'Print the version' }];
  return { names: ['shdoclint'], description: '', options, commands: specs, operand: specs[0]?.operand };
}

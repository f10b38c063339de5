import { parseArgs } from 'node:util';
import { didYouMean, nearest } from '../text/nearest.js';
import { UserError } from '../text/user-error.js';

export interface Flag {
  /** The name of its value in the help; absent for a switch. */
  value?: string;
  short?: string;
  repeats?: true;
  help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

export type Values<Spec extends Flags> = {
  [Name in keyof Spec]?: Spec[Name] extends { repeats: true }
    ? string[]
    : Spec[Name] extends { value: string }
      ? string
      : true;
};

export interface Command<Spec extends Flags = Flags> {
  usage: string;
  summary: string;
  flags: Spec;
  /** Returns the exit status. */
  run(values: Values<Spec>, operands: string[]): Promise<number> | number;
}

export function defineCommand<const Spec extends Flags>(command: Command<Spec>): Command<Spec> {
  return command;
}

export const HELP_FLAG: Flags = { help: { short: 'h', help: 'Show this help' } };

interface OptionToken {
  rawName: string;
  value?: string | undefined;
  inlineValue?: boolean | undefined;
}

function unknownFlag(token: OptionToken, written: string, names: readonly string[]): UserError {
  if (!written.startsWith('--'))
    return new UserError(`unknown flag "${written}". Put "--" before a path that starts with a dash.`);
  const longNames = names.map((name) => `--${name}`);
  return new UserError(`unknown flag "${token.rawName}".${didYouMean(token.rawName, longNames)}`);
}

function checkValue({ rawName, value, inlineValue }: OptionToken, flag: Flag, names: readonly string[]): void {
  const tookNextFlag = !inlineValue && names.some((name) => value === `--${name}`);
  if (flag.value && (value === undefined || tookNextFlag))
    throw new UserError(`${rawName} needs a value: ${rawName} ${flag.value}`);
  if (!flag.value && value !== undefined) throw new UserError(`${rawName} takes no value.`);
}

/** Node splits the arguments; the checks are ours, so that each error is one line with the nearest name. */
export function parseFlags(args: string[], own: Flags): { values: Values<Flags>; operands: string[] } {
  const flags = new Map(Object.entries({ ...own, ...HELP_FLAG }));
  const names = [...flags.keys()];
  const options = Object.fromEntries(
    [...flags].map(([name, { value, short }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  const values: Record<string, string | string[] | true> = {};
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = flags.get(token.name);
    if (!flag) throw unknownFlag(token, args[token.index] ?? token.rawName, names);
    checkValue(token, flag, names);
    const earlier = values[token.name];
    if (token.value === undefined) values[token.name] = true;
    else values[token.name] = flag.repeats ? [...(Array.isArray(earlier) ? earlier : []), token.value] : token.value;
  }
  return { values: values as Values<Flags>, operands: positionals };
}

export function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join('');
}

export function helpText({ usage, summary, flags }: Command): string {
  const rows = Object.entries({ ...flags, ...HELP_FLAG }).map(
    ([name, { short, value, help }]) =>
      [`${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`, help] as const,
  );
  return `${summary}\n\nUsage: shdoclint ${usage}\n\nFlags:\n${columns(rows)}`;
}

function typoIn(value: string, choices: readonly string[]): string {
  const meant = nearest(value, choices);
  return meant?.isTypo ? ` Did you mean "${meant.name}"?` : '';
}

export function oneOf<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined)
    throw new UserError(`${flag}: "${value}" is not one of ${choices.join(', ')}.${typoIn(value, choices)}`);
  return choice;
}

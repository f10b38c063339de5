import { FORMATS } from '../../report/formats.js';
import { UserError } from '../../text/user-error.js';
import type { Values } from '../flags.js';
import { COLOUR_FLAGS, CONFIG_FLAGS } from '../scripts.js';

export const FLAGS = {
  fix: { help: 'Fix what can be fixed, changing comments only' },
  'unsafe-fixes': { help: 'Also allow fixes that change code or silence findings' },
  diff: { help: 'Print what --fix would change, and write nothing' },
  format: { value: 'NAME', help: `${[...FORMATS.keys()].join(', ')}; the default is text` },
  'output-file': { value: 'FILE', help: 'Write the report to a file' },
  statistics: { help: 'Count the findings by rule and by folder, and list none' },
  quiet: { help: 'Report errors only' },
  'max-warnings': { value: 'N', help: 'Exit 1 if there are more than N warnings' },
  staged: { help: 'Check the scripts that are staged for a commit, as they are staged' },
  since: { value: 'REF', help: 'Report only what is new since the merge base with REF' },
  baseline: { value: 'FILE', help: 'Use this baseline, not the nearest .shdoclint-baseline.json' },
  'write-baseline': { help: 'Record the present findings, so that only new ones are reported' },
  'prune-baseline': { help: 'Drop fixed findings from the baseline, and follow renamed files' },
  'stdin-filename': { value: 'FILE', help: 'The name of the script that "-" reads from stdin' },
  'print-config': { value: 'FILE', help: 'Print the settings that apply to a file' },
  ...CONFIG_FLAGS,
  ...COLOUR_FLAGS,
} as const;

/** What `check` was asked to do. */
export type Request = Values<typeof FLAGS> & { paths: readonly string[]; stdin: true | undefined };

const CLASHES: readonly (readonly [keyof Request, readonly (keyof Request)[]])[] = [
  ['write-baseline', ['since', 'diff', 'stdin', 'staged', 'prune-baseline']],
  ['prune-baseline', ['since', 'diff', 'stdin', 'staged']],
  ['staged', ['since', 'stdin']],
  ['statistics', ['diff', 'write-baseline']],
];

export function requestOf(values: Values<typeof FLAGS>, paths: readonly string[]): Request {
  const stdin = paths.includes('-') || values['stdin-filename'] !== undefined || undefined;
  const request = { ...values, paths: paths.length > 0 ? paths : ['.'], stdin };
  if (stdin && paths.some((path) => path !== '-'))
    throw new UserError('stdin cannot be checked together with other paths.');
  for (const [flag, others] of CLASHES) {
    const clash = request[flag] && others.find((other) => request[other] !== undefined);
    if (clash) throw new UserError(`--${flag} cannot be combined with ${clash === 'stdin' ? clash : `--${clash}`}.`);
  }
  if (!/^\d+$/.test(values['max-warnings'] ?? '0'))
    throw new UserError(`--max-warnings: expected a whole number, but found "${values['max-warnings'] ?? ''}".`);
  return request;
}

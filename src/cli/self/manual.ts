/** shdoclint's own manual page. The build writes it to dist/. */
import { inlinesOf } from '../../generate/document/inline.js';
import type { Block, Term } from '../../generate/document/model.js';
import { manPage } from '../../generate/formats/man.js';
import { type Flags, HELP_FLAG } from '../flags.js';
import type { OwnCommand } from './commands.js';

const heading = (text: string, level = 2): Block => ({ kind: 'heading', level, text });
const paragraph = (text: string): Block => ({ kind: 'paragraph', content: inlinesOf(text) });
const terms = (rows: readonly (readonly [string, string])[]): Block => ({
  kind: 'terms',
  items: rows.map(([text, description]): Term => ({
    term: [{ kind: 'syntax', text }],
    description: inlinesOf(description),
  })),
});

const flagRows = (flags: Flags): [string, string][] =>
  Object.entries(flags).map(([name, { short, value, help }]) => [
    `${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`,
    help,
  ]);

const leaves = (commands: readonly OwnCommand[], path = ''): [string, OwnCommand][] =>
  commands.flatMap((own) =>
    own.inner.length > 0 ? leaves(own.inner, `${path}${own.name} `) : [[path + own.name, own]],
  );

export function ownManual(commands: readonly OwnCommand[], version: string): string {
  const all = leaves(commands);
  const blocks: Block[] = [
    heading('shdoclint', 1),
    heading('Synopsis'),
    { kind: 'synopsis', forms: all.map(([, { command }]) => [`shdoclint ${command.usage}`]) },
    heading('Description'),
    paragraph(
      'shdoclint finds missing headers, undocumented functions and malformed tags in shell scripts, and checks that comments and ' +
        'help texts match the code. It also writes reference docs, manual pages and completions from them. It never runs a script.',
    ),
    heading('Commands'),
    ...all.flatMap(([name, { command }]) => [
      heading(name, 3),
      paragraph(command.summary),
      terms(flagRows(command.flags)),
    ]),
    heading('Options'),
    terms([...flagRows(HELP_FLAG), ['-V, --version', 'Print the version']]),
    heading('Environment'),
    terms([['NO_COLOR', 'If set, no colours are used.']]),
    heading('Files'),
    terms([
      ['.shdoclintrc', "The config: the nearest one at or above a script's folder applies."],
      ['.shdoclint-baseline.json', 'The known findings, which are not reported.'],
    ]),
    heading('Exit status'),
    terms([
      ['0', 'There are no errors.'],
      ['1', 'Errors remain, or a threshold is missed.'],
      ['2', 'The run failed.'],
    ]),
  ];
  const summary = 'lint and publish the documentation of shell scripts';
  const page = { path: '', kind: 'command', title: 'shdoclint', script: 'shdoclint', summary, blocks } as const;
  return manPage(page, { title: `shdoclint ${version}`, split: false, sectionOf: () => undefined });
}

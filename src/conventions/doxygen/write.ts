import { singleCode } from '../../doc/exit-codes.js';
import type { Doc, DocArgument, DocField, Tag } from '../../doc/model.js';
import { PLACEHOLDER } from '../../doc/placeholders.js';
import type { Passage, Writing } from '../convention.js';
import {
  argumentText,
  asProse,
  hanging,
  nameLabel,
  positionLabel,
  prosePassages,
  spaced,
  typedText,
  withSpeltPlaceholder,
  without,
} from '../writing.js';
import { hasBackslash } from './tags.js';

/** The label of a project's first parameter, and what follows it: `$1 `, `${1} = `. */
const FIRST_LABEL = /^(?<before>\$\{?)\d+(?<after>\}?(?::| +[-=])? )/;

function parameterText(argument: DocArgument, models: readonly Doc[]): string {
  const [example] = models.flatMap((model) => model.arguments.slice(0, 1));
  if (example && nameLabel(example) !== '' && argument.position !== undefined) {
    const name = argument.name ?? `arg${argument.position}`;
    return spaced(name, typedText(argument).replace(`${PLACEHOLDER}: ${name}`, PLACEHOLDER));
  }
  const written = models.flatMap((model) => model.tags).find((tag) => tag.name === 'param');
  const { before = '$', after = ' ' } = { ...FIRST_LABEL.exec(written?.value ?? '')?.groups };
  const label = positionLabel(argument);
  return (/^\$\d+$/.test(label) ? before + label.slice(1) + after : `${label} `) + argumentText(argument);
}

const FIELDS: readonly DocField[] = ['since', 'deprecated', 'author', 'version', 'license'];

type Tagger = (tag: string, text?: string, number?: number) => Passage;

/** The first paragraph is the brief, unless the project writes prose without one. */
function opening(doc: Doc, writing: Writing, tagged: Tagger): Passage[] {
  const hasBrief = ({ tags }: Doc): boolean => tags.some((tag) => tag.name === 'brief');
  if (writing.models.length > 0 && !writing.models.some(hasBrief))
    return prosePassages(asProse(withSpeltPlaceholder(doc, writing)));
  const lines = asProse(doc);
  const [first = '', ...rest] = lines;
  if (!/^[^\s`]/.test(first)) return prosePassages(lines);
  return prosePassages([...tagged('brief', first).lines, ...rest]);
}

export function write(doc: Doc, writing: Writing): Passage[] {
  const example: Tag | undefined = writing.models[0]?.tags[0];
  const sign = example && hasBackslash(example) ? '\\' : '@';
  const tagged: Tagger = (tag, text = '', number) => ({
    tag,
    lines: hanging(`${sign}${tag}${/^\[[\w, ]+\] /.test(text) && tag === 'var' ? '' : ' '}`, text),
    number,
  });
  const usesReturn = writing.models.some(({ tags }) =>
    tags.some((tag) => tag.name === 'return' && tag.number !== undefined),
  );
  const rest = {
    ...without(
      doc,
      'usage',
      'options',
      'noArguments',
      'environment',
      'stdin',
      'stdout',
      'stderr',
      'exitCodes',
      'examples',
      'warnings',
      'see',
      'internal',
      'extras',
      ...FIELDS,
    ),
    arguments: doc.arguments.filter((argument) => positionLabel(argument) === ''),
  };
  return [
    ...(writing.isHeader && sign === '@' ? [tagged('file', writing.name)] : []),
    ...opening(rest, writing, tagged),
    ...(doc.usage === '' ? [] : doc.usage.split('\n').map((line) => tagged('usage', line))),
    ...doc.options.map(({ label, text }) => tagged('option', spaced(label, text))),
    ...doc.arguments
      .filter((argument) => positionLabel(argument) !== '')
      .map((argument) => tagged('param', parameterText(argument, writing.models), argument.position)),
    ...doc.environment.map((variable) => tagged('env', spaced(variable.name, typedText(variable)))),
    ...(['stdin', 'stdout', 'stderr'] as const).flatMap((stream) => doc[stream].map((text) => tagged(stream, text))),
    ...doc.exitCodes.map((entry) =>
      tagged(
        entry.label === '' || usesReturn ? 'return' : 'retval',
        spaced(entry.label, entry.text),
        singleCode(entry),
      ),
    ),
    ...doc.examples.map((text) => ({ tag: 'code', lines: [`${sign}code`, ...text.split('\n'), `${sign}endcode`] })),
    ...doc.extras.map(({ name, text }) => tagged(name, text)),
    ...doc.warnings.map((text) => tagged('warning', text)),
    ...doc.see.map(({ text }) => tagged('see', text)),
    ...FIELDS.flatMap((name) => (doc.fields[name] === undefined ? [] : tagged(name, doc.fields[name]))),
    ...(doc.internal ? [tagged('internal')] : []),
  ];
}

import { literal } from '../../../shell/words.js';
import { groupBy } from '../../../text/group-by.js';
import type { Option } from '../../model.js';
import type { CommandReader } from '../walk-state.js';
import { specifiedOption } from './specs.js';

const OWN_FLAG = /^-(?:[DEFKM]+|[aA]\w*|-|)$/;
/** `v`, `-file:=files` or `{h,-help}=help`. */
const SPEC = /^(?:\{(?<several>[\w,+:-]+)\}|(?<one>-?\w[\w-]*))\+?(?<colons>:{0,2})-?(?:=(?<array>[\w-]+))?$/;

const isLong = ({ names }: Option): boolean => names.some((name) => name.length > 2);

/** The array that receives two options ties a short name to a long one. One that takes many, beside others that take one each, is a bag to hand on. */
function byArrays(specified: readonly { option: Option; array: string | undefined }[]): Option[] {
  return [...groupBy(specified, ({ array, option }) => array ?? option).values()].flatMap((sharing) => {
    const options = sharing.map(({ option }) => option);
    const [first, second] = options;
    if (first && second && options.length === 2 && isLong(first) !== isLong(second))
      return { ...first, names: [...first.names, ...second.names] };
    const isBag = options.length > 2 && options.length < specified.length;
    return isBag ? options.map((option): Option => ({ ...option, hidden: { reason: 'passed-on' } })) : options;
  });
}

export const readZparseopts: CommandReader = (name, args, walk) => {
  if (name !== 'zparseopts') return false;
  const { draft, frame, text } = walk;
  if (!frame.positionals.holdsAny) return true;
  const flags: string[] = [];
  let index = 0;
  for (
    let flag = literal(text, args[0]);
    flag !== undefined && OWN_FLAG.test(flag);
    flag = literal(text, args[index])
  ) {
    flags.push(flag);
    index += flag === '-a' || flag === '-A' ? 2 : 1;
    if (flag === '--' || flag === '-') break;
  }
  const group = { title: '' };
  const specified = args.slice(index).flatMap((word) => {
    const origin = walk.origin(word, 'zparseopts');
    const { several, one, colons = '', array } = SPEC.exec(literal(text, word) ?? '')?.groups ?? {};
    const names = (several ?? one)?.split(',').map((own) => `-${own.replace(/\+?(?<!:):*$/, '')}`);
    if (!names) draft.doubt('computed-spec', origin);
    return names ? { option: specifiedOption(names, several?.includes(':') ? ':' : colons, origin, group), array } : [];
  });
  // A second parser sees what the first left, which is usually meant for another command.
  const isSecond = draft.options.some(({ origin }) => origin.source === 'zparseopts');
  for (const option of byArrays(specified))
    draft.options.push(isSecond ? { ...option, hidden: { reason: 'passed-on' } } : option);
  draft.refusesOptions ||= flags.some((flag) => flag.includes('F'));
  frame.positionals = frame.positionals.blurred();
  return true;
};

import { marginOf } from '../help-line.js';
import { readLabel } from './labels.js';
import { BULLET, type RowContext, type RowReader, isSetApart } from './rows.js';

/** `[-v]`, `<-v>`, a quoted option, or an operand before it, as in `[BOOK] --resew`. */
const OPENING = /^(?:(?:\[[A-Z_<>a-z]+\]|<\w+>) +(?=--?\w)|(?:\[ |[[<`'("*]{1,2})(?=--?\w))?/;
const CLOSING = /^(?: \]|[\]>`')"*]{1,2})/;
const INTRODUCES_OPTIONS = /(?:option|flag|arg|usage|where|param|switch).*:$/i;
/** `--unlock -f` and `-d -S -n`, alone on their line, are options used together. */
const OPTIONS_IN_USE = /^(?:--[\w-]+ -\w$|-\w+ -\w+ -\w)/;
const WRAP_MARGIN = 8;
/** A row without a short name may leave room for one. */
const LONG_NAME_MARGIN = 4;

function isAligned(
  margin: number,
  hasDescription: boolean,
  { above, table, continues, previous }: RowContext,
): boolean {
  if (table && margin <= table.margin + (hasDescription ? WRAP_MARGIN : LONG_NAME_MARGIN)) return true;
  if (continues && previous?.kind === 'option') return false;
  const aboveMargin = marginOf(above);
  return (
    above === '' ||
    above.endsWith(':') ||
    !/[a-z]/.test(above) ||
    previous !== undefined ||
    (margin > aboveMargin && margin <= aboveMargin + WRAP_MARGIN)
  );
}

export const readOptionRow: RowReader = (text, context) => {
  const bullet = BULLET.exec(text)?.[0].length ?? 0;
  const opening = OPENING.exec(text.slice(bullet, bullet + 40))?.[0] ?? '';
  const column = bullet + opening.length;
  // A closing quote opens no value.
  const end = /^['"]$/.test(opening) ? text.indexOf(opening, column) : -1;
  const option = text[column] === '-' ? readLabel(text.slice(column, end === -1 ? undefined : end)) : undefined;
  if (!option) return undefined;
  const { section, above, table } = context;
  const closing = opening === '' ? '' : (CLOSING.exec(text.slice(column + option.length))?.[0] ?? '');
  const rest = text.slice(column + option.length + closing.length, column + option.length + 20);
  const margin = marginOf(text, bullet);
  const standsOut =
    isSetApart(rest) && (rest !== '' || margin > 0 || context.below === '' || marginOf(context.below) > margin);
  const startsRun =
    (above.endsWith(':') || above === '') &&
    context.isPrinted &&
    marginOf(context.below) === margin &&
    /^\s*--?\w/.test(context.below);
  const isExpected =
    section.kind === 'options' || startsRun || (INTRODUCES_OPTIONS.test(above.slice(-200)) && margin > 0);
  const isSure =
    section.kind !== 'examples' &&
    !(rest === '' && OPTIONS_IN_USE.test(text.slice(column, column + 200))) &&
    !above.endsWith('\\') &&
    !/^\s*see(?: also)?:$/i.test(above) &&
    (!/^[.,;)]/.test(rest) || standsOut || (isExpected && /^[,;] [A-Z]/.test(rest))) &&
    ((standsOut && rest !== '' && !context.continues) ||
      (isAligned(margin, standsOut && rest !== '', context) &&
        (standsOut || margin === table?.margin || (isExpected && !context.continues))));
  return {
    kind: 'option',
    column,
    label: text.slice(column, column + option.length) + closing,
    names: option.names,
    option,
    isSure,
  };
};

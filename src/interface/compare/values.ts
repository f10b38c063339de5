/** Whether the two sides agree on an option's value, on its choices and on its default. */
import { groupBy } from '../../text/group-by.js';
import { type Option, type Value, optionsByName } from '../model.js';
import { differentDefaults } from './defaults.js';
import { type Difference, type Sides, type ValueFault, lineage } from './difference.js';
import { isHelpOption, isInSynopsis } from './names.js';
import type { Surroundings } from './surroundings.js';

interface Listed {
  option: Option;
  code: Option;
}

const NO_CHOICE = /^(?:help|list|-)/;

function choicesFault(stated: Value, actual: Value): ValueFault | undefined {
  const listed = stated.choices?.content.flat();
  const accepted = listed && actual.choices?.content;
  if (!listed || !accepted) return undefined;
  const passes = new Set(accepted.flat().map((choice) => choice.toLowerCase()));
  const refused = listed.filter((choice) => !passes.has(choice.toLowerCase()));
  // `<file|url>` names kinds of value, not the values.
  if (refused.length * 2 > listed.length) return undefined;
  if (refused.length > 0) return { fault: 'refused-choice', choices: refused };
  const shown = new Set(listed.map((choice) => choice.toLowerCase()));
  const unlisted = accepted.filter(
    (aliases) =>
      !aliases.some(
        (choice) =>
          shown.has(choice.toLowerCase()) ||
          NO_CHOICE.test(choice) ||
          (choice === 'none' && actual.default?.content === choice),
      ),
  );
  return unlisted.length > 0
    ? { fault: 'unlisted-choice', choices: unlisted.map(([choice = '']) => choice) }
    : undefined;
}

const OFFERS_MORE = /\b(?:etc|e\.?g|such as|like|example|see|others?|list)\b|\.\.\.|\$/i;

/** A description that names most of the choices, however it words them, means to name them all. */
function choicesLeftOut({ option }: Listed, actual: Value): ValueFault | undefined {
  const text = `${option.label} ${option.description}`.slice(0, 2000).toLowerCase();
  const accepted = option.value?.choices || OFFERS_MORE.test(text) ? undefined : actual.choices?.content;
  if (!accepted) return undefined;
  const words = new Set(text.split(/[^\w+.-]+/).flatMap((word) => [word, word.replace(/\.$/, '')]));
  const wanted = accepted.filter((aliases) => !aliases.some((choice) => NO_CHOICE.test(choice)));
  const unlisted = wanted.filter((aliases) => !aliases.some((choice) => words.has(choice.toLowerCase())));
  const shown = wanted.flat().filter((choice) => words.has(choice.toLowerCase())).length;
  return unlisted.length > 0 && shown > 1 && shown > unlisted.length
    ? { fault: 'unlisted-choice', choices: unlisted.map(([choice = '']) => choice) }
    : undefined;
}

/** Whether the spec gives no value to a listed spelling, whose branch reads one. */
const lacksValue = ({ option, code }: Listed): boolean => option.names.some((name) => name === code.lacksValueAs);

const MAX_NEIGHBOURS = 100;

/** `[-d debug] [-y assume-yes]`. Where most of what looks like values belongs to switches, or some to `-h`, it describes them. */
function describesInBrackets(
  { group }: Option,
  { accepted, documented }: Pick<Sides, 'accepted' | 'documented'>,
): boolean {
  const valued = documented.options.slice(0, MAX_NEIGHBOURS).filter((other) => other.group === group && other.value);
  const switches = valued.filter(({ names }) =>
    names.some((name) => {
      const code = optionsByName(accepted).get(name);
      return !code?.value && !code?.readsLater && !code?.lacksValueAs && (code ?? name === '-h');
    }),
  );
  return switches.length > 1 && (switches.length * 2 >= valued.length || switches.some(isHelpOption));
}

/** The docs show a value that the code does not take. Unless the parser has a spec, what follows may be an operand, or be taken on the next round. */
function isNotTaken(listed: Listed, { accepted, documented }: Sides): boolean {
  const { option, code } = listed;
  const value = option.mayShowNoValue ? undefined : option.value;
  // In `-c, --colour[=WHEN]`, only the long name need take the value.
  const mayBeLeftOut =
    value?.optional && (!lacksValue(listed) || (option.names.length > 1 && code.lacksValueAs?.length === 2));
  if (!value || mayBeLeftOut || code.value || code.hidden || code.words.length > 0) return false;
  if (describesInBrackets(option, { accepted, documented }) && !lacksValue(listed)) return false;
  const isSpecified = code.origin.source === 'getopts' || code.group.title === 'getopt';
  // Behind the `--` that `getopt` adds, a branch still finds the word that followed its option.
  if (code.readsLater && !lacksValue(listed) && isSpecified) return false;
  if (value.form === 'joined') return !accepted.splitsJoined || code.group.title === 'getopt';
  const othersTakeValues = accepted.options.some(
    (other) => other.group === code.group && other.value?.optional === false,
  );
  return lacksValue(listed) || (!accepted.takesOperands && (isSpecified || othersTakeValues));
}

function formFault({ option, code }: Listed, { accepted }: Sides): ValueFault | undefined {
  const [stated, actual] = [option.value, code.value];
  const name = option.names.find((own) => own.startsWith('--'));
  if (
    !stated ||
    !actual ||
    name === undefined ||
    actual.form === 'either' ||
    actual.form === stated.form ||
    accepted.splitsJoined
  )
    return undefined;
  const isSure =
    !accepted.mentions(`${name}=`) &&
    accepted.unknown('options').length === 0 &&
    (stated.form === 'joined' ? !actual.optional : !stated.optional);
  return isSure ? { fault: 'form', form: actual.form } : undefined;
}

/** Each option's listings, of which some may show the value that others leave out. */
function valueFault(
  listings: readonly Listed[],
  sides: Sides,
  showsValues: (option: Option) => boolean,
): (Listed & ValueFault) | undefined {
  const [first] = listings;
  const actual = first?.code.value;
  if (!first) return undefined;
  const shown = listings.filter(({ option }) => option.value);
  // A plain word after an option that another place shows bare is its title: `-f force : stop all`.
  const isTitle = ({ option, code }: Listed): boolean =>
    shown.length < listings.length && !code.lacksValueAs && / [a-z]+$/.test(option.label);
  const notTaken = shown.find((listed) => isNotTaken(listed, sides) && !isTitle(listed));
  if (notTaken) return { ...notTaken, fault: 'not-taken' };
  const lacking = listings.find(lacksValue);
  if (first.code.swallowsNext && lacking && shown.length === 0 && !first.option.hintsAtValue)
    return { ...first, fault: 'not-shown' };
  if (!actual) return lacking && !lacking.option.value?.optional ? { ...lacking, fault: 'not-given' } : undefined;
  for (const listed of shown) {
    const fault =
      (listed.option.value && choicesFault(listed.option.value, actual)) ??
      (shown.every((each) => formFault(each, sides)) ? formFault(listed, sides) : undefined);
    if (fault) return { ...listed, ...fault };
  }
  const [row, second] = listings.filter(({ option }) => option.description !== '');
  const leftOut = row && !second ? choicesLeftOut(row, actual) : undefined;
  if (row && leftOut) return { ...row, ...leftOut };
  if (
    first.code.ignoresValue &&
    shown.length === 0 &&
    !listings.some(({ option }) => isInSynopsis(option) && option.hintsAtValue)
  )
    return { ...first, fault: 'not-used' };
  const isHinted = listings.some(
    ({ option }) =>
      option.hintsAtValue === true || option.isUnsure === true || HINTS_AT_VALUE.test(option.description.slice(0, 400)),
  );
  const bare = listings.find(({ option }) => showsValues(option));
  return bare && shown.length === 0 && !actual.optional && !isHinted ? { ...bare, fault: 'not-shown' } : undefined;
}

const HINTS_AT_VALUE =
  /<\w[^>]*>|\[\w[^\]]*\]|\b(?:argument|followed by|takes an?|requires an?|e\.g|example|usage)\b|--?\w[\w-]*[= ]["'A-Z]|^[A-Z_]{2,}(?![\w-])|\w\|\w/;

/** So many options without their values, and none with, show how the author writes them. */
const BARE_BY_HABIT = 3;

export function compareValues(sides: Sides, surroundings: Surroundings): Difference[] {
  const { documented } = sides;
  const indexes = lineage(sides).map(({ accepted }) => optionsByName(accepted));
  const listed = documented.options.flatMap((option): Listed | [] => {
    // `-o` and `--out=*` may have a branch each, and the long name is the one whose form is shown.
    const names = option.names.toSorted((a, b) => b.length - a.length);
    const code = indexes.map((byName) => names.map((name) => byName.get(name)).find(Boolean)).find(Boolean);
    // `--submit --token=<KEY>` is a call with two options, and no row.
    const areSeveral =
      option.names
        .filter((name) => name.startsWith('--') && indexes[0]?.has(name))
        .some((name) => !code?.names.includes(name)) && /\w,? --/.test(option.label);
    return code && !isHelpOption(code) && !areSeveral ? { option, code } : [];
  });
  // Many a help shows no values at all. A row is wrong only if its neighbours show theirs.
  const styles = new Map(
    [...groupBy(listed, ({ option }) => option.group)].map(([group, own]) => {
      const valued = own.filter(({ code }) => code.value?.optional === false);
      const shown = valued.filter(({ option }) => option.value).length;
      const showsMost = shown > 0 && shown * 3 >= valued.length * 2 - 1;
      return [group, showsMost ? 'shown' : shown === 0 && valued.length >= BARE_BY_HABIT ? 'bare' : 'mixed'];
    }),
  );
  const showsValues = (option: Option): boolean =>
    styles.get(option.group) === 'shown' ||
    (styles.get(option.group) === 'mixed' && option.origin.source === 'synopsis' && option.isAloneInBrackets === true);
  return [...groupBy(listed, ({ code }) => code).values()].flatMap((listings): Difference[] => {
    const found = valueFault(
      listings.filter((listed) => !listed.option.isUnsure || listed.option.value !== undefined || lacksValue(listed)),
      sides,
      showsValues,
    );
    const nameOf = ({ names }: Option): string => names.find((name) => name.startsWith('--')) ?? names[0] ?? '';
    if (found?.fault === 'form' && found.form === 'joined' && surroundings.hasBarePattern(nameOf(found.option)))
      return [];
    if (found)
      return found.option.isUnsure && !lacksValue(found)
        ? []
        : [
            {
              ...found,
              kind: 'stale-value',
              sides,
              name: (lacksValue(found) ? found.code.lacksValueAs : undefined) ?? nameOf(found.option),
            },
          ];
    return listings
      .filter(({ option }) => option.default && !option.isUnsure)
      .flatMap(({ option, code }) => differentDefaults(sides, nameOf(option), option.default, code.value?.default))
      .slice(0, 1);
  });
}

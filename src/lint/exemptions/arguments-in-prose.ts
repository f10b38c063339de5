/** Tells the headers whose sentences explain all that a script takes. */
import type { Fact } from '../../doc/model.js';
import { ANY_OPTION } from '../../interface/from-help/mentions.js';
import { interfacesOf } from '../../interface/pairs.js';
import { type Place, argumentFacts } from '../inferred-facts.js';

/** A word that stands out from its sentence: in capitals, or after a quote, `<`, `[` or `$`. */
const MARKED_WORD = /\b[A-Z][A-Z\d_]{2,}\b|(?<=(?<!\w)[`'"<[$]|\$\{)\w[\w-]*/g;
/** "The given folder", "if none is specified". */
const GIVEN = /\b(?:(?:the|an?|each|all|is|are|if|when) (?:given|specified|supplied)|(?:the|an?|each) passed)\b/gi;

export function headerExplainsArguments(place: Place): boolean {
  const { file, workspace } = place;
  const prose = file.header?.lines.map(({ text }) => text).join(' ');
  if (prose === undefined) return false;
  const options = new Set(prose.match(ANY_OPTION));
  const marked = new Set(prose.match(MARKED_WORD)?.map((word) => word.toLowerCase()));
  const isMarked = (word = ''): boolean => marked.has(word.toLowerCase());
  const { commands } = interfacesOf(file, workspace).accepted(undefined);
  const namesCommands = commands.length > 0 && commands.every(({ names }) => names.some(isMarked));
  const isNamed = (fact: Fact): boolean => {
    if (fact.kind === 'option') return fact.names.some((name) => options.has(name));
    return fact.kind === 'argument' && (isMarked(fact.name) || (fact.position === 1 && namesCommands));
  };
  const facts = argumentFacts(place);
  const unnamed = facts.filter((fact) => !isNamed(fact));
  return (
    facts.length > 0 &&
    unnamed.every(({ kind }) => kind !== 'option') &&
    unnamed.length <= (prose.match(GIVEN)?.length ?? 0)
  );
}

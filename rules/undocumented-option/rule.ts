import { helpOf } from '../../src/interface/from-help/help.js';
import {
  type OptionPairing,
  acceptedByName,
  optionPairings,
  readingsOf,
} from '../../src/interface/from-help/option-checks.js';
import type { ShellFile } from '../../src/comments/shell-file.js';
import { PLACEHOLDER } from '../../src/conventions/tags.js';
import { usageArguments } from '../../src/doc/usage-line.js';
import { usageSections } from '../../src/doc/usage.js';
import { addFacts, insertAfter } from '../../src/lint/comment-edits.js';
import type { Rule } from '../../src/lint/rule.js';
import type { AcceptedOption } from '../../src/shell/facts/option-specs.js';
import { isPlumbingOption } from '../../src/shell/facts/scope.js';
import type { Edit } from '../../src/text/edits.js';
import { once } from '../../src/text/once.js';
import { indentOf } from '../../src/text/strings.js';

/** Adds the options where their neighbours are: among the tags, below the table, or in the usage line. A printed text is code, and stays. */
function addOptions(file: ShellFile, { doc, options }: OptionPairing, missing: AcceptedOption[]): Edit[] {
  if (!doc) return [];
  const facts = missing.map(({ names, takesValue }) => ({ kind: 'option' as const, names, takesValue }));
  if (doc.options.length > 0) return addFacts(file, doc, facts)();
  const ownLines = new Set(doc.lines);
  const row = options.findLast((option) => option.sure && option.line?.marker && ownLines.has(option.line))?.line;
  if (row) {
    const below = doc.lines.slice(doc.lines.indexOf(row) + 1);
    const end = below.findIndex((line) => indentOf(line.text) <= indentOf(row.text));
    const margin = file.text.slice(row.start, row.textStart + indentOf(row.text));
    const lines = facts.map(
      ({ names, takesValue }) => `${margin}${names.join(', ')}${takesValue ? ' VALUE' : ''} - ${PLACEHOLDER}`,
    );
    return insertAfter(file, { after: (end === -1 ? below : below.slice(0, end)).at(-1) ?? row, lines });
  }
  const synopses = doc.lines[0]?.marker ? usageSections(doc.lines).flatMap((section) => section.synopses) : [];
  const [only] = synopses;
  const firstBracket = synopses.length === 1 && only ? only.text.indexOf('[-') : -1;
  if (!only || firstBracket === -1 || !/^[^[{(<]*$/.test(only.text.slice(0, firstBracket))) return [];
  return [
    { start: only.start + firstBracket, end: only.start + firstBracket, text: `${usageArguments(facts).join(' ')} ` },
  ];
}

export const undocumentedOption: Rule = {
  name: 'undocumented-option',
  description: 'The code accepts an option that the listed options omit.',
  fix: 'safe',
  sparesTests: true,
  check({ file, report }) {
    for (const pairing of optionPairings(file)) {
      const { scope, symbol, options, isPartial } = pairing;
      if (
        isPartial ||
        options.every(
          (option) =>
            !option.sure || (option.names.some((name) => isPlumbingOption(name)) && option.place === 'synopsis'),
        )
      )
        continue;
      const accepted = acceptedByName(scope);
      const listed = new Set(options.flatMap((option) => option.names).flatMap((name) => readingsOf(name, accepted)));
      const isListed = (name: string): boolean => listed.has(name) || isPlumbingOption(name);
      const missing = scope.options.accepted
        .filter(({ primary, names }) => primary && !names.some(isListed))
        .filter(({ names }) => !names.some((name) => helpOf(file).isListedElsewhere(name, symbol)));
      const fix = once(() => addOptions(file, pairing, missing));
      for (const option of missing) {
        const [who, where] = symbol === undefined ? ['The script', 'its usage'] : [`"${symbol}"`, 'its doc'];
        report({
          at: option,
          message: `${who} accepts "${option.names.join('", "')}", but ${where} does not list it. Add it to the options there.`,
          symbol,
          subject: option.names[0],
          fix,
        });
      }
    }
  },
};

/** Turns what the code tells into a doc with placeholders, which any convention can then write. */
import { type Doc, type Fact, emptyDoc } from '../doc/model.js';
import { PLACEHOLDER, argumentPlaceholder } from '../doc/placeholders.js';

const UNWRITTEN = { start: 0, end: 0, text: PLACEHOLDER };

function addFact(doc: Doc, fact: Fact): void {
  switch (fact.kind) {
    case 'argument': {
      const { position, name } = fact;
      const text = argumentPlaceholder(fact);
      doc.arguments.push({ ...UNWRITTEN, text, position, name, label: `$${position}`, type: '', variadic: false });
      break;
    }
    case 'rest':
      doc.arguments.push({ ...UNWRITTEN, position: undefined, label: '$@', type: '', variadic: true });
      break;
    case 'no-arguments':
      doc.noArguments = true;
      break;
    case 'option':
      doc.options.push({
        ...UNWRITTEN,
        names: fact.names,
        label: fact.names.join(', ') + (fact.takesValue ? ' VALUE' : ''),
      });
      break;
    case 'exit-code':
      doc.exitCodes.push({ ...UNWRITTEN, label: String(fact.code) });
      break;
    case 'global':
      doc.sets.push({ ...UNWRITTEN, name: fact.name, type: fact.isArray ? 'array' : 'string' });
      break;
    case 'output':
      doc[fact.stream].push(PLACEHOLDER);
  }
}

export function draftOf(facts: readonly Fact[]): Doc {
  const doc = emptyDoc('');
  for (const fact of facts) addFact(doc, fact);
  return doc;
}

import { conventionOf, traitsOf } from '../../src/conventions/index.js';
import type { Doc } from '../../src/doc/model.js';
import { addFacts } from '../../src/lint/comment-edits.js';
import type { Rule } from '../../src/lint/rule.js';

const NAMES_STDOUT = /stdout|standard output/i;

function describes(doc: Doc, stream: 'stdout' | 'stderr'): boolean {
  if (doc[stream].length > 0) return true;
  const { listsInSentences, returnsOnlyCodes } = traitsOf(doc);
  // A value that is "returned" is printed, and a sentence that names no stream may be about either.
  if (stream === 'stdout') return !returnsOnlyCodes && doc.exitCodes.some(({ label }) => label === '');
  return !!listsInSentences && doc.stdout.some((text) => !NAMES_STDOUT.test(text));
}

export const undocumentedOutput: Rule = {
  name: 'undocumented-output',
  description: 'A function prints to stdout or stderr, and its doc does not say so.',
  fix: 'safe',
  sparesTests: 'all',
  check({ file, report }) {
    for (const entry of file.functions) {
      const { doc, name } = entry;
      if (!doc || doc.isLoose || !conventionOf(doc).lists.includes('output')) continue;
      const { output } = file.scopeOf(entry);
      const missing = (['stdout', 'stderr'] as const).filter((stream) => output[stream] && !describes(doc, stream));
      const fix = addFacts(
        file,
        doc,
        missing.map((stream) => ({ kind: 'output', stream })),
      );
      for (const stream of missing) {
        const message = `"${name}" prints to ${stream} here, but its doc does not say so. Describe that output.`;
        report({ at: output[stream] ?? entry.nameSpan, message, symbol: name, subject: stream, fix });
      }
    }
  },
};

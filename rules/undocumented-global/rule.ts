import type { ShellFile } from '../../src/comments/shell-file.js';
import { conventionOf, traitsOf } from '../../src/conventions/index.js';
import type { Doc } from '../../src/doc/model.js';
import { addFacts } from '../../src/lint/comment-edits.js';
import type { Rule } from '../../src/lint/rule.js';
import type { Scope } from '../../src/shell/facts/scope.js';
import { literal } from '../../src/shell/words.js';
import { once } from '../../src/text/once.js';
import { wildcardMatcher } from '../../src/text/wildcard.js';

const MAX_CALLERS = 50;
const MAX_WILDCARDS = 20;
/** `PATH`, or `STOVE_*`. */
const NAME_OR_WILDCARD = /\w+\*?/g;

/** Shell scopes are dynamic: what a caller declared local stays inside that caller. */
function localsOfCallers(file: ShellFile): Map<string, ReadonlySet<string>[]> {
  const locals = new Map<string, ReadonlySet<string>[]>();
  for (const caller of file.functions) {
    const scope = file.scopeOf(caller);
    for (const callee of new Set(scope.calls.map((call) => call.name)))
      locals.set(callee, [scope.variables.locals, ...(locals.get(callee)?.slice(0, MAX_CALLERS) ?? [])]);
  }
  return locals;
}

function listedIn(doc: Doc): (name: string) => boolean {
  const entries = [...doc.sets, ...doc.environment].map(({ name, text }) =>
    traitsOf(doc).listsInSentences ? `${name} ${text}` : name,
  );
  const names = new Set(entries.flatMap((entry) => entry.match(NAME_OR_WILDCARD) ?? []));
  const matches = wildcardMatcher([...names].filter((name) => name.endsWith('*')).slice(0, MAX_WILDCARDS));
  return (name) => names.has(name) || matches(name);
}

/** Where each variable is last unset: POSIX sh has no `local`, so that is how a function cleans up. */
function lastUnsets({ text }: ShellFile, { calls }: Scope): Map<string | undefined, number> {
  return new Map(
    calls
      .filter(({ name }) => name === 'unset')
      .flatMap(({ args }) => args.map((word) => [literal(text, word), word.start])),
  );
}

export const undocumentedGlobal: Rule = {
  name: 'undocumented-global',
  description: 'A function assigns a variable that is neither local nor listed.',
  fix: 'safe',
  sparesTests: 'all',
  check({ file, report }) {
    const callers = once(() => localsOfCallers(file));
    for (const entry of file.functions) {
      const { doc, name, definition } = entry;
      if (!doc || doc.isLoose || !conventionOf(doc).lists.includes('global')) continue;
      const scope = file.scopeOf(entry);
      const { globals, hasComputedLocals } = scope.variables;
      if (hasComputedLocals || globals.length === 0) continue;
      const [isListed, unsets] = [listedIn(doc), lastUnsets(file, scope)];
      const outer = [
        ...(callers().get(name) ?? []),
        ...(definition.parent ? [file.facts.scopeOf(definition.parent).variables.locals] : []),
      ];
      const missing = globals.filter(
        (write) =>
          !isListed(write.name) &&
          (unsets.get(write.name) ?? -1) < write.start &&
          !outer.some((locals) => locals.has(write.name)),
      );
      const fix = addFacts(
        file,
        doc,
        missing.map((write) => ({ ...write, kind: 'global' })),
      );
      for (const write of missing) {
        report({
          at: write,
          message: `"${name}" sets the global "${write.name}", but its doc does not list it. List it, or make it local.`,
          symbol: name,
          subject: write.name,
          fix,
        });
      }
    }
  },
};

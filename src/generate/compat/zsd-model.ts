/** A script as zshelldoc sees it: its outermost functions, the functions that it autoloads, and their raw comments. */
import type { ShellFile } from '../../comments/shell-file.js';
import { baseName } from '../../shell/dialect.js';
import { autoloadsOf, featuresOf, hooksOf, sortedNames, sourcesOf } from '../../shell/facts/features.js';
import type { Scope } from '../../shell/facts/scope.js';
import type { Comment, FunctionDefinition, Span } from '../../shell/syntax.js';
import { walk } from '../../shell/walk.js';
import { source } from '../../shell/words.js';
import { countAtMost } from '../../text/lines.js';
import { spanAt } from '../../text/spans.js';

export interface ZsdBody {
  script: ZsdScript;
  /** Absent for the script's own body. */
  name: string | undefined;
  lineCount: number;
  comment: string[];
  commands: string[];
  features: string[];
  exports: string[];
}

export interface ZsdScript {
  name: string;
  bodies: Map<string | undefined, ZsdBody>;
  autoloaded: string[];
  /** The event of each hook function. */
  hooks: Map<string, string>;
  sources: string[];
  /** The comments outside functions. */
  comments: string;
}

export interface ZsdInputs {
  ignoresComment: (comment: string) => boolean;
  /** The file of an autoloaded function, if it is on the function path. */
  autoload: (name: string) => ShellFile | undefined;
}

/** zshelldoc counts the lines that are left when each of `cuts` is taken out with the white space before it. */
function textWithout(text: string, span: Span, cuts: readonly Span[]): string {
  let result = '';
  let position = span.start;
  for (const cut of cuts) {
    if (cut.start < position) continue;
    result += text.slice(position, cut.start).trimEnd();
    position = cut.end;
  }
  return (result + text.slice(position, span.end)).trimEnd();
}

function addScope(
  script: ZsdScript,
  name: string | undefined,
  scope: Scope,
  lineCount: number,
  comment: string[],
): void {
  const before = script.bodies.get(name);
  const { calls } = scope;
  // zshelldoc's features leave out `.`, and whatever runs in a substitution.
  const { exported } = scope.variables;
  script.bodies.set(name, {
    script,
    name,
    lineCount: lineCount + (before?.lineCount ?? 0),
    comment: comment.length > 0 ? comment : (before?.comment ?? []),
    commands: sortedNames([
      ...(before?.commands ?? []),
      ...calls.filter((call) => !call.bypassesFunctions).map((call) => call.name),
    ]),
    features: sortedNames([
      ...(before?.features ?? []),
      ...featuresOf(calls.filter((call) => call.name !== '.' && !call.inSubstitution)),
    ]),
    exports: sortedNames([...(before?.exports ?? []), ...exported]),
  });
}

const NAMED_COMMENT = /\{function:([^}]+)\}/;

/** The comment block above a function, over any blank lines. `{function:NAME}` gives a block to a function from afar. */
function commentFinder(
  file: ShellFile,
  { ignoresComment }: ZsdInputs,
): (name: string, definition: FunctionDefinition) => string[] {
  const linesOf = (comments: readonly Comment[] = []): string[] =>
    comments
      .filter((comment) => !ignoresComment(source(file.text, comment)))
      .map((comment) => source(file.text, comment).replace(NAMED_COMMENT, ''));
  const named = new Map(file.blocks.all.map((block) => [NAMED_COMMENT.exec(source(file.text, block))?.[1], block]));
  return (name, definition) => {
    const block = named.get(name) ?? file.blocks.above(file.lines.startOf(file.lines.lineOf(definition.start)));
    return linesOf(block?.comments);
  };
}

function addFunctions(script: ZsdScript, file: ShellFile, entries: ShellFile['functions'], inputs: ZsdInputs): void {
  const { text, script: parsed } = file;
  const commentOf = commentFinder(file, inputs);
  const commentStarts = parsed.comments.map((comment) => comment.start);
  for (const entry of entries) {
    const { definition } = entry;
    const span = { start: definition.body[0]?.start ?? definition.end, end: definition.end - 1 };
    const code = textWithout(
      text,
      span,
      parsed.comments.slice(countAtMost(commentStarts, span.start), countAtMost(commentStarts, span.end)),
    );
    for (const name of entry.names)
      addScope(script, name, file.scopeOf(entry), code.split('\n').length, commentOf(name, definition));
  }
}

function addAutoloaded(script: ZsdScript, name: string, inputs: ZsdInputs): void {
  const loaded = script.bodies.has(name) ? undefined : inputs.autoload(name);
  if (!loaded) return;
  const opening =
    /^(?:\s*#.*\n)*/
      .exec(loaded.text)?.[0]
      .trim()
      .split('\n')
      .slice(0, 10)
      .filter((line) => line !== '' && !inputs.ignoresComment(line)) ?? [];
  script.autoloaded.push(name);
  addScope(script, name, loaded.facts.topLevel, loaded.text.trim().split('\n').length, opening);
}

export function zsdScript(file: ShellFile, inputs: ZsdInputs): ZsdScript {
  const { text, script: parsed, facts } = file;
  const outermost: FunctionDefinition[] = [];
  walk(
    parsed.body,
    (command) => void (command.kind === 'function' && command.names.length > 0 && outermost.push(command)),
  );
  outermost.sort((a, b) => a.start - b.start);
  const isOutermost = new Set(outermost);
  const entries = file.functions.filter((entry) => isOutermost.has(entry.definition));
  const calls = [facts.topLevel, ...entries.map((entry) => file.scopeOf(entry))]
    .flatMap((scope) => scope.calls)
    .sort((a, b) => a.start - b.start);
  const outerComments = parsed.comments.filter((comment) => !spanAt(outermost, comment.start));
  const script: ZsdScript = {
    name: baseName(file.fileName),
    bodies: new Map(),
    autoloaded: [],
    hooks: new Map(hooksOf(parsed, calls).map((hook) => [hook.function, hook.event])),
    sources: sourcesOf(parsed, calls),
    comments: outerComments.map((comment) => source(text, comment)).join('\n'),
  };

  const topLevel = textWithout(
    text,
    { start: 0, end: text.length },
    [...outerComments, ...outermost].sort((a, b) => a.start - b.start),
  );
  addScope(script, undefined, facts.topLevel, topLevel.split('\n').length, []);
  addFunctions(script, file, entries, inputs);
  for (const name of autoloadsOf(parsed, calls)) addAutoloaded(script, name, inputs);
  return script;
}

/** Which variables a script or function uses, itself or through what it calls and sources. */
import type { ShellFile } from '../../comments/shell-file.js';
import type { Command, FunctionDefinition, Span } from '../../shell/syntax.js';
import { callOf, ownWords, walk, isSourceCall } from '../../shell/walk.js';
import { source, unquote } from '../../shell/words.js';
import { spanAt } from '../../text/spans.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Doubt, Origin, Variable } from '../model.js';
import { defaultOf } from './values.js';

/** Builtins and standard tools, none of which reads a project's own variables. */
const READS_NO_SETTINGS = new Set(
  (
    ': [ test true false echo printf print local declare typeset readonly export unset set shift read readarray mapfile cd pushd popd pwd ' +
    'let break continue return exit getopts getopt shopt setopt type hash wait trap umask kill sleep cat cp mv rm ln mkdir rmdir touch ' +
    'chmod chown sed grep egrep tr cut sort uniq head tail wc date basename dirname readlink realpath tee ls mktemp id uname seq expr ' +
    'stat du df diff cmp which whoami hostname tput command exec'
  ).split(' '),
);
const IDENTIFIER = /[a-zA-Z_]\w*/g;
const MAX_BODIES = 64;

export interface VariableUse {
  variables: Variable[];
  /** Every name in the code's words, since `(( n ))`, `eval` and `${!name}` use variables without a `$`. */
  names: ReadonlySet<string>;
  doubts: Doubt[];
}

class Collector {
  readonly variables = new Map<string, Variable>();
  readonly names = new Set<string>();
  readonly doubts: Doubt[] = [];
  private readonly seen = new Set<FunctionDefinition | ShellFile>();
  readonly queue: { file: ShellFile; body: readonly Command[] }[] = [];

  constructor(
    private readonly own: ShellFile,
    private readonly workspace: Workspace,
    /** The help texts, whose words are about variables, and no use of them. */
    private readonly help: readonly Span[],
  ) {}

  add(file: ShellFile, definition: FunctionDefinition | undefined, origin?: Origin): void {
    if (this.seen.has(definition ?? file)) return;
    if (this.queue.length >= MAX_BODIES) this.doubts.push({ about: 'variables', reason: 'too-deep', origin });
    else this.queue.push({ file, body: (definition ?? file.script).body });
    this.seen.add(definition ?? file);
  }

  command(file: ShellFile, command: Command, isWholeFile: boolean): void {
    const originOf = ({ start, end }: Span): Origin => ({ file: file.fileName, span: { start, end }, source: 'code' });
    for (const word of [...ownWords(command), ...(command.kind === 'loop' ? command.variables : [])]) {
      const isHelp = file === this.own && spanAt(this.help, word.end - 1) !== undefined;
      const spelt = unquote(file.text, word, (part) =>
        part.kind === 'substitution' ? ' ' : ` ${source(file.text, part)} `,
      );
      if (!isHelp) for (const [name] of spelt.matchAll(IDENTIFIER)) this.names.add(name);
      for (const part of word.expansions) {
        if (part.kind !== 'parameter' || !/^[a-zA-Z_]/.test(part.name)) continue;
        if (part.prefix === '!')
          this.doubts.push({ about: 'variables', reason: 'computed-name', origin: originOf(part) });
        this.read(file, part.name, originOf(part));
      }
    }
    if (command.kind === 'simple' && command.words.length > 0) this.call(file, command, originOf(command), isWholeFile);
  }

  private read(file: ShellFile, name: string, origin: Origin): void {
    this.names.add(name);
    if (this.variables.has(name)) return;
    this.variables.set(name, {
      name,
      origin,
      description: '',
      get default() {
        const isOverwritten = file.facts.variables
          .writesOf(name)
          .some(({ value }) => !value?.expansions.some((part) => part.kind === 'parameter' && part.name === name));
        return isOverwritten ? undefined : defaultOf(file, name, origin);
      },
    });
  }

  private call(
    file: ShellFile,
    command: Extract<Command, { kind: 'simple' }>,
    origin: Origin,
    isWholeFile: boolean,
  ): void {
    const { name, args } = callOf(file.text, command);
    if (isSourceCall({ name })) {
      const path = this.workspace.resolve(file, { start: command.start, args });
      const sourced = path === undefined ? undefined : this.workspace.file(path);
      if (sourced) this.add(sourced, undefined, origin);
      else this.doubts.push({ about: 'variables', reason: 'unread-code', origin });
      return;
    }
    if (name !== undefined && READS_NO_SETTINGS.has(name) && file.functionsNamed(name).length === 0) return;
    const definitions =
      name === undefined ? [] : [file, this.own].flatMap((from) => this.workspace.definitionsOf(name, from));
    if (definitions.length === 0)
      this.doubts.push({ about: 'variables', reason: name === 'eval' ? 'unread-code' : 'runs-program', origin });
    else if (!isWholeFile) for (const { file: home, entry } of definitions) this.add(home, entry.definition, origin);
  }
}

export function variableUse(
  file: ShellFile,
  definition: FunctionDefinition | undefined,
  workspace: Workspace,
  help: readonly Span[],
): VariableUse {
  const collector = new Collector(file, workspace, help);
  collector.add(file, definition);
  for (const { file: home, body } of collector.queue) {
    walk(
      body,
      (command) => {
        collector.command(home, command, definition === undefined);
      },
      { functions: 'all' },
    );
  }
  return { variables: [...collector.variables.values()], names: collector.names, doubts: collector.doubts };
}

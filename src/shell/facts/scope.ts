import type { Command, FunctionDefinition, Script, Word } from '../syntax.js';
import { callOf } from '../walk.js';
import { literal, source } from '../words.js';
import { type ArgumentUse, trackArguments } from './arguments.js';
import { type CallSite, collectCalls } from './calls.js';
import { setsErrexit } from './errexit.js';
import { type OutputUse, collectOutput } from './output.js';
import { type SelfRead, findSelfReads } from './self-reads.js';
import { type StatusUse, collectStatuses } from './statuses.js';
import { VariableIndex } from './variable-index.js';
import { type VariableUse, collectVariables } from './variables.js';

const MAX_FOLLOWED = 50;

/** A function's name without quotes. A computed name is kept as written. */
export function functionName(text: string, word: Word): string {
  return literal(text, word) ?? source(text, word);
}

/** The facts about one function's body, or the script's top level. Each is worked out when first asked for. */
export class Scope {
  private argumentUse: ArgumentUse | undefined;
  private likelyUse: ArgumentUse | undefined;
  private statusUse: StatusUse | undefined;
  private variableUse: VariableUse | undefined;
  private outputUse: OutputUse | undefined;
  private callSites: CallSite[] | undefined;

  constructor(
    private readonly facts: ScriptFacts,
    readonly body: readonly Command[],
  ) {}

  get arguments(): ArgumentUse {
    return (this.argumentUse ??= trackArguments(this.facts.script, this.body));
  }

  /** For a draft that its author will read: what is sourced or evaluated is taken to leave the arguments where they are. */
  get likelyArguments(): ArgumentUse {
    return (this.likelyUse ??= trackArguments(this.facts.script, this.body, true));
  }

  get statuses(): StatusUse {
    return (this.statusUse ??= collectStatuses(
      this.facts.script,
      this.body,
      this.facts.functionsNamed,
      this.facts.mayExitOnError,
    ));
  }

  get variables(): VariableUse {
    return (this.variableUse ??= collectVariables(this.facts.script, this.body));
  }

  get output(): OutputUse {
    return (this.outputUse ??= collectOutput(this.facts.script, this.body));
  }

  get calls(): CallSite[] {
    return (this.callSites ??= collectCalls(this.facts.script, this.body));
  }

  /** Whether it does nothing at all. */
  get isStub(): boolean {
    const { text } = this.facts.script;
    return this.body.every((command) => {
      if (command.kind !== 'simple' || command.redirects.length + command.assignments.length > 0) return false;
      return [':', 'true', 'return', 'return 0'].includes(
        command.words.map((word) => literal(text, word) ?? '?').join(' '),
      );
    });
  }

  /** Whether it surely uses its arguments: it reads one, or hands them all to a program or to a function that does. */
  get takesArguments(): boolean {
    const reached = new Set<Scope>([this]);
    for (const scope of reached) {
      if (scope.arguments.readsAny) return true;
      for (const command of scope.arguments.forwards) {
        const definitions = this.facts.functionsNamed(callOf(this.facts.script.text, command).name ?? '');
        if (definitions.length === 0) return true;
        for (const definition of definitions.slice(0, MAX_FOLLOWED))
          if (reached.size < MAX_FOLLOWED) reached.add(this.facts.scopeOf(definition));
      }
    }
    return false;
  }
}

export class ScriptFacts {
  readonly topLevel: Scope;
  private scopes: Map<FunctionDefinition, Scope> | undefined;
  private byName: Map<string, FunctionDefinition[]> | undefined;
  private errexit: boolean | undefined;
  private ownReads: SelfRead[] | undefined;
  private variableIndex: VariableIndex | undefined;

  constructor(readonly script: Script) {
    this.topLevel = new Scope(this, script.body);
  }

  scopeOf(definition: FunctionDefinition): Scope {
    this.scopes ??= new Map();
    let scope = this.scopes.get(definition);
    if (!scope) this.scopes.set(definition, (scope = new Scope(this, definition.body)));
    return scope;
  }

  readonly functionsNamed = (name: string): readonly FunctionDefinition[] => {
    if (!this.byName) {
      this.byName = new Map();
      for (const definition of this.script.functions) {
        for (const word of definition.names) {
          const key = functionName(this.script.text, word);
          const known = this.byName.get(key);
          if (known) known.push(definition);
          else this.byName.set(key, [definition]);
        }
      }
    }
    return this.byName.get(name) ?? [];
  };

  /** The scope that reads the script's arguments: the top level, or the `main` that it hands them to. */
  get entry(): Scope {
    const {
      readsAny,
      forwards: [forward],
    } = this.topLevel.arguments;
    const [main] = forward && !readsAny ? this.functionsNamed(callOf(this.script.text, forward).name ?? '') : [];
    return main ? this.scopeOf(main) : this.topLevel;
  }

  get variables(): VariableIndex {
    return (this.variableIndex ??= new VariableIndex(this.script));
  }

  get selfReads(): SelfRead[] {
    return (this.ownReads ??= findSelfReads(this.script, () => this.variables));
  }

  /** Whether any failing command may end a function. Erring towards yes only keeps rules silent. */
  get mayExitOnError(): boolean {
    return (this.errexit ??= setsErrexit(this.script));
  }
}

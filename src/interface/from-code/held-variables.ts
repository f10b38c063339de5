import type { Held } from './held.js';

type Journal = Map<string, Held | undefined>;

/** What each variable holds at one point of a walk. A variable that holds an argument on any path there counts as holding it. */
export class HeldVariables {
  /** Grows whenever a variable starts to hold something. */
  version = 0;
  private readonly held = new Map<string, Held>();
  /** For each open branch, what the variables that it changed held before it. Most change none. */
  private readonly changed: (Journal | undefined)[] = [];
  /** For each open function, the values that its locals hide. */
  private readonly hidden: Journal[] = [];

  get holdAny(): boolean {
    return this.held.size > 0;
  }

  get(name: string): Held | undefined {
    return this.held.get(name);
  }

  set(name: string, value: Held | undefined): void {
    const before = this.held.get(name);
    if (before === value) return;
    const changed = this.changed.length > 0 ? (this.changed[this.changed.length - 1] ??= new Map()) : undefined;
    if (changed && !changed.has(name)) changed.set(name, before);
    if (!before) this.version++;
    this.put(name, value);
  }

  declareLocal(name: string): void {
    const hidden = this.hidden.at(-1);
    if (hidden && !hidden.has(name)) hidden.set(name, this.held.get(name));
  }

  /** Runs paths of which only one is taken, so that none sees what another did. */
  either(paths: readonly (() => void)[]): void {
    let gained: Map<string, Held> | undefined;
    const { version } = this;
    for (const path of paths) {
      this.changed.push(undefined);
      path();
      const changed = this.changed.pop();
      if (!changed) continue;
      for (const [name, before] of changed) {
        const after = this.held.get(name);
        if (after && gained?.get(name)?.kind !== 'list') (gained ??= new Map()).set(name, after);
        this.put(name, before);
      }
    }
    if (gained) for (const [name, value] of gained) this.set(name, value);
    else this.version = version;
  }

  inFunction(work: () => void): void {
    this.hidden.push(new Map());
    this.either([
      () => {
        work();
        for (const [name, before] of this.hidden.pop() ?? []) this.set(name, before);
      },
    ]);
  }

  private put(name: string, value: Held | undefined): void {
    if (value) this.held.set(name, value);
    else this.held.delete(name);
  }
}

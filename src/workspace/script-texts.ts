import { Sketch } from '../text/sketch.js';
import type { Repository } from './repository.js';

const MAX_KEPT_CHARACTERS = 10_000_000;

/** The scripts of a repository as they were saved. Most repositories are read once; of a larger one, the rest is only sketched. */
export class ScriptTexts {
  /** Null for a file that is not shell. */
  private readonly known = new Map<string, string | Sketch | null>();

  constructor(
    private readonly repository: Repository,
    private room = MAX_KEPT_CHARACTERS,
  ) {}

  /** Absent for a file that is not shell. */
  get(path: string): string | undefined {
    const known = this.known.get(path);
    if (typeof known === 'string' || known === null) return known ?? undefined;
    const text = this.repository.readScript(path);
    if (!known) this.known.set(path, text === undefined ? null : this.keep(text));
    return text;
  }

  private keep(text: string): string | Sketch {
    this.room -= text.length;
    return this.room >= 0 ? text : new Sketch(text);
  }

  holds(path: string, word: string): boolean {
    const known = this.known.get(path);
    if (known instanceof Sketch && !known.mayHold(word)) return false;
    return this.get(path)?.includes(word) ?? false;
  }
}

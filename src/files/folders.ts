import { type Dirent, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Lists each folder once, for the walk and for every upward search. */
export class Folders {
  private readonly names = new Map<string, ReadonlySet<string>>();

  /** Throws if the folder cannot be read. */
  list(folder: string): Dirent[] {
    const entries = readdirSync(folder, { withFileTypes: true });
    if (!this.names.has(folder)) this.names.set(folder, new Set(entries.map((entry) => entry.name)));
    return entries;
  }

  /** Empty for a folder that cannot be read. */
  namesIn(folder: string): ReadonlySet<string> {
    let names = this.names.get(folder);
    if (!names) {
      try {
        names = new Set(readdirSync(folder));
      } catch {
        names = new Set();
      }
      this.names.set(folder, names);
    }
    return names;
  }

  /** The folder above, unless this one is the root of a repository or of the file system. */
  parentInRepository(folder: string): string | undefined {
    const parent = dirname(folder);
    return parent === folder || this.namesIn(folder).has('.git') ? undefined : parent;
  }

  /** The nearest entry of this name, at or above `folder` and within its repository. */
  nearest(name: string, folder: string): string | undefined {
    for (let current: string | undefined = folder; current !== undefined; current = this.parentInRepository(current)) {
      if (this.namesIn(current).has(name)) return join(current, name);
    }
    return undefined;
  }

  repositoryRoot(folder: string): string | undefined {
    const marker = this.nearest('.git', folder);
    return marker === undefined ? undefined : dirname(marker);
  }
}

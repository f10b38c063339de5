import { watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Folders } from '../files/folders.js';

/** Watches the folders in which an open script's config, baseline and sourced files lie. Not every editor would do that for us. */
export class Watcher {
  private readonly watched = new Set<string>();

  /** `onChange` gets no path where the system does not tell which file it was. */
  constructor(private readonly onChange: (path: string | undefined) => void) {}

  watchAbove(script: string): void {
    const folders = new Folders();
    for (let folder: string | undefined = dirname(script); folder; folder = folders.parentInRepository(folder)) {
      this.watch(folder);
      if (folders.namesIn(folder).has('.config')) this.watch(join(folder, '.config'));
    }
  }

  watch(folder: string): void {
    if (this.watched.has(folder)) return;
    try {
      const watcher = watch(folder, { persistent: false }, (_event, name) => {
        // A branch may lack the folder, and a watch does not outlive it.
        if (name === basename(folder) && this.watched.delete(folder)) watcher.close();
        this.onChange(name === null || !this.watched.has(folder) ? undefined : join(folder, name));
      });
      watcher.on('error', () => this.watched.delete(folder));
      this.watched.add(folder);
    } catch {
      // The next edit reads everything anyway.
    }
  }
}

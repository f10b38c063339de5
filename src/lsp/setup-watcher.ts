import { watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { Folders } from '../files/folders.js';

/** Watches the folders in which an open script's config or baseline can lie. Not every editor would do that for us. */
export class SetupWatcher {
  private readonly watched = new Set<string>();

  constructor(private readonly onChange: () => void) {}

  watchAbove(script: string | undefined): void {
    const folders = new Folders();
    for (let folder = script && dirname(script); folder; folder = folders.parentInRepository(folder)) {
      this.watch(folder);
      if (folders.namesIn(folder).has('.config')) this.watch(join(folder, '.config'));
    }
  }

  private watch(folder: string): void {
    if (this.watched.has(folder)) return;
    try {
      const watcher = watch(folder, { persistent: false }, (_event, name) => {
        if (name === null || /shdoclint|^package\.json$|^\.config$/.test(name)) this.onChange();
      });
      watcher.on('error', () => this.watched.delete(folder));
      this.watched.add(folder);
    } catch {
      // The next edit reads the config anyway.
    }
  }
}

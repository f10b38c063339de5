/**
 * Finds what a name most likely means, for a reader who asks. A rule needs certainty, and takes only what a script
 * sources; but a plug-in calls the functions of its host, and a host sources whole folders.
 */
import type { ShellFile } from '../comments/shell-file.js';
import { baseName } from '../shell/dialect.js';
import { withSlashes } from '../text/slash-path.js';
import { isTest } from './passed-over.js';
import type { Definition, Workspace } from './workspace.js';

const MAX_HOSTS = 16;
const MAX_GUESSES = 20;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Only narrows a search, which then asks the tree. */
export const mayDefineFunction = (prefix: string): RegExp =>
  new RegExp(String.raw`function[ \t]+${escaped(prefix)}|(?<![\w-])${escaped(prefix)}[^\s()]{0,200}[ \t]*\([ \t]*\)`);

export class Lookup {
  private readonly isInTest: boolean;

  constructor(
    private readonly from: ShellFile,
    private readonly workspace: Workspace,
  ) {
    this.isInTest = this.isTest(from);
  }

  private isTest(file: ShellFile): boolean {
    return isTest(file, this.workspace.relativePath(file.fileName));
  }

  /** What a test defines stands in for the real thing, and only in tests. */
  private isVisible(file: ShellFile): boolean {
    return this.isInTest || !this.isTest(file);
  }

  /** The files that run in one shell with the script, the nearest first: itself, what it sources, its hosts and what they source. */
  *companions(): Generator<ShellFile> {
    const { from, workspace } = this;
    const seen = new Set<string>();
    const hosts = [from];
    for (const host of hosts) {
      for (const file of [host, ...workspace.sourcedBy(host)]) {
        if (!seen.has(withSlashes(file.fileName))) yield file;
        seen.add(withSlashes(file.fileName));
      }
      for (const sourcer of workspace.sourcersOf(host)) {
        if (hosts.length > MAX_HOSTS) break;
        if (this.isVisible(sourcer) && !hosts.some(({ fileName }) => fileName === sourcer.fileName))
          hosts.push(sourcer);
      }
    }
  }

  /** The repository's other scripts that hold a word, the nearest folder first. */
  strangers(word: string, narrowing?: RegExp): ShellFile[] {
    const files = [...this.workspace.scriptsMentioning(word, this.from, narrowing)];
    return this.nearestFirst(files.filter((file) => this.isVisible(file)));
  }

  private nearestFirst(files: ShellFile[]): ShellFile[] {
    const own = withSlashes(this.from.fileName).split('/');
    const distance = ({ fileName }: ShellFile): number => {
      const parts = fileName.split('/');
      return parts.length - 100 * parts.findIndex((part, index) => part !== own[index]);
    };
    return files.sort((a, b) => distance(a) - distance(b));
  }

  /** What the nearest companion has. */
  inCompanions<Found>(within: (file: ShellFile) => Found[]): Found[] {
    for (const file of this.companions()) {
      const found = within(file);
      if (found.length > 0) return found;
    }
    return [];
  }

  /** What the nearest companion has, else what all the strangers have. */
  anywhere<Found>(word: string, narrowing: RegExp, within: (file: ShellFile) => Found[]): Found[] {
    const near = this.inCompanions(within);
    return near.length > 0 ? near : this.strangers(word, narrowing).flatMap(within).slice(0, MAX_GUESSES);
  }

  functions(name: string): Definition[] {
    const sure = this.workspace.definitionsOf(name, this.from);
    const within = (file: ShellFile): Definition[] =>
      file.functionsNamed(name).flatMap((entry) => (entry.definition.parent ? [] : { file, entry }));
    if (sure.length > 0) return sure;
    const guesses = this.anywhere(name, mayDefineFunction(name), within);
    // A second host may have stubs, for the plug-ins that it shares with the first.
    const working = guesses.filter(({ file, entry }) => !file.scopeOf(entry).isStub);
    return working.length > 0 ? working : guesses;
  }

  /** The script that a command of this name runs, if the repository's scripts are on the `PATH`. */
  program(name: string): ShellFile | undefined {
    const { workspace } = this;
    const paths = workspace.scriptPaths().filter((path) => baseName(path) === baseName(name));
    const files = paths.flatMap((path) => workspace.script(path) ?? []);
    return this.nearestFirst(files.filter((file) => file.hasShebang && this.isVisible(file)))[0];
  }
}

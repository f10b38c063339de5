import { ShellFile } from '../comments/shell-file.js';
import type { FunctionEntry } from '../comments/ownership.js';
import type { DocSettings } from '../doc/model.js';
import { baseName, dialectOfName } from '../shell/dialect.js';
import type { CallSite } from '../shell/facts/calls.js';
import { LimitError } from '../shell/limits.js';
import type { Dialect } from '../shell/syntax.js';
import { isSourceCall } from '../shell/walk.js';
import { Attached } from '../text/attached.js';
import { append, groupBy } from '../text/group-by.js';
import { cached, once } from '../text/once.js';
import { isAbsolute, withSlashes } from '../text/slash-path.js';
import { SourceText } from '../text/source-text.js';
import { NO_REPOSITORY, type Repository } from './repository.js';
import { ScriptTexts } from './script-texts.js';
import { MAY_SOURCE, SourceResolver, maySource } from './sources.js';

export interface Definition {
  file: ShellFile;
  entry: FunctionEntry;
}

export interface Source {
  call: CallSite;
  /** Absent if it is not known, or not in the repository. */
  path: string | undefined;
}

const SETTINGS: DocSettings = { convention: 'auto', tags: [] };
/** Syntax trees take about twenty times the room of their text. The longest file is kept besides. */
const MAX_PARSED_CHARACTERS = 2_000_000;
/** Each script of a chain or cycle would otherwise read all the others. */
const MAX_SOURCED_FILES = 64;
/** A name has a few definitions at most, one for each system that the script runs on. */
export const MAX_DEFINITIONS = 4;

/** The other files of a script's repository, each read when it is first needed. */
export class Workspace {
  /** The most recently used last. */
  private readonly parsed = new Map<string, ShellFile | undefined>();
  private parsedCharacters = 0;
  private longest = 0;
  private readonly texts: ScriptTexts;
  private readonly isReadable = new Map<string, boolean>();
  private readonly resolvers = new Attached<ShellFile, SourceResolver>();
  private readonly sources = new Attached<ShellFile, Source[]>();

  constructor(readonly repository: Repository = NO_REPOSITORY) {
    this.texts = new ScriptTexts(repository);
  }

  get root(): string {
    return this.repository.root;
  }

  /** A file's path from the repository's root. Of an absolute path outside it, only the name tells anything. */
  relativePath(fileName: string): string {
    const path = withSlashes(fileName);
    const prefix = this.root.endsWith('/') ? this.root : `${this.root}/`;
    if (this.root !== '' && path.startsWith(prefix)) return path.slice(prefix.length);
    return isAbsolute(path) ? baseName(path) : path;
  }

  /** Absent for a file that cannot be read, or is beyond the parser's limits. */
  file(path: string): ShellFile | undefined {
    const isKnown = this.parsed.has(path);
    const file = isKnown ? this.parsed.get(path) : this.parse(path);
    this.parsed.delete(path);
    if (!isKnown) this.makeRoomFor(file);
    this.parsed.set(path, file);
    return file;
  }

  /**
   * Gives up a file that is parsed already, to one who is about to parse the same text in the same way.
   * It is not shared: whether `file(path)` is the script being linted must not depend on what was linted before.
   */
  handOver(path: string, text: string, settings: DocSettings, dialect: Dialect | undefined): ShellFile | undefined {
    const file = this.parsed.get(path);
    const isAlike = settings.convention === SETTINGS.convention && settings.tags.length === 0;
    if (file?.text !== text || !isAlike || dialect !== this.repository.includedAs?.(path)) return undefined;
    this.parsed.delete(path);
    this.parsedCharacters -= text.length;
    return file;
  }

  private parse(path: string): ShellFile | undefined {
    const saved = this.repository.read(path);
    if (saved === undefined) return undefined;
    try {
      return new ShellFile(new SourceText(saved).text, path, SETTINGS, this.repository.includedAs?.(path));
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }

  private makeRoomFor(file: ShellFile | undefined): void {
    this.parsedCharacters += file?.text.length ?? 0;
    // A large library would otherwise be parsed again after each small file.
    this.longest = Math.max(this.longest, file?.text.length ?? 0);
    for (const [path, oldest] of this.parsed) {
      if (this.parsedCharacters <= MAX_PARSED_CHARACTERS + this.longest) break;
      this.parsedCharacters -= oldest?.text.length ?? 0;
      this.parsed.delete(path);
    }
  }

  private readonly pathsByName = once(() => groupBy(this.repository.paths(), baseName));

  /** The paths of the files that have this name. */
  pathsNamed(name: string): readonly string[] {
    return this.pathsByName().get(name) ?? [];
  }

  /** The paths that may be scripts by their names, sorted. */
  readonly scriptPaths = once((): string[] =>
    this.repository
      .paths()
      .filter(
        (path) =>
          (dialectOfName(path) ?? this.repository.includedAs?.(path)) !== undefined || !baseName(path).includes('.'),
      )
      .sort(),
  );

  /** The text at a path as it was saved, if the file is shell. */
  scriptText(path: string): string | undefined {
    return this.texts.get(path);
  }

  /** The script at a path, if the file is shell. */
  script(path: string): ShellFile | undefined {
    return this.scriptText(path) === undefined ? undefined : this.file(path);
  }

  private readonly pathsByWord = new Map<string, string[]>();

  /** The other scripts whose text holds a word anywhere, and matches `narrowing`, to be asked what they mean by it. */
  *scriptsMentioning(word: string, except?: ShellFile, narrowing?: RegExp): Generator<ShellFile> {
    const own = withSlashes(except?.fileName ?? '');
    const holders = cached(this.pathsByWord, word, () =>
      this.scriptPaths().filter((path) => this.texts.holds(path, word)),
    );
    for (const path of holders) {
      const file = path !== own && narrowing?.test(this.scriptText(path) ?? '') !== false ? this.file(path) : undefined;
      if (file) yield file;
    }
  }

  /** The path of the file that one `source` command reads. */
  resolve(file: ShellFile, call: Pick<CallSite, 'start' | 'args'>): string | undefined {
    if (this.repository === NO_REPOSITORY) return undefined;
    let resolver = this.resolvers.get(file);
    if (!resolver) {
      resolver = new SourceResolver(file, {
        root: this.root,
        has: (path) => cached(this.isReadable, path, () => this.repository.read(path) !== undefined),
        named: (name) => this.pathsNamed(name),
      });
      this.resolvers.set(file, resolver);
    }
    return resolver.resolve(call);
  }

  /** A script's `source` commands, those in its functions too. */
  sourcesOf(file: ShellFile): readonly Source[] {
    let sources = this.sources.get(file);
    if (!sources) {
      const calls = maySource(file.text) ? file.allCalls().filter(isSourceCall) : [];
      this.sources.set(file, (sources = calls.map((call) => ({ call, path: this.resolve(file, call) }))));
    }
    return sources;
  }

  /** The files that a script sources, and those that they source, the nearest first. */
  *sourcedBy(file: ShellFile): Generator<ShellFile> {
    const seen = new Set([withSlashes(file.fileName)]);
    const queue = [file];
    for (const from of queue) {
      for (const { path } of this.sourcesOf(from)) {
        if (queue.length > MAX_SOURCED_FILES) return;
        const sourced = path === undefined || seen.has(path) ? undefined : this.file(path);
        if (!sourced) continue;
        seen.add(sourced.fileName);
        queue.push(sourced);
        yield sourced;
      }
    }
  }

  private readonly pathsBySourcedName = once(() => {
    const paths = new Map<string, string[]>();
    for (const path of this.scriptPaths()) {
      const names = this.scriptText(path)
        ?.match(MAY_SOURCE)
        ?.join()
        .match(/[\w.+-]+/g);
      for (const name of new Set(names)) append(paths, name, path);
    }
    return paths;
  });

  /** The scripts that source this one. */
  *sourcersOf({ fileName }: ShellFile): Generator<ShellFile> {
    const own = withSlashes(fileName);
    for (const path of this.pathsBySourcedName().get(baseName(own)) ?? []) {
      const file = path === own ? undefined : this.file(path);
      if (file && this.sourcesOf(file).some((source) => source.path === own)) yield file;
    }
  }

  /** The definitions that a call may reach: the script's own, else those of the nearest file that it sources. */
  definitionsOf(name: string, from: ShellFile): Definition[] {
    const within = (file: ShellFile): Definition[] =>
      file
        .functionsNamed(name)
        .slice(0, MAX_DEFINITIONS)
        .map((entry) => ({ file, entry }));
    if (from.functionsNamed(name).length > 0) return within(from);
    for (const file of this.sourcedBy(from)) if (file.functionsNamed(name).length > 0) return within(file);
    return [];
  }
}

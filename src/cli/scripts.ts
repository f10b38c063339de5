/** What the commands that read scripts share: their config flags, and the loop over the files. */
import { dirname, resolve } from 'node:path';
import { LEVELS, type Settings } from '../config/config.js';
import { presetNamed } from '../config/presets.js';
import type { Project } from '../config/project.js';
import { Projects } from '../config/projects.js';
import { type Candidate, discover } from '../files/discover.js';
import { type Decoded, decode } from '../files/encoding.js';
import { displayPath } from '../files/paths.js';
import { readScript, readText, startsAsScript } from '../files/read-script.js';
import { type Target, readShellFile } from '../lint/lint.js';
import type { ShellFile } from '../comments/shell-file.js';
import { dialectOfName } from '../shell/dialect.js';
import { MAX_FILE_BYTES, sizeLimitError } from '../shell/limits.js';
import { SourceText } from '../text/source-text.js';
import { UserError, causeOf, errorCode } from '../text/user-error.js';
import { type Values, oneOf } from './flags.js';
import { Progress } from './progress.js';
import { complain, readStdin } from './terminal.js';

export const CONFIG_FLAGS = {
  config: { value: 'FILE', help: 'Use this config for every file' },
  'no-config': { help: 'Use no config file' },
  preset: { value: 'NAME', repeats: true, help: 'Apply a preset over the config' },
  rule: { value: 'NAME=LEVEL', repeats: true, help: 'Set a rule to off, warn or error' },
} as const;

export const COLOUR_FLAGS = {
  color: { help: 'Use colours even when not on a terminal' },
  'no-color': { help: 'Use no colours (so does NO_COLOR)' },
} as const;

export function colourChoice(values: Values<typeof COLOUR_FLAGS>): boolean | undefined {
  return values['no-color'] ? false : values.color;
}

function ruleFlag(text: string): Settings {
  const [, name, level] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (name === undefined || level === undefined)
    throw new UserError(`--rule: expected NAME=LEVEL, as in "stale-name=off", but found "${text}".`);
  return { rules: { [name]: oneOf(`--rule ${name}`, level, LEVELS) } };
}

export function projectsFor(values: Values<typeof CONFIG_FLAGS>): Projects {
  if (values.config !== undefined && values['no-config'])
    throw new UserError('--config and --no-config contradict each other.');
  const presets = (values.preset ?? []).flatMap((names) => names.split(',')).map(presetNamed);
  return new Projects({
    file: values['no-config'] ? false : values.config,
    flags: [...presets, ...(values.rule ?? []).map(ruleFlag)],
    warn: complain,
  });
}

export interface ScriptInput {
  path: string;
  shown: string;
  decoded: Decoded;
  target: Target;
}

export function shellFileOf({ decoded, target }: ScriptInput): ShellFile {
  return readShellFile(new SourceText(decoded.text), target);
}

/** For commands that have no `syntax-error` rule to say it. */
export function requireWhole(file: ShellFile): ShellFile {
  const { unclosed } = file.script;
  if (unclosed)
    throw new Error(
      `line ${file.lines.lineOf(unclosed.start)}: ${unclosed.opener} is never closed, which hides the rest of the file`,
    );
  return file;
}

/** Visits scripts in order. One that cannot be read or handled gets a line on stderr, and the others go on. */
export class Scripts {
  failed = false;
  private readonly progress = new Progress();

  constructor(readonly projects: Projects) {}

  warn(shown: string, text: string): void {
    this.progress.clear();
    complain(`${shown}: ${text}`);
  }

  fail(shown: string, cause: string): void {
    this.warn(shown, cause);
    this.failed = true;
  }

  async find(paths: readonly string[]): Promise<Candidate<Project>[]> {
    const { projects } = this;
    const candidates = await discover(paths.length > 0 ? paths : ['.'], {
      folders: projects.folders,
      projectOf: (folder) => projects.of(folder),
      fail: (shown, cause) => {
        this.fail(shown, cause);
      },
    });
    projects.checkFlagRules();
    return candidates;
  }

  /** `total` is for the counter on the terminal. */
  visit(
    candidates: Iterable<Candidate<Project>>,
    handle: (input: ScriptInput) => void,
    read: typeof readScript = readScript,
    total = Array.isArray(candidates) ? candidates.length : 0,
  ): void {
    let done = 0;
    for (const { path, shown, project, named } of candidates) {
      this.progress.step(done++, total);
      let decoded: Decoded | undefined;
      try {
        decoded = read(path, project.includedAs(path));
        if (decoded) handle({ path, shown, decoded, target: project.targetFor(path) });
      } catch (error) {
        // An unreadable file that nothing marks as a script is none of our business.
        const mayBeScript =
          decoded !== undefined ||
          errorCode(error) === undefined ||
          (dialectOfName(path) ?? project.includedAs(path)) !== undefined ||
          (named && !/\.\w+$/.test(path));
        if (error instanceof UserError) throw error;
        if (mayBeScript) this.fail(shown, causeOf(error));
      }
    }
    this.progress.clear();
  }

  /** The script on stdin. `skipped` says that its name is ignored, or is not a shell script's. */
  async fromStdin(fileName: string | undefined): Promise<ScriptInput & { skipped: boolean }> {
    const path = resolve(fileName ?? 'stdin');
    const shown = fileName === undefined ? 'stdin' : displayPath(path);
    const project = await this.projects.of(dirname(path));
    this.projects.checkFlagRules();
    const bytes = readStdin(MAX_FILE_BYTES);
    if (bytes.length > MAX_FILE_BYTES) throw new UserError(`${shown}: ${sizeLimitError().message}`);
    const decoded = decode(bytes);
    const skipped =
      fileName !== undefined && (project.ignores(path) || !startsAsScript(path, decoded, project.includedAs(path)));
    return {
      path,
      shown,
      decoded,
      skipped,
      target: { ...project.targetFor(path), ...(fileName === undefined && { fileName: '' }) },
    };
  }

  /** One file that the user named as a script, whatever its name and whatever the config ignores. */
  async named(fileName: string): Promise<ScriptInput> {
    if (fileName === '-') return this.fromStdin(undefined);
    const path = resolve(fileName);
    const target = (await this.projects.of(dirname(path))).targetFor(path);
    try {
      const decoded = readText(path);
      if (!decoded) throw new Error('not a regular file');
      return { path, shown: displayPath(path), decoded, target };
    } catch (error) {
      throw new UserError(`${fileName}: ${causeOf(error)}`);
    }
  }
}

/** Names the file in an error from work on it. */
export function about<Result>(shown: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`${shown}: ${causeOf(error)}`);
  }
}

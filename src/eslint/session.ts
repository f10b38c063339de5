import { dirname, resolve } from 'node:path';
import { Baselines } from '../baseline/baselines.js';
import type { RuleEntry, Settings } from '../config/config.js';
import { loader } from '../config/load.js';
import { Projects } from '../config/projects.js';
import { verifiedFixes } from '../lint/fix.js';
import { withoutKnown } from '../lint/known-findings.js';
import { type Analysis, analyse } from '../lint/lint.js';
import type { Problem, RuleOptions } from '../lint/rule.js';
import { isShellFile } from '../shell/dialect.js';
import type { Edit } from '../text/edits.js';
import { once } from '../text/once.js';
import type { SourceText } from '../text/source-text.js';

export interface Outcome {
  analysis: Analysis;
  problems: Problem[];
  fixes: ReadonlyMap<Problem, readonly Edit[]>;
}

/** One lint of one file. ESLint creates all its rules before it runs any, so the engine runs once for them all. */
export class Session {
  private readonly enabled = new Map<string, RuleOptions>();

  constructor(
    private readonly source: SourceText,
    private readonly fileName: string,
    private readonly settings: Settings,
  ) {}

  enable(rule: string, options: RuleOptions): void {
    this.enabled.set(rule, options);
  }

  /** Absent for a file that is not shell, or that the project's config ignores. */
  readonly outcome = once((): Outcome | undefined => {
    const path = resolve(this.fileName);
    const isUnnamed = this.fileName.startsWith('<');
    const projects = new Projects();
    const project = projects.ofSync(dirname(path), loader);
    if (project.ignores(path)) return undefined;
    if (!isUnnamed && !isShellFile(path, this.source.text, project.includedAs(path))) return undefined;

    // ESLint says which rules run, but for those that the project's own config turns off.
    const levels = [...project.targetFor(path).config.rules].map(([name, { level }]): [string, RuleEntry] => {
      const options = this.enabled.get(name);
      return [name, options && !(level === 'off' && project.setsRule(name, path)) ? ['error', options] : 'off'];
    });
    const target = {
      ...project.with({ ...this.settings, rules: Object.fromEntries(levels) }).targetFor(path),
      fileName: isUnnamed ? '' : path,
    };
    const analysis = analyse(this.source, target);
    const problems = withoutKnown(analysis.problems, new Baselines(projects.folders, undefined).knownIn(path));
    // ESLint reads every file as UTF-8, and would write the replacement characters back.
    const fixes = this.source.text.includes('\uFFFD')
      ? new Map<Problem, Edit[]>()
      : verifiedFixes(analysis, target, problems);
    return { analysis, problems, fixes };
  });
}

import type { Severity } from '../lint/rule.js';
import { cached } from '../text/once.js';
import { compareText, printable } from '../text/strings.js';
import type { Palette } from './palette.js';

interface Count {
  findings: number;
  /** How many of them `--fix` would mend. */
  fixable: number;
}

/** What is counted of one file's findings. */
export interface Counted {
  shown: string;
  findings: readonly { rule: string; severity: Severity; fixable: boolean }[];
}

/** The ending of a long report has room for this many folders. */
const MOST_FOLDERS = 10;

/** `.` for a file of the working directory. */
function topFolderOf(shown: string): string {
  return /^(?:\.\.\/)*[^/]*\//.exec(shown)?.[0] ?? '.';
}

/** Findings, counted by rule and by top folder. */
export class Tally {
  total = 0;
  private readonly byRule = new Map<string, Count & { rule: string; severity: Severity }>();
  private readonly byFolder = new Map<string, Count & { folder: string }>();

  constructor(files: readonly Counted[]) {
    for (const { shown, findings } of files) for (const finding of findings) this.add(shown, finding);
  }

  private add(shown: string, { rule, severity, fixable }: Counted['findings'][number]): void {
    this.total++;
    for (const count of [
      cached(this.byRule, `${rule} ${severity}`, () => ({ rule, severity, findings: 0, fixable: 0 })),
      cached(this.byFolder, topFolderOf(shown), (folder) => ({ folder, findings: 0, fixable: 0 })),
    ]) {
      count.findings++;
      count.fixable += Number(fixable);
    }
  }

  /** The most findings first. */
  get rules(): (Count & { rule: string; severity: Severity })[] {
    return [...this.byRule.values()].sort((a, b) => b.findings - a.findings || compareText(a.rule, b.rule));
  }

  get folders(): (Count & { folder: string })[] {
    return [...this.byFolder.values()].sort((a, b) => b.findings - a.findings || compareText(a.folder, b.folder));
  }

  text({ bold, dim }: Palette, mostFolders = MOST_FOLDERS): string {
    if (this.total === 0) return '';
    const row = (findings: number, label: string): string =>
      `  ${String(findings).padStart(String(this.total).length)}  ${label}\n`;
    const { rules, folders } = this;
    const width = Math.max(...rules.map(({ rule }) => rule.length));
    const ruleRows = rules.map(({ rule, severity, findings, fixable }) =>
      row(findings, `${rule.padEnd(width)}  ${dim(fixable > 0 ? `${severity}, ${fixable} fixable` : severity)}`),
    );
    const shown = folders.length > mostFolders ? folders.slice(0, mostFolders - 1) : folders;
    const folderRows = shown.map(({ folder, findings }) => row(findings, printable(folder)));
    const rest = folders.slice(shown.length).reduce((sum, { findings }) => sum + findings, 0);
    if (rest > 0) folderRows.push(row(rest, dim(`in ${folders.length - shown.length} more folders`)));
    return `${bold('By rule:')}\n${ruleRows.join('')}\n${bold('By folder:')}\n${folderRows.join('')}\n`;
  }
}

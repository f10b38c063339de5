import type { ShellFile } from '../comments/shell-file.js';
import type { PassedOver } from '../lint/lint.js';
import type { Problem } from '../lint/rule.js';
import type { Palette } from './palette.js';

export interface FileReport {
  path: string;
  /** The path from the working directory. */
  shown: string;
  file: ShellFile;
  problems: readonly Problem[];
  /** The file as it is saved. */
  bytes: () => Buffer;
}

export interface Summary {
  files: number;
  errors: number;
  warnings: number;
  fixed: number;
}

/** What a report does not show. */
export interface LeftOut {
  /** How many files were passed over for their role, in whole or in part. */
  passedOver: Record<PassedOver, number>;
  /** Whether files were named, and none of them is shell. */
  namedNoScript: boolean;
  /** How many findings a baseline or `--since` hid. */
  hidden: number;
  /** How many a baseline still lists, though they are fixed, or their file is gone. */
  prunable: number;
}

export interface ReportOptions {
  palette: Palette;
  /** Whether `--unsafe-fixes` is on. */
  unsafe: boolean;
  /** Whether counts take the place of the findings. */
  statistics: boolean;
  /** The repository's root, from which CI services want their paths. */
  root: string;
  /** What the user types to run shdoclint. */
  command: string;
  /** Tells the user something beside the report. */
  warn: (message: string) => void;
}

export interface Reporter<Part = unknown> {
  /** All that the report needs of one file, as plain data: no syntax tree outlives its file, and any thread may make it. */
  describe(report: FileReport): Part;
  /** `parts` are in the order of the files. */
  finish(parts: readonly Part[], summary: Summary, leftOut: LeftOut): string;
}

export type ReporterFactory<Part = unknown> = (options: ReportOptions) => Reporter<Part>;

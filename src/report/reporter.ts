import type { ShellFile } from '../comments/shell-file.js';
import type { Problem } from '../lint/rule.js';
import type { Palette } from './palette.js';

export interface FileReport {
  path: string;
  /** The path from the working directory. */
  shown: string;
  file: ShellFile;
  problems: readonly Problem[];
}

export interface Summary {
  files: number;
  errors: number;
  warnings: number;
  fixed: number;
}

export interface ReportOptions {
  palette: Palette;
  /** Whether `--unsafe-fixes` is on. */
  unsafe: boolean;
  /** The repository's root, from which CI services want their paths. */
  root: string;
  /** Tells the user something beside the report. */
  warn: (message: string) => void;
}

/** Takes the files in order, and keeps only text, so that no syntax tree outlives its file. */
export interface Reporter {
  add(report: FileReport): void;
  /** `known` counts the findings that a baseline or `--since` hid. */
  finish(summary: Summary, known: number): string;
}

export type ReporterFactory = (options: ReportOptions) => Reporter;

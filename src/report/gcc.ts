import { printable } from '../text/strings.js';
import type { ReporterFactory } from './reporter.js';

export const gcc: ReporterFactory<string> = () => ({
  describe({ shown, file, problems }) {
    const path = printable(shown);
    // One flat string a file: slices of a script's text would keep all of it in memory.
    return problems
      .map(({ at, severity, message, rule }) => {
        const { line, column } = file.lines.positionOf(at.start);
        return `${path}:${line}:${column}: ${severity}: ${printable(message)} [${rule.name}]\n`;
      })
      .join('');
  },
  finish: (parts) => parts.join(''),
});

import { printable } from '../text/strings.js';
import type { ReporterFactory } from './reporter.js';

export const gcc: ReporterFactory = () => {
  const parts: string[] = [];
  return {
    add({ shown, file, problems }) {
      const path = printable(shown);
      // One flat string a file: slices of a script's text would keep all of it in memory.
      parts.push(
        problems
          .map(({ at, severity, message, rule }) => {
            const { line, column } = file.lines.positionOf(at.start);
            return `${path}:${line}:${column}: ${severity}: ${printable(message)} [${rule.name}]\n`;
          })
          .join(''),
      );
    },
    finish: () => parts.join(''),
  };
};

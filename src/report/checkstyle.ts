import { escapeMarkup } from '../text/markup.js';
import type { ReporterFactory } from './reporter.js';

/** A parser turns a literal tab or line end in an attribute into a space. */
const attribute = (text: string): string =>
  escapeMarkup(text).replace(/[\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);

export const checkstyle: ReporterFactory<string> = () => ({
  describe({ shown, file, problems }) {
    const errors = problems.map(({ at, severity, message, rule }) => {
      const { line, column } = file.lines.positionOf(at.start);
      return `    <error line="${line}" column="${column}" severity="${severity}" message="${attribute(message)}" source="shdoclint.${attribute(rule.name)}"/>\n`;
    });
    return `  <file name="${attribute(shown)}">\n${errors.join('')}  </file>\n`;
  },
  finish: (parts) =>
    `<?xml version="1.0" encoding="UTF-8"?>\n<checkstyle version="4.3">\n${parts.join('')}</checkstyle>\n`,
});

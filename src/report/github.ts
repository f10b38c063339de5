import { relativePath } from '../files/paths.js';
import { locate } from '../lint/findings.js';
import { printable } from '../text/strings.js';
import type { ReporterFactory } from './reporter.js';

/** The escapes of GitHub's workflow commands. */
const data = (text: string): string =>
  printable(text.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A'));
const property = (text: string): string => data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

export const github: ReporterFactory<string> = ({ root }) => ({
  describe({ path, file, problems }) {
    const name = property(relativePath(root, path));
    return problems
      .map((problem) => {
        const { line, column, endColumn } = locate(file, problem);
        const place = `file=${name},line=${line},col=${column},endLine=${line},endColumn=${endColumn}`;
        return `::${problem.severity} ${place},title=${property(`shdoclint (${problem.rule.name})`)}::${data(problem.message)}\n`;
      })
      .join('');
  },
  finish: (parts) => parts.join(''),
});

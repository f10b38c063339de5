import { gzipSync } from 'node:zlib';
import { BUILT_IN_RULES } from '../../rules/index.js';
import { resolveConfig } from '../config/resolve.js';
import { packageVersion } from '../files/package-files.js';
import { relativePath } from '../files/paths.js';
import { locate } from '../lint/findings.js';
import type { Rule } from '../lint/rule.js';
import { once } from '../text/once.js';
import { printable } from '../text/strings.js';
import { toJson } from './json-text.js';
import { lineHashes } from './line-hash.js';
import type { ReporterFactory } from './reporter.js';
import { introductionOf, rulePage } from './rule-pages.js';

const SHOWN_RESULTS = 5000;
const MAX_RESULTS = 25_000;
const MAX_GZIPPED_BYTES = 10 * 1000 * 1000;

/** In a SARIF message, braces mark placeholders and `[text](target)` a link. */
function messageText(message: string): string {
  const text = printable(message).replace(/[{}]/g, '$&$&');
  return text.includes('](') ? text.replace(/[[\]\\]/g, '\\$&') : text;
}

const defaults = once(() => resolveConfig([]).rules);

function describeRule(rule: Rule): object {
  const page = rulePage(rule);
  const level = defaults().get(rule.name)?.level ?? 'error';
  return {
    id: rule.name,
    shortDescription: { text: messageText(rule.description.slice(0, 500)) },
    fullDescription: { text: messageText(introductionOf(page).slice(0, 900)).slice(0, 1024) },
    help: { text: page, markdown: page },
    defaultConfiguration: { enabled: level !== 'off', level: level === 'error' ? 'error' : 'warning' },
    properties: { tags: ['documentation', 'maintainability'] },
  };
}

function limitWarning(results: number, log: string): string | undefined {
  const cure = 'Record the old findings with --write-baseline, or check fewer paths in one run.';
  if (results > MAX_RESULTS)
    return `${results} results: GitHub code scanning rejects a run with more than 25,000. ${cure}`;
  if (log.length > MAX_GZIPPED_BYTES && gzipSync(log).length > MAX_GZIPPED_BYTES)
    return `GitHub code scanning rejects a file over 10 MB gzipped. ${cure}`;
  return results > SHOWN_RESULTS ? `${results} results: GitHub code scanning shows only 5,000. ${cure}` : undefined;
}

export const sarif: ReporterFactory<object[]> = ({ root, warn }) => {
  // Only plugins add to it, and a run with plugins has one thread.
  const rules = [...BUILT_IN_RULES];
  return {
    describe({ path, file, problems, bytes }) {
      const uri = relativePath(root, path)
        .split('/')
        .map((segment) => encodeURIComponent(segment))
        .join('/');
      // The upload action reads every file as UTF-8, whatever it is, and keeps its BOM.
      const hashes = lineHashes(bytes().toString(), file.lines.lineOf(problems.at(-1)?.at.start ?? 0));
      return problems.map((problem) => {
        const { line, column, endColumn } = locate(file, problem);
        const ruleId = problem.rule.name;
        if (!rules.some((rule) => rule.name === ruleId)) rules.push(problem.rule);
        return {
          ruleId,
          ruleIndex: rules.findIndex((rule) => rule.name === ruleId),
          level: problem.severity,
          message: { text: messageText(problem.message) },
          locations: [
            {
              physicalLocation: {
                artifactLocation: { uri },
                region: { startLine: line, startColumn: column, endLine: line, endColumn },
              },
            },
          ],
          partialFingerprints: { primaryLocationLineHash: hashes[line - 1] },
        };
      });
    },
    finish(parts) {
      const results = parts.flat();
      const driver = {
        name: 'shdoclint',
        version: packageVersion(),
        semanticVersion: packageVersion(),
        rules: rules.map(describeRule),
      };
      const run = { tool: { driver }, columnKind: 'utf16CodeUnits', results };
      const log = `${toJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, 2)}\n`;
      const warning = limitWarning(results.length, log);
      if (warning !== undefined) warn(warning);
      return log;
    },
  };
};

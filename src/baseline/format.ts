/** The baseline file: sorted, and one finding to a line, so that two branches' changes merge. */
import { type KnownFindings, identity } from '../lint/known-findings.js';
import { compareText } from '../text/strings.js';

export const BASELINE_NAME = '.shdoclint-baseline.json';
const VERSION = 1;

/** The known findings of each file, by its path from the baseline's folder. */
export type Baseline = Map<string, KnownFindings>;

function entriesOf(file: string, entries: unknown): KnownFindings {
  if (!Array.isArray(entries)) throw new Error(`the entry of "${file}" is not a list`);
  const counts = new Map<string, number>();
  for (const entry of entries as unknown[]) {
    const { rule, symbol = '', subject = '', count } = (entry ?? {}) as Record<string, unknown>;
    if (
      typeof rule !== 'string' ||
      typeof symbol !== 'string' ||
      typeof subject !== 'string' ||
      typeof count !== 'number' ||
      !Number.isInteger(count)
    ) {
      throw new Error(`an entry of "${file}" lacks its rule or its count`);
    }
    const key = identity(rule, symbol, subject);
    counts.set(key, Math.max(count, counts.get(key) ?? 0));
  }
  return counts;
}

/** Throws an error that says what is wrong. */
export function parseBaseline(text: string): Baseline {
  if (/^(?:<{7}|>{7}) /m.test(text)) throw new Error('it has an unresolved merge conflict');
  const { version, files } = (JSON.parse(text.replace(/^\uFEFF/, '')) ?? {}) as Record<string, unknown>;
  if (typeof version === 'number' && version > VERSION)
    throw new Error(`it has format version ${version}, which needs a newer shdoclint`);
  if (version !== VERSION || typeof files !== 'object' || files === null)
    throw new Error('it is not a shdoclint baseline');
  return new Map(Object.entries(files).map(([file, entries]) => [file, entriesOf(file, entries)]));
}

export function formatBaseline(baseline: Baseline): string {
  const sorted = <Value>(map: ReadonlyMap<string, Value>): [string, Value][] =>
    [...map].sort(([a], [b]) => compareText(a, b));
  const files = sorted(baseline)
    .filter(([, known]) => known.size > 0)
    .map(([file, known]) => {
      const lines = sorted(known).map(([key, count]) => {
        const [rule, symbol, subject] = JSON.parse(key) as string[];
        return `      ${JSON.stringify({ rule, ...(symbol && { symbol }), ...(subject && { subject }), count })}`;
      });
      return `\n    ${JSON.stringify(file)}: [\n${lines.join(',\n')}\n    ]`;
    });
  return `{\n  "version": ${VERSION},\n  "files": {${files.join(',')}${files.length > 0 ? '\n  ' : ''}}\n}\n`;
}

// Reads test/cases/*.txt. A case is `=== title`, fields, `---` and a script:
//   rules: the rules to compare, or *        expect: rule:line ...       file: the script's name
//   config: JSON      fixed: text that the script holds after --fix (repeatable)
//   after: the compared rules still reported then        unchanged: --fix must not touch it
import { readFileSync, readdirSync } from 'node:fs';

const FOLDER = new URL('../cases/', import.meta.url);

export function readCases() {
  return readdirSync(FOLDER)
    .sort()
    .flatMap((name) =>
      readFileSync(new URL(name, FOLDER), 'utf8')
        .split(/^=== /m)
        .slice(1)
        .map((chunk) => {
          const split = chunk.indexOf('\n---\n');
          const [title, ...lines] = chunk.slice(0, split).split('\n');
          const fields = lines.map((line) => /^(\w+): ?(.*)$/.exec(line).slice(1));
          const { config = '{}', ...rest } = Object.fromEntries(fields);
          const fixed = fields.filter(([key]) => key === 'fixed').map(([, text]) => text);
          return {
            file: 'lib.sh',
            expect: '',
            ...rest,
            fixed,
            config: JSON.parse(config),
            title: `${name}: ${title}`,
            script: chunk.slice(split + 5).replace(/\n*$/, '\n'),
          };
        }),
    );
}

export const codeLines = (text) => text.split(/\r?\n/).filter((line) => line.trim() !== '' && !/^\s*#(?!!)/.test(line));

/** The tables that lead to the scripts and the functions. */
import { baseName } from '../../shell/dialect.js';
import { groupBy } from '../../text/group-by.js';
import { folderOf } from '../../text/slash-path.js';
import { compareText } from '../../text/strings.js';
import type { Block, Term } from '../document/model.js';
import { type FileReference, type Selection, shownFunctions } from '../reference/model.js';
import { summaryOfFunction } from './script-page.js';

const MAX_NAMED_FUNCTIONS = 4;

/** A script that says nothing of itself is summed up by what it holds. */
export function summaryOfFile(file: FileReference, selection: Selection): string {
  if (file.summary !== '' || file.kind === 'command') return file.summary;
  const functions = shownFunctions(file, selection);
  const [only] = functions.length === 1 ? functions : [];
  const names = functions.slice(0, MAX_NAMED_FUNCTIONS).map(({ name }) => name);
  const rest = functions.length > names.length ? ` and ${functions.length - names.length} more` : '';
  return (only && summaryOfFunction(only)) || (names.length === 0 ? '' : `Defines ${names.join(', ')}${rest}.`);
}

const KINDS = [
  ['command', 'Commands', 'Command'],
  ['library', 'Libraries', 'Library'],
] as const;

/** In a longer list, each folder has a table of its own. */
const MOST_IN_ONE_TABLE = 12;

/** On a page that goes on with the scripts themselves, the tables have no headings to rival theirs. */
export function scriptTables(files: readonly FileReference[], selection: Selection, hasHeadings: boolean): Block[] {
  if (files.length === 0) return [{ kind: 'paragraph', content: ['Nothing is documented yet.'] }];
  return KINDS.flatMap(([kind, title, column]): Block[] => {
    const own = files.filter((file) => file.kind === kind);
    const isCut = hasHeadings && own.length > MOST_IN_ONE_TABLE;
    const folders = groupBy(own, ({ path }) => (isCut ? folderOf(path) : '.'));
    const rowOf = (file: FileReference): Term => ({
      term: [{ kind: 'link', text: isCut ? baseName(file.path) : file.path, target: file }],
      description: [summaryOfFile(file, selection)],
    });
    const tables = [...folders]
      .sort(([a], [b]) => Number(b === '.') - Number(a === '.') || compareText(a, b))
      .flatMap(([folder, inner]): Block[] => [
        ...(folder === '.' ? [] : [{ kind: 'heading', level: 3, text: `${folder}/` } as const]),
        { kind: 'terms', columns: [column, 'Summary'], items: inner.map(rowOf) },
      ]);
    return hasHeadings && own.length > 0 ? [{ kind: 'heading', level: 2, text: title }, ...tables] : tables;
  });
}

const sortKey = (name: string): string => name.toLowerCase().replace(/^[^\p{L}\p{N}]+/u, '');
/** A longer index is cut up by first letter. */
const LONGEST_UNCUT = 60;

export function functionIndex(files: readonly FileReference[], selection: Selection): Block[] {
  const functions = files
    .flatMap((file) => shownFunctions(file, selection))
    .sort((a, b) => compareText(sortKey(a.name), sortKey(b.name)));
  const letterOf = (name: string): string => /^[a-z]/.exec(sortKey(name))?.[0].toUpperCase() ?? 'Other';
  const groups = groupBy(functions, ({ name }) => (functions.length > LONGEST_UNCUT ? letterOf(name) : ''));
  return [...groups].flatMap(([letter, entries]): Block[] => [
    ...(letter === '' ? [] : [{ kind: 'heading', level: 2, text: letter } as const]),
    {
      kind: 'table',
      head: [['Function'], ['Summary'], ['Script']],
      rows: entries.map((entry) => [
        [{ kind: 'link', text: entry.name, target: entry }],
        [summaryOfFunction(entry)],
        [{ kind: 'link', text: baseName(entry.file.path), target: entry.file, isProse: true }],
      ]),
    },
  ]);
}

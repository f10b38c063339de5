/** The rule API that plugins see. It is narrower than the built-in rules' own, because it is a promise. */
import { PROSE, conventionOf, traitsOf } from '../conventions/index.js';
import type { Doc, DocSettings } from '../doc/model.js';
import type { Edit } from '../text/edits.js';
import type { Rule, RuleContext } from './rule.js';

/** Offsets into `RuleInput.text`, in UTF-16 units; `end` is one past the last. */
export interface Range {
  start: number;
  end: number;
}

export interface DocTag extends Range {
  /** Without its `@` or `:`, and in its long form. */
  name: string;
  /** The rest of the tag's line. */
  value: string;
}

export interface DocBlock extends Range {
  convention: 'shdoc' | 'yetus' | 'shelldoc' | 'google' | 'plain';
  description: string;
  tags: readonly DocTag[];
}

/** The range is that of the name. */
export interface ShellFunction extends Range {
  name: string;
  nested: boolean;
  doc: DocBlock | undefined;
}

export interface RuleInput<Options> {
  fileName: string;
  /** The script with LF line ends and without a BOM. */
  text: string;
  header: DocBlock | undefined;
  functions: readonly ShellFunction[];
  options: Options;
  /** A fix is applied only if it changes nothing but comments. */
  report: (finding: { at: Range; message: string; symbol?: string; subject?: string; fix?: readonly Edit[] }) => void;
}

export type OptionValues = Readonly<Record<string, boolean | number | readonly string[]>>;

export interface RuleDefinition<Options extends OptionValues = OptionValues> {
  /** Lower case, with hyphens; it may have a `plugin/` prefix. */
  name: string;
  description: string;
  /** Each option with its default, which also gives its type. */
  options?: Options;
  check(input: RuleInput<Options>): void;
}

/** Plugins know the free-form conventions as one, with all of its text in the description. */
function blockOf(written: Doc | undefined, settings: DocSettings): DocBlock | undefined {
  if (!written) return undefined;
  const isRefined = traitsOf(written).isFreeForm && conventionOf(written) !== PROSE;
  const doc = isRefined ? PROSE.read(written.lines, { settings, isHeader: false }) : written;
  return {
    start: doc.lines[0]?.start ?? 0,
    end: doc.lines.at(-1)?.end ?? 0,
    convention: doc.convention as DocBlock['convention'],
    description: doc.description,
    tags: doc.tags.map(({ start, end, name, value }) => ({ start, end, name, value })),
  };
}

function inputOf({ file, options, report }: RuleContext): RuleInput<OptionValues> {
  const isInText = (range: Range | undefined): boolean =>
    range !== undefined && range.start >= 0 && range.end >= range.start && range.end <= file.text.length;
  return {
    fileName: file.fileName,
    text: file.text,
    header: blockOf(file.header, file.settings),
    functions: file.functions.map(({ name, nameSpan, definition, doc }) => ({
      ...nameSpan,
      name,
      nested: definition.parent !== undefined,
      doc: blockOf(doc, file.settings),
    })),
    options,
    report({ at, message, symbol, subject, fix }) {
      if (!isInText(at) || typeof message !== 'string' || !(fix ?? []).every(isInText))
        throw new Error('a finding needs a message, and ranges inside the text');
      report({ at, message, symbol, subject, fix: fix && (() => fix) });
    },
  };
}

function isDefinition(value: unknown): value is RuleDefinition {
  const { name, description, check } = (value ?? {}) as Record<string, unknown>;
  return (
    typeof name === 'string' &&
    /^[\w@][\w/.-]*$/.test(name) &&
    typeof description === 'string' &&
    typeof check === 'function'
  );
}

/** Adapts what a plugin exports, `{ rules: [...] }`, to the engine. */
export function rulesOfPlugin(plugin: unknown, existing: readonly Rule[]): Rule[] {
  const { rules } = (plugin ?? {}) as Record<string, unknown>;
  if (!Array.isArray(rules) || !rules.every(isDefinition))
    throw new Error('it must export { rules: [...] }, each with a name, a description and a check function.');
  const names = new Set(existing.map((rule) => rule.name));
  return rules.map((definition): Rule => {
    if (names.has(definition.name)) throw new Error(`there already is a rule "${definition.name}".`);
    names.add(definition.name);
    return {
      name: definition.name,
      description: definition.description,
      fix: 'safe',
      options: Object.fromEntries(
        Object.entries(definition.options ?? {}).map(([name, value]) => [name, { default: value, description: name }]),
      ),
      check: (context) => {
        definition.check(inputOf(context));
      },
    };
  });
}

/** Both sides of an interface, as `show --interface` prints them. */
import { readingsOf } from '../interface/compare/names.js';
import {
  DOUBT_PARTS,
  type Interface,
  type Operand,
  type Option,
  type Origin,
  REASONS,
  type Reason,
  type Variable,
  commandNamed,
  optionsByName,
} from '../interface/model.js';
import type { Pair } from '../interface/pairs.js';
import { printable } from '../text/strings.js';
import { toJson } from './json-text.js';

export interface Place {
  /** From the working directory. */
  file: string;
  line: number;
}

export interface InterfaceView {
  pair: Pair;
  /** The script's path, from the working directory. */
  shown: string;
  placeOf: (origin: Origin) => Place;
}

function sideJson(side: Interface, view: InterfaceView): object {
  const at = (origin: Origin | undefined): object | null =>
    origin ? { ...view.placeOf(origin), source: origin.source } : null;
  const why = (reason: Reason | undefined): object | null =>
    reason ? { reason: reason.reason, message: REASONS[reason.reason], origin: at(reason.origin) } : null;
  return {
    options: side.options.map(({ names, value, description, hidden, origin }) => ({
      names,
      value: value
        ? {
            name: value.name,
            optional: value.optional,
            choices: value.choices?.content.flat() ?? null,
            default: value.default?.content ?? null,
          }
        : null,
      description,
      hidden: why(hidden),
      origin: at(origin),
    })),
    operands: side.operands.map(({ position = null, name, variadic, description, default: fallback, origin }) => ({
      position,
      name,
      variadic,
      default: fallback?.content ?? null,
      description,
      origin: at(origin),
    })),
    commands: side.commands.map((command) => ({
      names: command.names,
      description: command.description,
      hidden: why(command.hidden),
      origin: at(command.origin),
      ...sideJson(command, view),
    })),
    variables: side.variables.map(({ name, description, default: fallback, origin }) => ({
      name,
      default: fallback?.content ?? null,
      description,
      origin: at(origin),
    })),
    exitCodes: side.exitCodes.map(({ label, description, origin }) => ({
      code: label,
      description,
      origin: at(origin),
    })),
    unknown: DOUBT_PARTS.flatMap((about) => side.unknown(about).map((doubt) => ({ about, ...why(doubt) }))),
  };
}

export function interfaceJson(view: InterfaceView): string {
  const { entry, accepted, documented } = view.pair;
  const content = {
    version: 1,
    file: view.shown,
    function: entry?.name ?? null,
    accepted: sideJson(accepted, view),
    documented: sideJson(documented, view),
  };
  return `${toJson(content, 2)}\n`;
}

type Row = readonly [name: string, code: string, docs: string];

const PART_NAMES = {
  options: 'options',
  rest: 'what follows the options',
  commands: 'commands',
  operands: 'arguments',
  variables: 'variables',
  exitCodes: 'exit codes',
};
const ABSENT = '-';

class Table {
  readonly rows: Row[] = [['', 'Code', 'Docs']];
  readonly doubts = new Set<string>();

  constructor(private readonly view: InterfaceView) {}

  private where(origin: Origin): string {
    const { file, line } = this.view.placeOf(origin);
    return file === this.view.shown ? `line ${line}` : `${file}:${line}`;
  }

  private cell(
    entry: { origin: Origin; hidden?: Reason | undefined } | undefined,
    ...details: (string | false | undefined)[]
  ): string {
    return entry
      ? [this.where(entry.origin), ...details, entry.hidden && `hidden: ${REASONS[entry.hidden.reason]}`]
          .filter(Boolean)
          .join(', ')
      : ABSENT;
  }

  private optionCell(option: Option | undefined, isCode: boolean): string {
    const { value } = option ?? {};
    const fallback = value?.default ?? option?.default;
    return this.cell(
      option,
      value && (value.optional ? 'may take a value' : isCode ? 'takes a value' : `takes ${value.name}`),
      value?.choices && `one of ${value.choices.content.flat().join('|')}`,
      fallback && `default ${fallback.content}`,
      option?.isUnsure && 'perhaps prose',
    );
  }

  /** A row for each entry of the code, then one for each that only the docs have. */
  private matched<Item>(
    code: readonly Item[],
    docs: readonly Item[],
    keysOf: (item: Item) => string[],
    row: (code: Item | undefined, docs: Item | undefined) => void,
  ): void {
    const byKey = new Map(docs.flatMap((item) => keysOf(item).map((key) => [key, item] as const)));
    const seen = new Set<string>();
    for (const item of code) {
      row(
        item,
        keysOf(item)
          .map((key) => byKey.get(key))
          .find(Boolean),
      );
      for (const key of keysOf(item)) seen.add(key);
    }
    for (const item of docs.filter((each) => keysOf(each).some((key) => !seen.has(key) && seen.add(key))))
      row(undefined, item);
  }

  add(code: Interface | undefined, docs: Interface | undefined, path: string): void {
    this.addOptions(code, docs, path);
    this.addValues(code, docs);
    this.noteDoubts(code, docs, path);
    this.addCommands(code, docs, path);
  }

  private addOptions(code: Interface | undefined, docs: Interface | undefined, path: string): void {
    const byName = code ? optionsByName(code) : new Map<string, Option>();
    this.matched(
      code?.options ?? [],
      docs?.options ?? [],
      ({ names }) => names.flatMap((name) => readingsOf(name, byName)),
      (own, listed) => {
        this.rows.push([
          path + ((own ?? listed)?.names.join(', ') ?? ''),
          this.optionCell(own, true),
          this.optionCell(listed, false),
        ]);
      },
    );
  }

  /** The operands, variables and exit codes. */
  private addValues(code: Interface | undefined, docs: Interface | undefined): void {
    const cell = (entry: Operand | Variable | undefined): string =>
      this.cell(entry, entry?.default && `default ${entry.default.content}`);
    this.matched(
      code?.operands ?? [],
      docs?.operands ?? [],
      ({ position, name }) => [position ? `$${position}` : name],
      (own, listed) => {
        this.rows.push([own ? `$${own.position ?? ''}` : (listed?.name ?? ''), cell(own), cell(listed)]);
      },
    );
    for (const listed of docs?.variables ?? [])
      this.rows.push([`$${listed.name}`, cell(code?.variables.find(({ name }) => name === listed.name)), cell(listed)]);
    this.matched(
      code?.exitCodes ?? [],
      docs?.exitCodes ?? [],
      ({ label }) => [label],
      (own, listed) => {
        this.rows.push([`exit ${(own ?? listed)?.label ?? ''}`, this.cell(own), this.cell(listed)]);
      },
    );
  }

  private addCommands(code: Interface | undefined, docs: Interface | undefined, path: string): void {
    const onlyListed =
      docs?.commands.filter(({ names }) => !names.some((name) => commandNamed(code?.commands ?? [], name))) ?? [];
    const pairs = (code?.commands ?? []).map(
      (own) => [own, own.names.map((name) => commandNamed(docs?.commands ?? [], name)).find(Boolean)] as const,
    );
    for (const [own, listed] of [...pairs, ...onlyListed.map((each) => [undefined, each] as const)]) {
      const { names } = own ?? listed;
      this.rows.push([path + names.join(', '), this.cell(own, 'command'), this.cell(listed, 'command')]);
      this.add(own, listed, `${path}${names[0] ?? ''} `);
    }
  }

  /** A doubt is shown where the other side has something that it keeps from being checked. */
  private noteDoubts(code: Interface | undefined, docs: Interface | undefined, path: string): void {
    for (const [side, other, name] of [
      [code, docs, 'the code'],
      [docs, code, 'the docs'],
    ] as const) {
      for (const about of DOUBT_PARTS) {
        const isOfUse =
          (side === code && (about === 'options' || about === 'rest')) ||
          (other && about !== 'rest' && other[about].length > 0);
        for (const { reason, origin } of side && isOfUse ? side.unknown(about) : [])
          this.doubts.add(
            `  ${PART_NAMES[about]}${path === '' ? '' : ` of "${path.trim()}"`} in ${name}: ${REASONS[reason]}${origin ? ` (${this.where(origin)})` : ''}`,
          );
      }
    }
  }
}

const WIDEST_COLUMN = 60;

export function interfaceTable(view: InterfaceView): string {
  const table = new Table(view);
  table.add(view.pair.accepted, view.pair.documented, '');
  const widths = [0, 1].map((column) =>
    table.rows.reduce((widest, row) => Math.max(widest, Math.min(row[column]?.length ?? 0, WIDEST_COLUMN)), 0),
  );
  const rows = table.rows.map((row) =>
    row
      .map((cell, column) => printable(cell).padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
  const doubts = [...table.doubts].map(printable);
  const lines = [
    ...(rows.length > 1 ? rows : ['Neither the code nor the docs show any option, argument or command.']),
    ...(doubts.length > 0 ? ['', 'Unknown:', ...doubts] : []),
  ];
  return `${lines.join('\n')}\n`;
}

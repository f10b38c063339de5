/** What the readers of a help text's rows share. */
import type { Group } from '../../model.js';
import type { HelpLine } from '../help-line.js';
import type { Label } from './labels.js';

export type SectionKind =
  'usage' | 'options' | 'commands' | 'arguments' | 'environment' | 'exit' | 'examples' | 'aliases' | 'other';

/** A heading with what stands below it. The text before the first heading is a section without a title. */
export interface Section extends Group {
  kind: SectionKind;
  heading: HelpLine | undefined;
  lines: HelpLine[];
}

/** What a reader finds at the start of a line. */
export interface RowStart {
  kind: 'option' | 'word' | 'variable' | 'exit' | 'operand';
  column: number;
  /** What the row names, as written. */
  label: string;
  /** Options with their dashes, or the words, variable or code. */
  names: string[];
  /** For an option, and for a command that has options among its spellings. */
  option?: Label | undefined;
  /** False where the line could also be wrapped prose. */
  isSure: boolean;
}

export interface Row extends RowStart {
  line: HelpLine;
  /** Its last line. */
  end: HelpLine;
  /** Where its description starts, if that is on its first line. */
  descriptionColumn: number | undefined;
  description: string;
  section: Section;
  margin: number;
  /** The command's row that it is indented below. */
  parent: Row | undefined;
  /** The first row of its table of options. */
  first: Row | undefined;
  /** The option's row that it is indented below, as one of that option's own. */
  below: Row | undefined;
}

export interface RowContext {
  section: Section;
  above: string;
  below: string;
  isPrinted: boolean;
  /** The last row of this section, and the last sure one of options. */
  previous: Row | undefined;
  table: Row | undefined;
  /** Whether the line above belongs to `previous`. */
  continues: boolean;
}

export type RowReader = (text: string, context: RowContext) => RowStart | undefined;

/** What sets a description apart from its label. */
export const GAP = /^(?:\s*:+\s+|,(?: *\t|\s{2})\s*|\s+(?:[-–—=#:]+|[-=]>)\s+|\s*\.{3,}\s+|\s{2,}|\t|\s*:$)/;
export const BULLET = /^\s*(?:[*•+.-]\s+)?/;

export const isSetApart = (rest: string): boolean => rest === '' || GAP.test(rest);

/** `--jobs  $jobs` reports a setting, and explains nothing. */
export const showsSetting = ({ description, label }: Row): boolean =>
  /^["']?\$\S*$/.test(description || (label.split(/[ =]/).at(-1) ?? ''));

import { readOptionRow } from './option-rows.js';
import type { RowReader } from './rows.js';
import { readExitRow, readOperandRow, readVariableRow, readWordRow } from './word-rows.js';

/** Each line is offered to these in turn. */
export const ROW_READERS: readonly RowReader[] = [
  readOptionRow,
  readVariableRow,
  readExitRow,
  readWordRow,
  readOperandRow,
];

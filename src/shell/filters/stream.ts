/** A line on its way through a filter, with the number of the script's line that it came from. */
export interface StreamLine {
  number: number;
  text: string;
}

export type Filter = (lines: StreamLine[]) => StreamLine[];

/** The idiom is one that the model does not know. */
export class UnknownIdiom extends Error {}

export function unknown(): never {
  throw new UnknownIdiom();
}

/** Finds the command or subcommand that each part of one text is about. */
import { type Accepted, type Group, type Origin, type Source, commandNamed } from '../../model.js';
import type { DocumentedDraft } from '../documented-draft.js';
import { type HelpLine, spanIn } from '../help-line.js';
import type { LeadingWord } from '../layouts/synopsis.js';

/** A documented command beside the accepted one of that name. Only the code can tell a subcommand from an operand in lower case. */
export interface Level {
  draft: DocumentedDraft;
  accepted: Accepted | undefined;
}

export const isCommandOf = ({ accepted }: Level, word: string): boolean =>
  accepted !== undefined && commandNamed(accepted.commands, word) !== undefined;

/** Words are commands if the code has most of them. */
export function areCommandsOf(level: Level, words: readonly string[]): boolean {
  const distinct = [...new Set(words)];
  const known = distinct.filter((word) => isCommandOf(level, word)).length;
  return known > 0 && known * 2 >= distinct.length;
}

export class Levels {
  /** The commands that the text names. */
  readonly named = new Set<DocumentedDraft>();

  constructor(private readonly file: string) {}

  origin(line: HelpLine, column: number, length: number, source: Source): Origin {
    return { file: this.file, span: spanIn(line, column, length), source };
  }

  descend({ draft, accepted }: Level, names: readonly string[], origin: Origin, group: Group = { title: '' }): Level {
    const command = draft.command(names, origin, group);
    this.named.add(command);
    return {
      draft: command,
      accepted: accepted && names.map((name) => commandNamed(accepted.commands, name)).find(Boolean),
    };
  }

  /** The level that each number of leading words leads to, as far as the code has them or `isSure` holds. */
  path(
    root: Level,
    words: readonly LeadingWord[],
    line: HelpLine,
    group: Group,
    isSure: (level: Level, depth: number) => boolean = () => false,
  ): Level[] {
    const path = [root];
    for (const [index, { choices }] of words.entries()) {
      const level = path[index] ?? root;
      const spelt = choices.map(({ word }) => word);
      if (!isSure(level, index) && !areCommandsOf(level, spelt)) break;
      const next = choices.map(({ word, column }) =>
        this.descend(level, [word], this.origin(line, column, word.length, 'synopsis'), group),
      );
      if (next.length !== 1) break;
      path.push(...next);
    }
    return path;
  }
}

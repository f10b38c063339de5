import { walk } from '../shell/walk.js';
import type { Edit } from '../text/edits.js';
import { type Analysis, type Target, analyse } from './lint.js';
import type { Problem } from './rule.js';
import { isSameCode } from './same-code.js';
import { reasonToWithhold } from './withheld.js';

const MAX_PLACES = 6;
/** These work only on the first line. */
const FIRST_LINES = ['#!', '#compdef', '#autoload'];

/** The edit that adds a directive for a problem: above its line or, where no comment can stand, above the command around it. */
export function disableEdits({ file, source, problems }: Analysis, target: Target, { at, rule }: Problem): Edit[] {
  const { text, lines, script } = file;
  if (script.unclosed) return [];
  const around: number[] = [];
  walk(script.body, (command) => command.start <= at.start && around.push(command.start), { functions: 'all' });
  const places = [...new Set([at.start, ...around.reverse()].map((offset) => lines.lineOf(offset)))].slice(
    0,
    MAX_PLACES,
  );
  const countIn = (all: readonly Problem[]): number => all.filter((problem) => problem.rule === rule).length;
  for (const line of places) {
    const start = lines.startOf(line === 1 && FIRST_LINES.some((opening) => text.startsWith(opening)) ? 2 : line);
    const edit = {
      start,
      end: start,
      text: `${/^[ \t]*/.exec(text.slice(start, start + 200))?.[0] ?? ''}# shdoclint disable=${rule.name}\n`,
    };
    if (reasonToWithhold(file, [edit]) !== undefined) continue;
    const after = analyse(source.edited([edit]), target);
    if (isSameCode(script, after.file.script) && countIn(after.problems) < countIn(problems)) return [edit];
  }
  return [];
}

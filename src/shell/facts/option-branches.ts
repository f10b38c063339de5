/** What the branch of a `case` on the arguments tells about its option. */
import type { CaseArm, Command } from '../syntax.js';
import { callOf } from '../walk.js';
import { literal } from '../words.js';

const COMPLAINS = /usage|help|die|fatal|fail|err|abort|bail|invalid|unknown/i;

function armText(text: string, { body }: CaseArm): string {
  const start = body[0]?.start ?? 0;
  return text.slice(start, Math.min(body.at(-1)?.end ?? 0, start + 2000));
}

export function readsValue(text: string, arm: CaseArm): boolean {
  return /\$\{?2\b|\bshift\s+2\b|\bshift\b[^]*\$\{?1\b/.test(armText(text, arm));
}

/** An option that is marked as hidden or ignored, or says that it is gone, is left out of the docs on purpose. */
export function isRetired(text: string, arm: CaseArm): boolean {
  const body = armText(text, arm);
  const start = arm.patterns[0]?.start ?? 0;
  const lineAbove = /#[^\n]*\n[ \t(]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? '';
  const remarks = lineAbove + (/^[^]*?;;.*/.exec(text.slice(start, start + 400))?.[0] ?? '').replace(/^[^#\n]*/gm, '');
  if (/hidden|internal|undocumented|private|secret|deprecated|obsolete|legacy|compat|\bignore|in future/i.test(remarks))
    return true;
  return /deprecated|obsolete|no longer|not supported|unsupported|removed|ambiguous/i.test(body);
}

/** Whether a branch ends the script with an error, or calls something that sounds like it. */
export function refusesArgument(text: string, { body }: { body: Command[] }): boolean {
  return body.some((command) => {
    const inner = command.kind === 'redirected' ? command.command : command;
    if (inner.kind === 'group') return refusesArgument(text, inner);
    const { name, args } = inner.kind === 'simple' ? callOf(text, inner) : { name: undefined, args: [] };
    return name === 'exit' || name === 'return'
      ? args.length > 0 && literal(text, args[0]) !== '0'
      : COMPLAINS.test(name ?? '');
  });
}

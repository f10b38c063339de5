import type { Command, Redirect, Script, SimpleCommand, Span } from '../syntax.js';
import { callOf, childLists } from '../walk.js';
import { literal, source } from '../words.js';

export type Stream = 'stdout' | 'stderr';

/** The first command that surely prints to each of the caller's streams. */
export type OutputUse = Partial<Record<Stream, Span>>;

/** Where descriptors 1 and 2 lead: to one of the caller's streams, or elsewhere. */
type Routes = readonly [stdout: Stream | undefined, stderr: Stream | undefined];

export const PRINTERS: ReadonlySet<string> = new Set(['echo', 'printf', 'print']);

export function writesFile(text: string, redirects: readonly Redirect[]): boolean {
  return redirects.some(
    ({ operator, descriptor, target }) =>
      /^>>?\|?$/.test(operator) && descriptor !== '2' && !source(text, target).startsWith('/dev/'),
  );
}

function reroute(text: string, routes: Routes, redirects: readonly Redirect[]): Routes {
  let [out, error] = routes;
  for (const { descriptor, operator, target } of redirects) {
    if (operator.startsWith('<')) continue;
    const copied = operator === '>&' ? literal(text, target) : undefined;
    const destination = copied === '1' ? out : copied === '2' ? error : undefined;
    if (operator.startsWith('&')) [out, error] = [undefined, undefined];
    else if (descriptor === '' || descriptor === '1')
      out = literal(text, target) === '/dev/stderr' ? error : destination;
    else if (descriptor === '2') error = destination;
  }
  return [out, error];
}

/** The descriptor that a command prints to by itself. */
function printedDescriptor(text: string, command: SimpleCommand): 1 | 2 | undefined {
  const { name, args } = callOf(text, command);
  if (name === 'cat')
    return args.length === 0 && command.redirects.some((redirect) => redirect.heredoc) ? 1 : undefined;
  if (name === 'echo') return 1;
  if (name !== 'printf' && name !== 'print') return undefined;
  const flags = args
    .slice(0, 4)
    .map((word) => literal(text, word) ?? '')
    .join(' ');
  if (/(?:^| )-\w*u ?2\b/.test(flags) && name === 'print') return 2;
  return (name === 'print' ? /(?:^| )-\w*[uvzsSp]/ : /^-v/).test(flags) ? undefined : 1;
}

export function collectOutput({ text }: Script, body: readonly Command[]): OutputUse {
  const use: OutputUse = {};
  const visit = (commands: readonly Command[], inherited: Routes): void => {
    let routes = inherited;
    for (const command of commands) {
      if (command.kind === 'simple') {
        const own = reroute(text, routes, command.redirects);
        if (command.words.length === 1 && literal(text, command.words[0]) === 'exec') routes = own;
        const descriptor = printedDescriptor(text, command);
        const stream = descriptor === undefined ? undefined : own[descriptor - 1];
        if (stream) use[stream] ??= command.words[0] ?? command;
      } else if (command.kind === 'pipeline') {
        visit(command.commands.slice(0, -1), [undefined, routes[1]]);
        visit(command.commands.slice(-1), routes);
      } else {
        const inner = command.kind === 'redirected' ? reroute(text, routes, command.redirects) : routes;
        for (const list of childLists(command)) visit(list, inner);
      }
    }
  };
  visit(body, ['stdout', 'stderr']);
  return use;
}

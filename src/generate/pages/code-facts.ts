/** Lays out what the code shows of a body, beside what its doc says. */
import { baseName } from '../../shell/dialect.js';
import { type Block, type GraphNode, type Inline, type Term, code, joined } from '../document/model.js';
import { type Body, type Selection, isMentionable, isWithheld } from '../reference/model.js';
import { callTree, qualifiedName } from './call-tree.js';

const targetOf = (body: Body): object => (body.name === undefined ? body.file : body);
const linkTo = (body: Body, from: Body): Inline => ({
  kind: 'link',
  text: qualifiedName(body, from),
  target: targetOf(body),
});

function nodeOf(body: Body): GraphNode {
  const { name, file } = body;
  return {
    label: name ?? baseName(file.path),
    title: name === undefined ? file.path : `${name} in ${file.path}`,
    target: targetOf(body),
  };
}

function namesLine(title: string, items: readonly (Inline | Inline[])[]): Term[] {
  return items.length === 0 ? [] : [{ term: [title], description: joined(items, ', ') }];
}

/** How a function is hooked in, or what a script's top level hooks in and loads. */
function wiring({ name, file }: Body, selection: Selection): Term[] {
  const isShown = (own: string): boolean => !isWithheld({ name: own }, selection);
  if (name !== undefined)
    return namesLine(
      'Hook for',
      file.hooks.filter((hook) => hook.function === name).map((hook) => code(hook.event)),
    );
  const hooks = file.hooks.filter((hook) => isShown(hook.function));
  return [
    ...namesLine(
      'Hooks',
      hooks.map((hook) => [code(hook.function), ` on ${hook.event}`]),
    ),
    ...namesLine('Autoloads', file.autoloads.filter(isShown).map(code)),
    ...namesLine('Sources', [...new Set(file.sources)].map(code)),
  ];
}

/** `isShown` tells the bodies of the scripts that are published. */
export function codeFacts(body: Body, selection: Selection, isShown: (body: Body) => boolean): Block[] {
  const isTold = (other: Body): boolean => isShown(other) && isMentionable(other, selection);
  const callsOf = ({ calls }: Body): Body[] => calls.filter(isTold);
  const [callees, callers] = [callsOf(body), body.calledBy.filter(isTold)];
  const links = (bodies: readonly Body[]): Inline[] => bodies.map((other) => linkTo(other, body));
  const uses = body.uses.filter(({ name, from }) => isTold(from) && !isWithheld({ name }, selection));
  const items = [
    ...namesLine('Calls', links(callees)),
    ...namesLine('Called by', links(callers)),
    ...wiring(body, selection),
    ...namesLine('Features', body.features.map(code)),
    ...namesLine('Exports', body.exports.filter((name) => !isWithheld({ name }, selection)).map(code)),
    ...namesLine(
      'Uses',
      uses.map(({ name, from }) => [code(name), ' from ', linkTo(from, body)]),
    ),
  ];
  const drawn: Block[] = [];
  if (callees.length + callers.length > 0)
    drawn.push({ kind: 'graph', callers: callers.map(nodeOf), focus: nodeOf(body), callees: callees.map(nodeOf) });
  if (callees.some((callee) => callsOf(callee).length > 0))
    drawn.push({ kind: 'code', language: 'text', text: callTree(body, callsOf) });
  return items.length === 0
    ? []
    : [{ kind: 'folded', title: 'In the code', blocks: [{ kind: 'terms', items }, ...drawn] }];
}

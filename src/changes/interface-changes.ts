/** What changed in how one script or function is called. */
import { treeOf } from '../interface/compare/names.js';
import { type Accepted, type Documented, type Interface, type Operand, commandNamed } from '../interface/model.js';
import type { Pair } from '../interface/pairs.js';
import { type InnerChange, innerChange } from './change.js';
import { type Level, optionChanges } from './option-changes.js';
import { Revision, longest } from './revision.js';
import { firstSentence } from './surface.js';

const SAYS_OPTIONAL = /\b(?:optional(?:ly)?|defaults?|if (?:given|any|set|omitted))\b|^\[/i;

const offeredWords = (revision: Revision, command: Accepted): string[] =>
  revision.offered(command, false).filter((name) => !name.startsWith('-'));

function fateOfCommand(level: Level, command: Accepted): InnerChange[] {
  const { old, now, before, after, path, around } = level;
  const names = offeredWords(old, command);
  if (names.length === 0) return [];
  const isPromised = old.deprecationOf(command) === undefined;
  const isSure = after.commands.length > 0 && after.unknown('commands').length === 0;
  const changes = names
    .filter((name) => isSure && !commandNamed(after.commands, name) && !treeOf(after).mentions(name))
    .map((name) => innerChange('removed', 'command', name, path, '', isPromised));
  const present = command.names.map((name) => commandNamed(after.commands, name)).find(Boolean);
  if (!present) return changes;

  const advice = isPromised ? now.deprecationOf(present) : undefined;
  if (advice !== undefined) changes.push(innerChange('deprecated', 'command', longest(names), path, advice));
  if (command !== commandNamed(before.commands, names[0] ?? '')) return changes;
  const inner = { before: command, after: present, path: [...path, longest(names)], around: [after, ...around] };
  return [...changes, ...changesAt({ old, now, ...inner })];
}

function addedCommands({ now, before, after, path }: Level): InnerChange[] {
  if (before.unknown('commands').some(({ reason }) => reason !== 'any-word')) return [];
  return after.commands
    .filter((command) => !command.names.some((name) => commandNamed(before.commands, name) ?? before.mentions(name)))
    .map((command) => offeredWords(now, command))
    .filter((names) => names.length > 0)
    .map((names) => innerChange('added', 'command', longest(names), path, firstSentence(now.descriptionOf(names))));
}

function changesAt(level: Level): InnerChange[] {
  return [
    ...optionChanges(level),
    ...level.before.commands.flatMap((command) => fateOfCommand(level, command)),
    ...addedCommands(level),
  ];
}

function changeOfOperand(before: Pair, after: Pair, { position = 0, optional, isAlwaysUsed }: Operand): InnerChange[] {
  const operandIn = ({ operands }: Interface): Operand | undefined =>
    operands.find((each) => each.position === position);
  const listed = operandIn(after.documented);
  const description = listed?.description ?? '';
  const isRequired = !optional && (isAlwaysUsed === true || listed !== undefined) && !SAYS_OPTIONAL.test(description);
  const wasPromised = before.documented.operands.some((each) => each.position === position || each.variadic);
  if (!before.accepted.mayRead(position) && !wasPromised) {
    const detail = isRequired ? 'it is required' : firstSentence(description);
    return [innerChange('added', 'argument', `$${position}`, [], detail, isRequired)];
  }
  return isRequired && operandIn(before.accepted)?.default
    ? [innerChange('changed', 'argument', `$${position}`, [], 'it is now required', true)]
    : [];
}

/** Behind a parser, a position says nothing. */
function operandChanges(before: Pair, after: Pair): InnerChange[] {
  if ([before, after].some(({ accepted }) => accepted.options.length + accepted.commands.length > 0)) return [];
  return [
    ...after.accepted.operands.flatMap((operand) => (operand.hidden ? [] : changeOfOperand(before, after, operand))),
    ...before.accepted.operands
      .filter(({ position = 0 }) => !after.accepted.mayRead(position))
      .map(({ position = 0 }) => innerChange('removed', 'argument', `$${position}`, [], 'it is no longer read')),
  ];
}

function variableChanges(before: Pair, after: Pair): InnerChange[] {
  const newIn = ({ documented }: Pair, other: Pair): Documented['variables'] =>
    documented.variables.filter(
      ({ name }) =>
        !other.documented.variables.some((each) => each.name === name) && !other.accepted.mayUseVariable(name),
    );
  return [
    ...newIn(after, before).map(({ name, description }) =>
      innerChange('added', 'variable', name, [], firstSentence(description)),
    ),
    ...newIn(before, after).map(({ name }) => innerChange('removed', 'variable', name, [])),
  ];
}

export function interfaceChanges(before: Pair, after: Pair): InnerChange[] {
  const [old, now] = [new Revision(before), new Revision(after)];
  return [
    ...changesAt({ old, now, before: before.accepted, after: after.accepted, path: [], around: [] }),
    ...operandChanges(before, after),
    ...variableChanges(before, after),
  ];
}

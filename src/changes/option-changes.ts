/** What changed in the options of one command. */
import { isHelpOption, treeOf } from '../interface/compare/names.js';
import { type Accepted, type Option, optionsByName } from '../interface/model.js';
import type { Pair } from '../interface/pairs.js';
import { type Change, type InnerChange, innerChange } from './change.js';
import { Revision, longest } from './revision.js';
import { firstSentence } from './surface.js';

/** One command, or subcommand, at the ref and now. */
export interface Level {
  old: Revision;
  now: Revision;
  before: Accepted;
  after: Accepted;
  /** The subcommands that lead to it. */
  path: readonly string[];
  /** The commands that hold `after`, whose parsers see its arguments first. */
  around: readonly Accepted[];
}

function valueChange(before: Option, after: Option): Pick<Change, 'incompatible' | 'detail'> | undefined {
  const [was, is] = [before.value, after.value];
  if (!was && is?.optional === false) return { incompatible: true, detail: 'it now needs a value' };
  if (was?.optional === false && !is && !after.hidden)
    return { incompatible: true, detail: 'it no longer takes a value' };
  const [oldChoices, newChoices] = [was, is].map((value) => value?.choices?.content.flat());
  const lost = oldChoices?.filter((choice) => newChoices?.includes(choice) === false) ?? [];
  const gained = newChoices?.filter((choice) => oldChoices?.includes(choice) === false) ?? [];
  const [oldDefault, newDefault] = [was, is].map((value) => value?.default?.content);
  const details = [
    ...(lost.length > 0 ? [`it no longer takes ${lost.join(', ')}`] : []),
    ...(gained.length > 0 ? [`it also takes ${gained.join(', ')}`] : []),
    ...(oldDefault !== undefined && newDefault !== undefined && oldDefault !== newDefault
      ? [`its default is now ${newDefault}, not ${oldDefault}`]
      : []),
  ];
  return details.length > 0 ? { incompatible: false, detail: details.join('; ') } : undefined;
}

function isSurelyGone({ after, around }: Level, name: string): boolean {
  const tree = treeOf(after);
  if (tree.options.has(name) || tree.mentions(name) || around.some((each) => optionsByName(each).has(name)))
    return false;
  const isOpen = [after, ...around].some((each) => each.unknown('options').length > 0);
  return !isOpen || after.refusal(name) !== undefined;
}

function fateOf(level: Level, option: Option): InnerChange[] {
  const { old, now, after, path } = level;
  const names = old.offered(option, true);
  if (names.length === 0) return [];
  const isPromised = old.deprecationOf(option) === undefined;
  const present = option.names.map((name) => optionsByName(after).get(name)).find(Boolean);
  const changes: InnerChange[] = [];

  const gone = names.filter((name) => isSurelyGone(level, name)).join(', ');
  const newName = present?.names.find((name) => !option.names.includes(name));
  if (gone !== '' && newName === undefined) changes.push(innerChange('removed', 'option', gone, path, '', isPromised));
  if (gone !== '' && newName !== undefined)
    changes.push(innerChange('renamed', 'option', gone, path, `it is now ${newName}`, isPromised));
  if (!present) return changes;

  const value = valueChange(option, present);
  if (value) {
    const incompatible = value.incompatible && isPromised && !now.saysValueIsOptional(present);
    changes.push(innerChange('changed', 'option', longest(names), path, value.detail, incompatible));
  }
  const advice = isPromised ? now.deprecationOf(present) : undefined;
  if (advice !== undefined) changes.push(innerChange('deprecated', 'option', longest(names), path, advice));
  return changes;
}

function additionOf({ old, now, before, path }: Level, option: Option): InnerChange[] {
  const names = now.offered(option, true);
  const tree = treeOf(before);
  const wasThere =
    option.names.some((name) => tree.options.has(name) || tree.mentions(name)) ||
    (before.unknown('options').length > 0 && old.listed(option).length > 0);
  if (names.length === 0 || wasThere) return [];
  return [innerChange('added', 'option', names.join(', '), path, firstSentence(now.descriptionOf(names, path)))];
}

export function optionChanges(level: Level): InnerChange[] {
  const optionsOf = ({ options }: Accepted): Option[] => options.filter((option) => !isHelpOption(option));
  return [
    ...optionsOf(level.before).flatMap((option) => fateOf(level, option)),
    ...optionsOf(level.after).flatMap((option) => additionOf(level, option)),
  ];
}

/** The options that a help lists and the code accepts. */
export function listedOptions(pair: Pair): { names: string[]; summary: string }[] {
  const revision = new Revision(pair);
  return pair.accepted.options
    .filter((option) => !isHelpOption(option) && revision.deprecationOf(option) === undefined)
    .map((option) => revision.listed(option))
    .filter((names) => names.length > 0)
    .map((names) => ({ names, summary: firstSentence(revision.descriptionOf(names)) }));
}

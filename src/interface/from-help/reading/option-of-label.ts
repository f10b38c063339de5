import type { Group, Option, Origin } from '../../model.js';
import type { Label } from '../layouts/labels.js';
import { statedChoices, statedDefault } from '../layouts/stated.js';

export function optionOfLabel(label: Label, text: string, description: string, origin: Origin, group: Group): Option {
  const fallback = statedDefault(description);
  const choices = statedChoices(label.value ?? '', description);
  const stated = fallback === undefined ? undefined : { content: fallback, origin };
  const value =
    label.value === undefined
      ? undefined
      : {
          name: label.value,
          optional: label.isOptional || (/^\[[^|]*\]$/.test(label.value) && !label.isJoined),
          form: label.isJoined ? ('joined' as const) : ('apart' as const),
          choices: choices && { content: choices.map((choice) => [choice]), origin },
          default: stated,
        };
  return {
    names: label.names,
    words: label.words,
    label: text,
    description,
    origin,
    group,
    value,
    default: stated,
    hasOtherUse: value?.optional === false,
  };
}

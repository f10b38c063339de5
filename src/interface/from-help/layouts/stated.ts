/** The defaults and choices that a description or placeholder states. */

const DEFAULTS = [
  /[([]\s*defaults?(?: value)?(?: is| to)?\s*[:=]?\s*(?<value>[^()[\]]{1,120})[)\]]/i,
  /\b(?:defaults?(?: value)?\s*(?:is\b|to\b|[:=])|by default it is)\s*(?<value>.{1,120}?)(?:[,;)\]]\s|[)\]]?\.?$|\.\s|\n)/im,
  /[,;.] default (?<value>"[^"]{1,120}"|'[^']{1,120}')\.?$/im,
  /[,;] default (?<value>\d[\d.]*\d|\d)\.?$/im,
];
/** As the tools of some fields write it: `minimum score [18]`. */
const BARE_NUMBER = /[a-zA-Z)] \[(?<value>\d[\d.]*)\]$/;
const QUOTED = /^(?<quote>["'`]{1,2})(?<inner>.*?)["'`]{1,2}\.?$/;

export function statedDefault(description: string): string | undefined {
  if (!/default/i.test(description)) return BARE_NUMBER.exec(description.slice(-20))?.groups?.value;
  const text = description.slice(0, 2000);
  const value = DEFAULTS.map((pattern) => pattern.exec(text)?.groups?.value?.trim()).find(Boolean);
  return value === undefined ? undefined : (QUOTED.exec(value)?.groups?.inner ?? value);
}

const CHOICES_IN_PLACEHOLDER =
  /^[[<{("']{0,2}(?<list>[a-z\d][\w.+-]*(?: ?\| ?[\w.+-]+)+|(?<=\{)[\w.+-]+(?:, ?[\w.+-]+)+|(?<=\[)[\w.+-]+(?:,[\w.+-]+){2,})[\]>})"']{0,2}$/;
const CHOICES_IN_PROSE =
  /\b(?:one of|(?:possible|valid|allowed|accepted) (?:values|choices)(?: are)?|choices(?: are)?)\s*:?\s*[[{(]?(?<list>["'`]?[\w.+-]+["'`]?(?:(?:,? or |,? and |\s?[,|]\s*)["'`]?[\w.+-]+["'`]?)+)(?=[\]})]|\.?$|\.\s|;|\s[([])/im;

export function statedChoices(placeholder: string, description: string): string[] | undefined {
  const list = (
    CHOICES_IN_PLACEHOLDER.exec(placeholder.slice(0, 300).replace(/(?<=\w) <\w+>$/, '')) ??
    CHOICES_IN_PROSE.exec(description.slice(0, 2000))
  )?.groups?.list;
  const choices = list
    ?.split(/,? or |,? and |[\s,|"'`]+/)
    .filter((choice) => choice !== '')
    .map((choice) => choice.replace(/\.$/, ''));
  return choices?.some((choice) => choice === 'etc' || /^\.*$/.test(choice)) ? undefined : choices;
}

/** What `[:name:]` stands for in the C locale, as the inside of a JavaScript character class. */
export const POSIX_CLASSES: Readonly<Record<string, string>> = {
  space: '\\s',
  blank: ' \\t',
  alpha: 'A-Za-z',
  digit: '0-9',
  alnum: 'A-Za-z0-9',
  upper: 'A-Z',
  lower: 'a-z',
  punct: '!-/:-@[-`{-~',
  xdigit: '0-9A-Fa-f',
};

export const enum Char {
  End = -1,
  Tab = 9,
  Newline = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  Quote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Minus = 45,
  Slash = 47,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Caret = 94,
  Backtick = 96,
  OpenBrace = 123,
  Pipe = 124,
  CloseBrace = 125,
  Tilde = 126,
}

const DELIMITER = 1;
const SPECIAL_IN_WORD = 2;
const NAME = 4;
const SPECIAL_PARAMETER = 8;

const classes = new Uint8Array(128);
function mark(characters: string, flag: number): void {
  for (let index = 0; index < characters.length; index++) {
    const code = characters.charCodeAt(index);
    classes[code] = (classes[code] ?? 0) | flag;
  }
}
mark(' \t\n\r;&|<>()', DELIMITER | SPECIAL_IN_WORD);
mark('\\\'"$`{}', SPECIAL_IN_WORD);
mark('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_', NAME);
mark('@*#?-$!', SPECIAL_PARAMETER);

function hasClass(code: number, flag: number): boolean {
  return code >= 0 && code < 128 && ((classes[code] ?? 0) & flag) !== 0;
}

export const isBlank = (code: number): boolean => code === 32 || code === 9 || code === 13;
export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
export const isLowercase = (code: number): boolean => code >= 97 && code <= 122;
export const isDelimiter = (code: number): boolean => code < 0 || hasClass(code, DELIMITER);
export const isSpecialInWord = (code: number): boolean => hasClass(code, SPECIAL_IN_WORD);
export const isNameCharacter = (code: number): boolean => hasClass(code, NAME);
export const isSpecialParameter = (code: number): boolean => hasClass(code, SPECIAL_PARAMETER);

/**
 * Most function bodies are never looked into, so the parser first skims them. This pattern matches a run of statements
 * in which nothing can hide that skimming must find: no comment, heredoc, definition, keyword or open quote.
 * The regular expression engine steps over those far faster than a parser that has only just started.
 */
import { KEYWORDS } from './keywords.js';

const SINGLE_QUOTED = String.raw`'[^'\n]*'`;
const PARENTHESISED = String.raw`\((?:[^()'"\x60\\#<;{\n]|(?<=\$)\{|"[^"\\\x60(){\n]*"|${SINGLE_QUOTED}){1,400}\)`;
const EXPANSION = String.raw`\$(?:[\w@*#?$!-]|\{[^\s{}'"\x60$\\(][^{}'"\x60$\\\n]*\}|${PARENTHESISED})`;
const DOUBLE_QUOTED = String.raw`"[^"\\$\x60\n]*(?:(?:\\.|${EXPANSION})[^"\\$\x60\n]*){0,50}"`;
const TEXT = String.raw`[^\n;&|<>()\\'"$\x60{}#]*`;
const COMMAND_START = String.raw`(?!(?:${KEYWORDS.join('|')})\b)(?=[\w"$./:]|\[ |\[\[ [^\n;]{1,400}? \]\])`;
const OPERATOR = String.raw`(?:&&|\|\|?)[ \t\n]+${COMMAND_START}|>&\d|&?>(?![(&|])|<(?![<(&])`;
const PIECE = String.raw`${DOUBLE_QUOTED}|${EXPANSION}|${SINGLE_QUOTED}|\\[^]|(?<=\w=)\((?!\))[^()'"$\x60\\#<;\n]*(?:(?:${DOUBLE_QUOTED}|${EXPANSION})[^()'"$\x60\\#<;\n]*){0,50}\)|${OPERATOR}`;

export const PLAIN_STATEMENTS = new RegExp(
  String.raw`(?:${COMMAND_START}${TEXT}(?:(?:${PIECE})${TEXT}){0,100}(?:(?:\n|;(?![;&|]))[ \t\n]*|(?=;;))){1,200}`,
  'y',
);

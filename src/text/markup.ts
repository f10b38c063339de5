import { printable } from './strings.js';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Text for an XML or HTML element or attribute. XML has no way to write most control characters, so they are spelt out. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[^\n\r]+/g, printable)
    .replace(/[\ufffe\uffff]/g, '\ufffd')
    .replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

/** An underscore inside a word is no emphasis, so names stay readable in the source. */
export function escapeMarkdown(text: string): string {
  return printable(text)
    .replace(/[\\`*[\]|~$]|(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])/g, '\\$&')
    .replace(/&(?=#?\w+;)/g, '&amp;')
    .replaceAll('<', '&lt;')
    .replace(/\{(?=[{%])/g, '&#123;');
}

/** Reads the options that a label such as `-o, --output=FILE` or `--[no-]color` lists. */

const NAME = String.raw`(?:--(?:\[no-?\]-?)?[a-zA-Z\d][\w-]*|-[a-zA-Z\d?@#][\w-]*)`;
const VALUE = String.raw`(?:\[=[^\]]*\]|=(?:<[^>]*>|\[[^\]]*\]|\{[^}]*\}|"[^"]*"|[^\s,]*)| ?<[^>]*>| ?\[[^\]-][^\]]*\]| \{[^}]*\}| [A-Z][A-Z\d_:=.-]*(?![a-z'])| [a-z_-]+(?=,\s*-| \| ?-))`;
const ITEM = `${NAME}${VALUE}{0,3}`;
const LABEL = new RegExp(String.raw`^${ITEM}(?:(?:\s*[,|/]\s*|\s+or\s+|\s+)${ITEM}){0,8}`);

/** `--[no-]color` is `--color` and `--no-color`. */
export function spellOut(name: string): string[] {
  const negatable = /^--\[no-?\]-?(.*)$/.exec(name);
  return negatable ? [`--${negatable[1] ?? ''}`, `--no-${negatable[1] ?? ''}`] : [name];
}

export interface OptionLabel {
  label: string;
  names: string[];
}

/** The label that starts `text`. */
export function readOptionLabel(text: string): OptionLabel | undefined {
  const label = LABEL.exec(text.slice(0, 300))?.[0];
  if (label === undefined) return undefined;
  const bare = label.replace(/<[^>]*>|\{[^}]*\}|\[(?!no-?\])[^\]]*\]/g, ' ');
  const names = [...bare.matchAll(new RegExp(String.raw`(?<![^\s,|/])${NAME}`, 'g'))].flatMap(([name]) =>
    spellOut(name),
  );
  return { label, names };
}

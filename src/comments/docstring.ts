import type { Command, FunctionDefinition, Script, SimpleCommand, Word } from '../shell/syntax.js';
import { callOf } from '../shell/walk.js';
import { literal, modifiers, source, splitAssignment, unquote } from '../shell/words.js';
import { dedent } from '../text/strings.js';
import { PROSE } from '../conventions/index.js';
import { textLines } from './blocks.js';
import { type Doc, emptyDoc } from '../doc/model.js';

/** bash-it's metadata commands, which may come in any order, and with a `_` before them. */
const METADATA = ['about', 'group', 'param', 'example', 'author', 'version', 'url', 'cite'];
/** `about-plugin` is one kind of `about`. */
const METADATA_NAME = /^_?(?:(?<about>about)(?:-\w+)?|(?<other>\w+))$/;
/** The operators of `${NAME:=value}` and `${NAME:?message}`. */
const ACTING_OPERATOR = /^:?[=?]/;
const TWO_LETTERS = /\p{L}{2}/u;
/** What `echo` and `printf` take before their text. */
const FLAG_OR_FORMAT = /^(?:-\w+|%s(?:\\n)?)$/;

/** It only spares a look into the bodies that open in any other way. */
const MAY_OPEN_WITH_DOCSTRING =
  /[{(]\s*(?:#.*\n\s*){0,50}(?:[:<]|true|(?:declare|local) +(?:-r +)?desc|(?:function +)?__docstring__|_?(?:about|group|param|example|author|version|url|cite)\b)/y;

/** `: "${LEVEL:=3}"` and `: $((n++))` are run for what they do, not for what they say. */
function isProse(text: string, words: readonly Word[]): boolean {
  const acts = words.some((word) =>
    word.expansions.some((part) => part.kind !== 'parameter' || ACTING_OPERATOR.test(modifiers(text, part))),
  );
  return !acts && words.some((word) => TWO_LETTERS.test(unquote(text, word, () => '')));
}

function docOf(description: string, lines: Doc['lines']): Doc | undefined {
  return description === '' ? undefined : { ...emptyDoc(PROSE.name, lines), isDocstring: true, description };
}

function docOfWords(text: string, words: readonly Word[]): Doc | undefined {
  const [first] = words;
  if (!first) return undefined;
  const [head = '', ...rest] = words
    .map((word) => unquote(text, word))
    .join(' ')
    .split('\n');
  const margin = `"'`.includes(text.charAt(first.start)) ? 1 : 0;
  const span = { start: first.start + margin, end: (words.at(-1) ?? first).end - (words.length === 1 ? margin : 0) };
  return docOf(`${head}\n${dedent(rest)}`.trim(), textLines(text, span));
}

function docOfHeredoc(text: string, command: SimpleCommand): Doc | undefined {
  const body = command.redirects.length === 1 ? command.redirects[0]?.heredoc?.body : undefined;
  return body && docOf(dedent(source(text, body).split('\n')), textLines(text, body));
}

/** The text of `: "text"`, `: text` or `: <<DOC`. */
export function docOfNullCommand({ text }: Script, command: Command): Doc | undefined {
  if (command.kind !== 'simple' || command.assignments.length > 0) return undefined;
  const [name, ...words] = command.words;
  if (name && (name.end - name.start > 4 || ![':', 'true'].includes(source(text, name)))) return undefined;
  if (command.redirects.length > 0) return docOfHeredoc(text, command);
  return isProse(text, words) ? docOfWords(text, words) : undefined;
}

/** The text of bash-it's `about '...'`, with its `param` and `example` lines, where those open `commands`. */
export function docOfMetadata({ text }: Script, commands: readonly Command[]): Doc | undefined {
  let doc: Doc | undefined;
  const parameters: Doc['arguments'] = [];
  const examples: string[] = [];
  for (const command of commands) {
    if (command.kind !== 'simple') break;
    const groups = METADATA_NAME.exec(literal(text, command.words[0]) ?? '')?.groups;
    const name = groups?.about ?? groups?.other ?? '';
    if (!METADATA.includes(name)) break;
    const own = docOfWords(text, command.words.slice(1));
    if (name === 'about') doc ??= own;
    else if (own && name === 'example') examples.push(own.description);
    else if (own && name === 'param') {
      parameters.push({
        start: command.start,
        end: command.end,
        position: undefined,
        label: '',
        type: '',
        text: own.description,
        variadic: true,
      });
    }
  }
  return doc && { ...doc, arguments: parameters, examples };
}

/** The text of Dokku's `declare desc="..."`. */
function docOfVariable({ text }: Script, command: SimpleCommand): Doc | undefined {
  const { name: keyword, args } = callOf(text, command);
  const [word, second] = args.filter((each) => literal(text, each) !== '-r');
  const { name = '', value } = {
    ...(word && !second && (keyword === 'declare' || keyword === 'local') ? splitAssignment(text, word) : undefined),
  };
  const isText = /^desc(?:ription)?$/.test(name) && value && literal(text, value)?.includes(' ');
  return isText ? docOfWords(text, [value]) : undefined;
}

/** The docstring that opens a function's body. */
export function readDocstring(script: Script, definition: FunctionDefinition): Doc | undefined {
  MAY_OPEN_WITH_DOCSTRING.lastIndex = definition.bodyStart;
  if (!MAY_OPEN_WITH_DOCSTRING.test(script.text)) return undefined;
  const [outer] = definition.body;
  const body = outer?.kind === 'group' && definition.body.length === 1 ? outer.body : definition.body;
  const [first] = body;
  if (first?.kind === 'simple')
    return docOfNullCommand(script, first) ?? docOfVariable(script, first) ?? docOfMetadata(script, body);
  const inner =
    first?.kind === 'function' && literal(script.text, first.names[0]) === '__docstring__' ? first.body[0] : undefined;
  if (inner?.kind !== 'simple') return undefined;
  const words = callOf(script.text, inner).args.filter((word) => !FLAG_OR_FORMAT.test(unquote(script.text, word)));
  return docOfHeredoc(script.text, inner) ?? docOfWords(script.text, words);
}

/** The AsciiDoc of zdharma-continuum/zshelldoc. */
import { sortedNames } from '../../shell/facts/features.js';
import { groupBy } from '../../text/group-by.js';
import { compareText } from '../../text/strings.js';
import { defuseDirectives } from '../formats/asciidoc.js';
import type { ZsdBody, ZsdScript } from './zsd-model.js';

export interface ZsdOptions {
  synopsis: string | undefined;
  blockOpen: string;
  blockClose: string;
  stripsCommentSigns: boolean;
  forBash: boolean;
}

/** zshelldoc draws every path through the calls, and those can be exponentially many. */
const MAX_TREE_LINES = 5000;
const BODY_NAME = 'Script-Body';

/** Who calls whom across the scripts of a run. */
export class ZsdGraph {
  private readonly calls = new Map<ZsdBody, ZsdBody[]>();
  private readonly callers = new Map<ZsdBody, ZsdBody[]>();

  constructor(scripts: readonly ZsdScript[]) {
    const bodies = scripts
      .toSorted((a, b) => compareText(a.name, b.name))
      .flatMap((script) => [...script.bodies.values()]);
    const byName = groupBy(bodies, (body) => body.name);
    for (const body of bodies) {
      const callees = body.commands.flatMap(
        (name) => body.script.bodies.get(name) ?? ZsdGraph.choose(byName.get(name) ?? [], body.script) ?? [],
      );
      this.calls.set(body, callees);
      for (const callee of callees)
        if (callee !== body) this.callers.set(callee, [...(this.callers.get(callee) ?? []), body]);
    }
  }

  /** One from a script that is sourced, else the last. */
  private static choose(candidates: readonly ZsdBody[], from: ZsdScript): ZsdBody | undefined {
    return (
      candidates.find(({ script }) => from.sources.some((path) => path.includes(script.name))) ?? candidates.at(-1)
    );
  }

  private static label({ script, name = BODY_NAME }: ZsdBody, from: ZsdScript): string {
    return script === from ? name : `${script.name}/${name}`;
  }

  /** Empty if the body calls no function. */
  tree(root: ZsdBody): string[] {
    const lines = [` ${root.name ?? BODY_NAME}`];
    const path = new Set<ZsdBody>();
    const visit = (body: ZsdBody, prefix: string): void => {
      path.add(body);
      const callees = (this.calls.get(body) ?? [])
        .filter((callee) => !path.has(callee) && path.size < 200)
        .map((callee) => ({ callee, label: ZsdGraph.label(callee, root.script) }))
        .sort((a, b) => compareText(a.label, b.label));
      callees.forEach(({ callee, label }, index) => {
        const isLast = index === callees.length - 1;
        lines.push(`${prefix}${isLast ? '`--' : '|--'} ${label}`);
        if (lines.length < MAX_TREE_LINES) visit(callee, prefix + (isLast ? '    ' : '|\u00a0\u00a0 '));
      });
      path.delete(body);
    };
    visit(root, ' ');
    return this.calls.get(root)?.length ? lines : [];
  }

  callersOf(body: ZsdBody): string[] {
    const callers = this.callers.get(body) ?? [];
    // zshelldoc keeps each caller as a folder, so `a-b/` comes before `a/`.
    const labels = (own: boolean): string[] =>
      callers
        .filter(({ script }) => (script === body.script) === own)
        .map((caller) => `${ZsdGraph.label(caller, body.script)}/`);
    return [true, false].flatMap((own) => sortedNames(labels(own))).map((label) => label.slice(0, -1));
  }
}

/** The text of each `keyword {{{ ... }}}` in the comments. */
function foldedBlocks(comments: string, keyword: string, { blockOpen, blockClose }: ZsdOptions): string[] {
  const lowered = comments.toLowerCase();
  const blocks: string[] = [];
  for (let at = lowered.indexOf(keyword); at !== -1;) {
    const open = comments.indexOf(blockOpen, at);
    const close = open === -1 ? -1 : comments.indexOf(blockClose, open + blockOpen.length);
    if (close === -1) break;
    blocks.push(
      defuseDirectives(comments.slice(open + blockOpen.length, close).replace(/(?:^|\n)[ \t]*#[ \t]*/g, '\n')),
    );
    at = lowered.indexOf(keyword, close);
  }
  return blocks;
}

function environmentTable(script: ZsdScript, options: ZsdOptions): string[] {
  const entries = foldedBlocks(script.comments, 'env-vars', options)
    .flatMap((block) => block.split(/\n(?=[^\n]*->)/))
    .flatMap((entry) => {
      const [, name, text] = /^\s*(.*?)\s*-> ?(.*)$/s.exec(entry) ?? [];
      return name === undefined ? [] : [[name, text?.replace(/\n$/, '') ?? ''] as const];
    });
  const rows = [...new Map(entries)].sort(([a], [b]) => compareText(a, b)).map(([name, text]) => `|${name} ${text}`);
  return rows.length === 0
    ? []
    : ['', '=== ENVIRONMENT VARIABLES', '', '[frame=none]', '|===', '| Name | Description', ...rows, '|==='];
}

const featureLines = ({ features }: ZsdBody): string[] =>
  features.length === 0 ? [] : ['', `Uses feature(s): ${features.map((name) => `_${name}_`).join(', ')}`];
const nameList = (names: readonly string[]): string => names.join(' [big]*//* ');

function scriptBodyLines(body: ZsdBody, graph: ZsdGraph, { forBash }: ZsdOptions): string[] {
  const tree = graph.tree(body);
  const example = forBash
    ? 'command_not_found_handle or call a function indirectly in other way'
    : 'a hook, a Zle widget bound to a key, etc.';
  return [
    '',
    '==== Script Body',
    '',
    ...(tree.length > 0
      ? [`Has ${body.lineCount} line(s). Calls functions:`, '', ...tree]
      : [`Has ${body.lineCount} line(s). No functions are called (may set up e.g. ${example}).`]),
    ...featureLines(body),
    ...(body.exports.length === 0 ? [] : ['', `_Exports (environment):_ ${nameList(body.exports)}`]),
  ];
}

function commentLines({ comment }: ZsdBody, { stripsCommentSigns }: ZsdOptions): string[] {
  const lines = stripsCommentSigns ? ['', ...comment.map((line) => line.replace(/^\s*#[ \t]*/, ''))] : [...comment];
  if (/^\s*#\s*$/.test(lines.at(-1) ?? '')) lines.pop();
  return comment.length === 0 ? [] : ['', '____', ...lines.map((line) => ` ${line}`), '', '____'];
}

function functionLines(body: ZsdBody, graph: ZsdGraph, options: ZsdOptions): string[] {
  const [tree, callers] = [graph.tree(body), graph.callersOf(body)];
  const hook = body.script.hooks.get(body.name ?? '');
  const size = `Has ${body.lineCount} line(s). ${hook === undefined ? '' : `*Is a ${hook} hook*. `}`;
  const example = options.forBash
    ? 'command_not_found_handle or called indirectly in other way'
    : 'a hook, a Zle widget, etc.';
  return [
    `==== ${body.name ?? ''}`,
    ...commentLines(body, options),
    '',
    ...(tree.length > 0 ? [`${size}Calls functions:`, '', ...tree] : [`${size}Doesn't call other functions.`]),
    ...featureLines(body),
    '',
    ...(callers.length > 0
      ? ['Called by:', '', ...callers.map((name) => ` ${name}`)]
      : [`Not called by script or any function (may be e.g. ${example}).`]),
    '',
    ...(body.exports.length === 0 ? [] : ['', `\`_List of exports (to environment):_ ${nameList(body.exports)}\``]),
  ];
}

export function zsdPage(script: ZsdScript, graph: ZsdGraph, options: ZsdOptions): string {
  const { name, bodies, autoloaded, hooks } = script;
  const defined = sortedNames(
    [...bodies.keys()].flatMap((key) => (key === undefined || autoloaded.includes(key) ? [] : key)),
  );
  const synopsis =
    options.synopsis === undefined
      ? [
          foldedBlocks(script.comments, 'synopsis', options)[0] ??
            "Documentation automatically generated with `zshelldoc'",
        ]
      : ['SYNOPSIS', '', options.synopsis.replaceAll('\\n', '\n')];
  const bodyLines = (key: string | undefined, linesOf: typeof functionLines): string[] => {
    const body = bodies.get(key);
    return body ? linesOf(body, graph, options) : [];
  };
  return [
    ...(name.startsWith('.') ? [`= ${name}(1)`] : []),
    '',
    'NAME',
    '',
    `${name} - a shell script`,
    '',
    ...synopsis,
    '',
    '== FUNCTIONS',
    ...defined.filter((key) => !hooks.has(key)).map((key) => ` ${key}`),
    ...autoloaded.map((key) => `AUTOLOAD ${key}`),
    ...sortedNames(hooks.keys()).map((key) => `${hooks.get(key)?.toUpperCase() ?? ''}-HOOK ${key}`),
    ...environmentTable(script, options),
    '',
    '=== DETAILS',
    ...bodyLines(undefined, scriptBodyLines),
    '',
    ...[...defined, ...autoloaded].flatMap((key) => bodyLines(key, functionLines)),
    '',
  ].join('\n');
}

import { helpOf } from '../../interface/from-help/help.js';
import type { FilePart } from '../../conventions/convention.js';
import { filePartsIn } from '../../conventions/index.js';
import { type Doc, type DocVariable, emptyDoc } from '../../doc/model.js';
import type { ShellFile } from '../../comments/shell-file.js';
import { usageSections, usageText } from '../../doc/usage.js';
import { dedent } from '../../text/strings.js';
import { summaryOfText } from '../document/summary.js';
import { withOwnName } from './texts.js';

export interface VariableContent {
  name: string;
  type: string;
  description: string;
}

/** What a doc says, as plain data without offsets. The JSON format prints it as it is. */
export interface DocContent {
  description: string;
  usage: string;
  arguments: { label: string; name: string; position: number | null; type: string; description: string }[];
  noArguments: boolean;
  options: { label: string; names: string[]; description: string }[];
  exitCodes: { code: string; description: string }[];
  sets: VariableContent[];
  environment: VariableContent[];
  stdin: string[];
  stdout: string[];
  stderr: string[];
  examples: string[];
  see: string[];
  warnings: string[];
  labels: string[];
  /** The tags that no other field holds, such as the project's own. */
  tags: { name: string; text: string }[];
  fields: Doc['fields'];
}

const variable = ({ name, type, text }: DocVariable): VariableContent => ({ name, type, description: text });

export function contentOf(doc: Doc = emptyDoc('')): DocContent {
  return {
    description: doc.description,
    usage: doc.usage,
    arguments: doc.arguments.map(({ label, name = '', position, type, text }) => ({
      label,
      name,
      position: position ?? null,
      type,
      description: text,
    })),
    noArguments: doc.noArguments,
    options: doc.options.map(({ label, names, text }) => ({ label, names, description: text })),
    exitCodes: doc.exitCodes.map(({ label, text }) => ({ code: label, description: text })),
    sets: doc.sets.map(variable),
    environment: doc.environment.map(variable),
    stdin: doc.stdin,
    stdout: doc.stdout,
    stderr: doc.stderr,
    examples: doc.examples,
    see: doc.see.map((entry) => entry.text).filter((text) => text !== ''),
    warnings: doc.warnings,
    labels: doc.labels,
    tags: doc.extras.map(({ name, text }) => ({ name, text })),
    fields: doc.fields,
  };
}

export const summaryOf = ({ fields, description }: DocContent): string => summaryOfText(fields.brief ?? description);

/** The usage section of a script: from its header, or else from what it prints. */
function usageOfScript(file: ShellFile): string {
  const section = helpOf(file)
    .ofScript()
    .find((text) => text.usage)?.usage;
  return section
    ? withOwnName(usageText(section), file.fileName).replace(/\\(?=[`$])/g, '')
    : (file.header?.usage ?? '');
}

export const filePartsOf = (file: ShellFile): FilePart[] => file.blocks.all.flatMap(({ lines }) => filePartsIn(lines));

/** A header's content, with its usage apart from its prose, and with the parts that stand elsewhere in the file. */
export function contentOfFile(file: ShellFile): DocContent {
  const content = contentOf(file.header);
  const parts = filePartsOf(file);
  const [section] = usageSections(file.header?.lines ?? []);
  const usageLines = new Set(section?.lines.map((line) => line.text.trim()).filter((line) => line !== ''));
  const description = content.description
    .split('\n')
    .filter((line) => !usageLines.has(line.trim()))
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
  const [, summary, rest = description] = /^Summary: *(.+)\n*([^]*)$/.exec(description) ?? [];
  const environment = [...content.environment, ...parts.flatMap((part) => part.environment).map(variable)];
  return {
    ...content,
    description: rest,
    fields: { ...(summary && { brief: summary }), ...content.fields },
    usage:
      parts.find((part) => part.usage !== '')?.usage ??
      dedent(
        usageOfScript(file)
          .replace(/^(?:usage|synopsis|syntax):?/i, (heading) => ' '.repeat(heading.length))
          .split('\n'),
      ),
    environment: [...new Map(environment.map((entry) => [entry.name, entry])).values()],
  };
}

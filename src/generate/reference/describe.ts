/** Takes from one script all that the reference needs, so that its tree can go. */
import type { FunctionEntry } from '../../comments/ownership.js';
import type { ShellFile } from '../../comments/shell-file.js';
import type { Doc } from '../../doc/model.js';
import { isFinished } from '../../doc/placeholders.js';
import { autoloadsOf, featuresOf, hooksOf, sortedNames, sourcesOf, variablesRead } from '../../shell/facts/features.js';
import type { Scope } from '../../shell/facts/scope.js';
import { countAtMost } from '../../text/lines.js';
import { withSlashes } from '../../text/slash-path.js';
import type { Workspace } from '../../workspace/workspace.js';
import { type DocContent, contentOf, contentOfFile } from '../manual/doc-content.js';
import { subscriptsOf } from '../manual/family.js';
import { helpOfFunction, helpOfScript, interfaceOf } from '../manual/help.js';
import { labelledBlocks, manualOf } from '../manual/manual.js';
import { impliedSynopsis, scriptManual, summaryOfScript } from '../manual/script-manual.js';
import { isUnwritten } from '../manual/texts.js';
import { kindOf } from './kind.js';
import type { Body, FileReference, FunctionReference } from './model.js';

const TITLE_LINE = /^(?:FUN(?:CTION)?:? *)?(?<title>\S+?)(?:\(\))?:?(?:\n+(?<rest>[^]*))?$/i;

/** A first line such as `FUNCTION: name` only repeats the heading. */
function withoutTitle(content: DocContent, name: string): DocContent {
  const { title, rest = '' } = { ...TITLE_LINE.exec(content.description)?.groups };
  return title === name ? { ...content, description: rest } : content;
}

class Describer {
  private readonly homes = new Map<string, string | undefined>();

  constructor(
    private readonly source: ShellFile,
    private readonly workspace: Workspace,
  ) {}

  file(path: string): FileReference {
    const { source, workspace } = this;
    const { script, facts, owners, header, lines } = source;
    const allCalls = source.allCalls();
    const content = contentOfFile(source);
    const file: FileReference = {
      path,
      location: withSlashes(source.fileName),
      sourced: Array.from(workspace.sourcedBy(source), ({ fileName }) => fileName),
      shell: script.dialect,
      text: source.text.slice(0, script.payloadStart),
      doc: header && isUnwritten(header) ? { ...contentOf(), usage: content.usage } : content,
      ...this.manual(),
      seeLines: this.seeLines(header),
      sections: owners.sections.map(({ title, description }) => ({ title, description })),
      variables: owners.variables
        .filter(({ doc }) => !doc.internal)
        .map(({ name, start, doc }) => ({ name, line: lines.lineOf(start), doc: contentOf(doc) })),
      hooks: hooksOf(script, allCalls),
      autoloads: autoloadsOf(script, allCalls),
      sources: sourcesOf(script, allCalls),
      functions: [],
    };
    const sectionStarts = owners.sections.map((section) => section.start);
    file.body = this.body(file, facts.topLevel);
    file.functions = source.functions.flatMap((entry) =>
      this.function(file, entry, countAtMost(sectionStarts, entry.definition.start) - 1),
    );
    return file;
  }

  private manual(): Pick<
    FileReference,
    'kind' | 'manual' | 'impliedSynopsis' | 'interface' | 'subscripts' | 'summary'
  > {
    const { source, workspace } = this;
    const help = helpOfScript(source, workspace);
    const kind = kindOf(source, help, workspace);
    const manual = scriptManual(source, help);
    const subscripts = (kind === 'command' ? subscriptsOf(source, workspace) : []).map(({ name, file }) => ({
      name,
      location: file.fileName,
      summary: summaryOfScript(file, workspace),
    }));
    const lacksSynopsis = kind === 'command' && !manual.sections.some(({ title }) => title === 'Synopsis');
    return {
      kind,
      manual,
      impliedSynopsis: lacksSynopsis ? impliedSynopsis(source, help, subscripts.length > 0) : undefined,
      interface: interfaceOf(help),
      subscripts,
      summary: manual.summaries[0] ?? '',
    };
  }

  private seeLines(doc: Doc | undefined): number[] {
    return doc?.see.filter(({ text }) => text !== '').map(({ start }) => this.source.lines.lineOf(start)) ?? [];
  }

  private homeOf(name: string): string | undefined {
    if (!this.homes.has(name)) {
      const [definition] = this.workspace.definitionsOf(name, this.source);
      this.homes.set(name, definition && withSlashes(definition.file.fileName));
    }
    return this.homes.get(name);
  }

  private body(file: FileReference, { calls, variables, body }: Scope): Body {
    const names = sortedNames(calls.filter((call) => !call.bypassesFunctions).map((call) => call.name));
    return {
      file,
      commands: names.map((name) => ({ name, home: this.homeOf(name) })),
      features: featuresOf(calls),
      exports: sortedNames(variables.exported),
      reads: variablesRead(body).filter((name) => !variables.locals.has(name)),
      calls: [],
      calledBy: [],
      uses: [],
    };
  }

  private function(file: FileReference, entry: FunctionEntry, section: number): FunctionReference[] {
    const { source } = this;
    const { doc, definition } = entry;
    const isWritten = doc !== undefined && !isUnwritten(doc);
    const body = this.body(file, source.scopeOf(entry));
    const help = helpOfFunction(source, entry, this.workspace);
    const manual = help && manualOf({ help, fileName: '' });
    return entry.names.map((name) => ({
      ...body,
      name,
      line: source.lines.lineOf(definition.start),
      endLine: source.lines.lineOf(definition.end - 1),
      documented: isFinished(doc),
      isWritten,
      internal: doc?.internal ?? false,
      nested: definition.parent !== undefined,
      convention: doc?.convention ?? null,
      section: file.sections[section],
      doc: withoutTitle(contentOf(isWritten ? doc : undefined), name),
      help: manual ? [manual.lead ?? [], labelledBlocks(manual.sections)].flat() : [],
      calledBy: [],
      seeLines: this.seeLines(doc),
    }));
  }
}

export function describeFile(source: ShellFile, path: string, workspace: Workspace): FileReference {
  return new Describer(source, workspace).file(path);
}

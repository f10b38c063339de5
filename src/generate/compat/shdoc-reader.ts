/** Reads comments as reconquest/shdoc does. Its habits decide what is in a project's docs today, so they are kept, odd ones too. */
import type { ShellFile } from '../../comments/shell-file.js';
import { lineEvents } from './events.js';

type ListTag = 'example' | 'option' | 'arg' | 'noargs' | 'set' | 'exitcode' | 'see' | 'stdin' | 'stdout' | 'stderr';

export interface ShdocFunction {
  name: string;
  description: string;
  tags: Partial<Record<ListTag, string[]>>;
  /** The section that starts with this function. */
  section: { title: string; description: string } | undefined;
}

export interface ShdocPage {
  title: string;
  brief: string;
  overview: string;
  functions: ShdocFunction[];
}

class ShdocReader {
  readonly page: ShdocPage = { title: '', brief: '', overview: '', functions: [] };
  private description: string[] = [];
  private tags: ShdocFunction['tags'] = {};
  private section: ShdocFunction['section'];
  private isInternal = false;
  private reading: 'description' | 'example' | undefined;
  /** The stream entry that more deeply indented lines continue. */
  private stream: { entries: string[]; margin: string } | undefined;
  /** After a line that starts with a word, shdoc waits for a `{`, and keeps the doc over blank lines. */
  private awaitsBrace = false;

  private get descriptionText(): string {
    return this.description
      .join('\n')
      .replace(/^\s*\n/, '')
      .trimEnd();
  }

  private add(tag: ListTag, value: string): string[] {
    const entries = (this.tags[tag] ??= []);
    entries.push(value);
    return entries;
  }

  /** A description also goes to a section that has none, or else becomes the overview if it is the first. */
  private shareDescription(): void {
    if (this.section?.description === '') this.section.description = this.descriptionText;
    else this.page.overview ||= this.descriptionText;
  }

  private endRun(): void {
    if (this.reading === 'description') this.shareDescription();
    this.reading = undefined;
  }

  private discard(): void {
    this.description = [];
    this.tags = {};
  }

  comment(line: string): void {
    const text = line.trimStart();
    if (this.fileTag(text)) return;
    if (text.startsWith('# @description')) {
      this.shareDescription();
      this.discard();
      this.reading = 'description';
    }
    if (this.reading === 'description') {
      if (!/^# @[^d]/.test(text)) {
        this.description.push(text.replace(/^# @description\s*/, '').replace(/^#\s*/, ''));
        return;
      }
      this.endRun();
    }
    if (text.startsWith('# @section')) {
      this.section = { title: line.replace(/^\s*# @section /, ''), description: this.section?.description ?? '' };
    } else if (text.startsWith('# @example')) {
      this.reading = 'example';
    } else if (this.reading === 'example' && text.startsWith('# ')) {
      this.add('example', text.slice(1));
    } else {
      this.reading = undefined;
      this.functionTag(line, text);
    }
  }

  private fileTag(text: string): boolean {
    if (text.startsWith('# @internal')) this.isInternal = true;
    else if (/^# @(?:name|file)/.test(text)) this.page.title = text.replace(/^# @(?:name|file) /, '');
    else if (text.startsWith('# @brief')) this.page.brief = text.replace(/^# @brief /, '');
    else return false;
    return true;
  }

  private functionTag(line: string, text: string): void {
    const [, spaced, value = ''] = /^#[ \t]+@(option|arg|stdin|stdout|stderr)[ \t]+(\S.*)$/.exec(text.trimEnd()) ?? [];
    const exact = /^# @(set|exitcode|see)/.exec(text)?.[1] as ListTag | undefined;
    if (spaced === 'option' || spaced === 'arg') {
      this.add(spaced === 'arg' && /^\$(?:\d+|@)\s/.test(value) ? 'arg' : 'option', value);
    } else if (/^#[ \t]+@noargs\s*$/.test(text)) {
      this.add('noargs', '');
    } else if (exact) {
      this.add(exact, text.startsWith(`# @${exact} `) ? text.slice(exact.length + 4) : line);
    } else if (
      this.stream &&
      line.startsWith(this.stream.margin) &&
      /^[ \t]+\S/.test(line.slice(this.stream.margin.length))
    ) {
      this.stream.entries.push(`${this.stream.entries.pop() ?? ''}\n${text.slice(1).trim()}`);
    } else {
      this.stream = spaced
        ? { entries: this.add(spaced as ListTag, value), margin: line.slice(0, line.indexOf('@')) }
        : undefined;
    }
  }

  code(line: string): void {
    this.endRun();
    this.stream = undefined;
    if (/^\s*[\w:-\\.-]/.test(line)) {
      this.awaitsBrace = true;
    } else if (!line.includes('#') && !(this.awaitsBrace && line.trim() === '')) {
      this.awaitsBrace = false;
      this.shareDescription();
      this.discard();
    }
  }

  function(name: string): void {
    this.endRun();
    const { descriptionText: description, tags, section } = this;
    if (!this.isInternal && (description !== '' || Object.keys(tags).length > 0)) {
      this.page.functions.push({ name, description, tags, section });
      this.section = undefined;
    }
    this.isInternal = false;
    this.stream = undefined;
    this.discard();
  }
}

export function readAsShdoc(files: readonly ShellFile[]): ShdocPage {
  const reader = new ShdocReader();
  for (const event of files.flatMap((file) => [...lineEvents(file)])) {
    if (event.kind === 'function') reader.function(event.name);
    else reader[event.kind](event.text);
  }
  return reader.page;
}

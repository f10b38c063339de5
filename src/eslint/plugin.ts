/** `shdoclint/eslint`: shell as an ESLint language, with each rule as `shdoclint/<rule>`. */
import type { ESLint, Linter } from 'eslint';
import { BUILT_IN_RULES } from '../../rules/index.js';
import type { Settings } from '../config/config.js';
import { PRESETS, presetNamed } from '../config/presets.js';
import { optionsSchema } from '../config/schema.js';
import { Validator } from '../config/validate.js';
import { packageVersion } from '../files/package-files.js';
import { locate } from '../lint/findings.js';
import { type Rule, type RuleOptions, safetyOf } from '../lint/rule.js';
import { SHELL_FILE_GLOBS } from '../shell/dialect.js';
import { LimitError } from '../shell/limits.js';
import { parse } from '../shell/parse.js';
import { Session } from './session.js';
import { type ScriptNode, ShellSourceCode, rootNode } from './source-code.js';

interface SourceFile {
  path: string;
  body: string;
}

/** The keys of a config that ESLint takes under `languageOptions`. */
function settingsOf({ convention, tags, generated, tests }: Settings): Settings {
  return Object.fromEntries(
    Object.entries({ convention, tags, generated, tests }).filter(([, value]) => value !== undefined),
  );
}

const language = {
  fileType: 'text',
  lineStart: 1,
  columnStart: 1,
  nodeTypeKey: 'type',
  visitorKeys: { Script: [] },
  validateLanguageOptions(options: Settings): void {
    new Validator('languageOptions').settings(settingsOf(options), []);
  },
  parse({ path, body }: SourceFile): object {
    try {
      parse(body.replaceAll('\r\n', '\n'), path);
      return { ok: true, ast: rootNode(body) };
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return { ok: false, errors: [{ message: error.message, line: 1, column: 1 }] };
    }
  },
  createSourceCode: ({ path, body }: SourceFile, { ast }: { ast: ScriptNode }) => new ShellSourceCode(body, ast, path),
};

interface RuleContext {
  filename: string;
  sourceCode: unknown;
  options: readonly (RuleOptions | undefined)[];
  languageOptions: Settings;
  report: (descriptor: object) => void;
}

const sessions = new WeakMap<ShellSourceCode, Session>();

function reportProblems(rule: Rule, session: Session, report: RuleContext['report']): void {
  const outcome = session.outcome();
  if (!outcome) return;
  for (const problem of outcome.problems.filter((candidate) => candidate.rule === rule)) {
    const { line, column, endColumn } = locate(outcome.analysis.file, problem);
    const edits = outcome.fixes.get(problem)?.map((edit) => outcome.analysis.source.toSaved(edit));
    const fix = edits && (() => edits.map(({ start, end, text }) => ({ range: [start, end], text })));
    report({
      loc: { start: { line, column }, end: { line, column: endColumn } },
      // As data, braces in a name are not taken for a placeholder.
      messageId: 'finding',
      data: { message: problem.message },
      ...(fix && (safetyOf(problem) === 'safe' ? { fix } : { suggest: [{ messageId: 'unsafeFix', fix }] })),
    });
  }
}

function adapt(rule: Rule): object {
  return {
    meta: {
      type: 'problem',
      docs: { description: rule.description },
      messages: { finding: '{{message}}', unsafeFix: 'Apply the unsafe fix.' },
      schema: rule.options ? [optionsSchema(rule)] : [],
      ...(rule.fix === 'safe' && { fixable: 'code' }),
      hasSuggestions: rule.fix !== undefined,
    },
    create({ filename, sourceCode, options, languageOptions, report }: RuleContext) {
      if (!(sourceCode instanceof ShellSourceCode)) return {};
      const session = sessions.get(sourceCode) ?? new Session(sourceCode.source, filename, settingsOf(languageOptions));
      sessions.set(sourceCode, session);
      session.enable(rule.name, options[0] ?? {});
      return {
        Script: () => {
          reportProblems(rule, session, report);
        },
      };
    },
  };
}

/** Leaves out the space that ESLint puts in the place of an unused directive. */
const processor: Linter.Processor = {
  meta: { name: 'shdoclint/directives', version: packageVersion() },
  supportsAutofix: true,
  preprocess: (text) => [text],
  postprocess: (messages) =>
    messages
      .flat()
      .map((message) =>
        message.ruleId === null && message.fix?.text === ' '
          ? { ...message, fix: { ...message.fix, text: '' } }
          : message,
      ),
};

type PresetName =
  'recommended' | 'strict' | 'shdoc' | 'yetus' | 'shelldoc' | 'google' | 'tomdoc' | 'doxygen' | 'zshelldoc' | 'rbenv';

const plugin = {
  meta: { name: 'shdoclint', version: packageVersion() },
  languages: { shell: language },
  rules: Object.fromEntries(BUILT_IN_RULES.map((rule) => [rule.name, adapt(rule)])),
  configs: {},
} as unknown as ESLint.Plugin & { configs: Record<PresetName, Linter.Config> };

for (const [name, preset] of PRESETS) {
  const entries = Object.entries({ ...presetNamed('recommended').rules, ...preset.rules }).map(
    ([rule, entry]) => [`shdoclint/${rule}`, entry] as const,
  );
  plugin.configs[name as PresetName] = {
    name: `shdoclint/${name}`,
    files: [...SHELL_FILE_GLOBS],
    plugins: { shdoclint: plugin },
    language: 'shdoclint/shell',
    processor,
    languageOptions: { ...settingsOf(preset) },
    rules: Object.fromEntries(entries) as Linter.RulesRecord,
  };
}

export default plugin;

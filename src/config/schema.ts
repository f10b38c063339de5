import { BUILT_IN_RULES } from '../../rules/index.js';
import { CONVENTION_NAMES } from '../conventions/index.js';
import { type OptionSpec, ROLE_POLICIES, type Rule } from '../lint/rule.js';
import { INCLUDE_SHELLS, LEVELS } from './config.js';
import { PRESETS } from './presets.js';

type Schema = Record<string, unknown>;

const stringList: Schema = { type: 'array', items: { type: 'string', minLength: 1 } };
const oneOrMore = (description: string, item: Schema = { type: 'string', minLength: 1 }): Schema => ({
  description,
  anyOf: [item, { type: 'array', items: item }],
});

/** The JSON Schema of a rule's options. */
export function optionsSchema(rule: Rule): Schema {
  const properties = Object.entries<OptionSpec>(rule.options ?? {}).map(
    ([name, { default: value, description }]): [string, Schema] => {
      const type =
        typeof value === 'object'
          ? stringList
          : typeof value === 'number'
            ? { type: 'integer', minimum: 0 }
            : { type: 'boolean' };
      return [name, { description, ...type }];
    },
  );
  return { type: 'object', properties: Object.fromEntries(properties), additionalProperties: false };
}

function entrySchema(options: Schema): Schema {
  const level = { $ref: '#/definitions/level' };
  return { anyOf: [level, { type: 'array', items: [level, options], minItems: 1, maxItems: 2 }] };
}

/** The JSON Schema of a config file, for editors. */
export function configSchema(): Schema {
  const settings = {
    convention: {
      description: 'The convention that docs must follow. "auto" accepts each.',
      enum: ['auto', ...CONVENTION_NAMES],
    },
    tags: { description: "The project's own tags.", ...stringList },
    generated: { description: 'Whether generated files are linted.', enum: ROLE_POLICIES },
    tests: { description: 'Whether tests are asked for docs.', enum: ROLE_POLICIES },
    rules: { $ref: '#/definitions/rules' },
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'shdoclint configuration',
    type: 'object',
    additionalProperties: false,
    properties: {
      $schema: { type: 'string' },
      extends: oneOrMore('Presets, relative paths or npm packages.', {
        anyOf: [{ enum: [...PRESETS.keys()] }, { type: 'string', minLength: 1 }],
      }),
      ...settings,
      ignore: oneOrMore("Globs for the files to skip, from this file's folder."),
      include: {
        description: 'More files to lint, by the shell that they are written in.',
        type: 'object',
        additionalProperties: false,
        properties: Object.fromEntries(
          INCLUDE_SHELLS.map((shell) => [shell, oneOrMore("Globs, from this file's folder.")]),
        ),
      },
      plugins: oneOrMore('Modules that export more rules.'),
      overrides: {
        description: 'Settings for some of the files.',
        type: 'array',
        items: {
          type: 'object',
          required: ['files'],
          additionalProperties: false,
          properties: { files: oneOrMore("Globs, from this file's folder."), ...settings },
        },
      },
    },
    // Only a plugin can bring a rule of another name.
    if: {
      anyOf: [
        { required: ['plugins'] },
        {
          required: ['extends'],
          not: { properties: { extends: oneOrMore('Presets only.', { enum: [...PRESETS.keys()] }) } },
        },
      ],
    },
    else: {
      properties: { rules: { type: 'object', propertyNames: { enum: BUILT_IN_RULES.map((rule) => rule.name) } } },
    },
    definitions: {
      level: { enum: LEVELS },
      rules: {
        description: 'A level, or [level, options], for each rule.',
        type: 'object',
        properties: Object.fromEntries(
          BUILT_IN_RULES.map((rule) => [
            rule.name,
            { description: rule.description, ...entrySchema(optionsSchema(rule)) },
          ]),
        ),
        additionalProperties: entrySchema({ type: 'object' }),
      },
    },
  };
}

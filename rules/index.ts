import type { Rule } from '../src/lint/rule.js';
import { brokenHelp } from './broken-help/rule.js';
import { conflictingTags } from './conflicting-tags/rule.js';
import { conflictingUsage } from './conflicting-usage/rule.js';
import { detachedDoc } from './detached-doc/rule.js';
import { forbiddenIgnoreMarker } from './forbidden-ignore-marker/rule.js';
import { helpSideEffect } from './help-side-effect/rule.js';
import { malformedIgnoreMarker } from './malformed-ignore-marker/rule.js';
import { malformedTag } from './malformed-tag/rule.js';
import { missingHeader } from './missing-header/rule.js';
import { missingHelpFlag } from './missing-help-flag/rule.js';
import { missingTag } from './missing-tag/rule.js';
import { missingUsage } from './missing-usage/rule.js';
import { staleArgument } from './stale-argument/rule.js';
import { staleCommand } from './stale-command/rule.js';
import { staleDefault } from './stale-default/rule.js';
import { staleExitCode } from './stale-exit-code/rule.js';
import { staleName } from './stale-name/rule.js';
import { staleOption } from './stale-option/rule.js';
import { staleValue } from './stale-value/rule.js';
import { staleVariable } from './stale-variable/rule.js';
import { syntaxError } from './syntax-error/rule.js';
import { undocumentedArgument } from './undocumented-argument/rule.js';
import { undocumentedCommand } from './undocumented-command/rule.js';
import { undocumentedExitCode } from './undocumented-exit-code/rule.js';
import { undocumentedFunction } from './undocumented-function/rule.js';
import { undocumentedGlobal } from './undocumented-global/rule.js';
import { undocumentedOption } from './undocumented-option/rule.js';
import { undocumentedOutput } from './undocumented-output/rule.js';
import { unfinishedDoc } from './unfinished-doc/rule.js';
import { unknownTag } from './unknown-tag/rule.js';
import { unusedSuppression } from './unused-suppression/rule.js';
import { wrongConvention } from './wrong-convention/rule.js';

export const BUILT_IN_RULES: readonly Rule[] = [
  missingHeader,
  missingUsage,
  undocumentedFunction,
  unfinishedDoc,
  detachedDoc,
  wrongConvention,
  unknownTag,
  malformedTag,
  missingTag,
  conflictingTags,
  malformedIgnoreMarker,
  forbiddenIgnoreMarker,
  unusedSuppression,
  syntaxError,
  missingHelpFlag,
  brokenHelp,
  helpSideEffect,
  staleName,
  undocumentedArgument,
  staleArgument,
  undocumentedOption,
  staleOption,
  undocumentedCommand,
  staleCommand,
  staleValue,
  staleDefault,
  staleVariable,
  conflictingUsage,
  undocumentedExitCode,
  staleExitCode,
  undocumentedGlobal,
  undocumentedOutput,
];

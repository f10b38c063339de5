/** Comment lines that are meant for an editor or another tool. */
import { anyOf, wordSet } from '../text/patterns.js';
import { isMarkerLike } from './ignore-marker.js';

const FOR_EDITOR = anyOf(
  {
    foldMarkers: /^(?:(?:\{\{\{|\[\[\[)\d?\s*)+$|^(?:\}\}\}|\]\]\])/,
    region: /^(?:end)?region(?:$|\s+\S+$)|^<\/?editor-fold/,
    vimWithSet: /^(?:vim?|ex):\s*set?\s.*[=:]/,
    vimWithoutSet: /^(?:vim?|ex):\s*(?:(?:\w+[: ]+){0,8}[a-z]+=|\w+:|(?:no)?(?:et|ai|wrap|expandtab)\b)/,
    vimAfterText: /\svim?:\s*(?:set?\s|\w+=)/,
    emacs: /^-\*-.*-\*-$|^(?:Local Variables|End):$/,
    kate: /^kate: /,
  },
  'i',
);

/** A tool's name, and what follows it: `shellcheck disable=…`, `cspell:ignore …`, `prettier-ignore`, `SBATCH -n 1`. */
const TOOL_CALL =
  /^(?<tool>[a-zA-Z]+(?:-checker)?)(?:(?<setting>:?\s+[\w.-]+=\S)|(?<colon>:\s?[\w-]+(?:$|[\s:=]))|(?<toggle>[-: ]+(?:disable|enable|[iI]gnore))|(?<flag>\s+-)|$|\b)/;
const ALWAYS = wordSet('noqa nolint nosec nosemgrep NOSONAR');
const WITH_SETTING = wordSet('shellcheck bats renovate shdoclint');
const WITH_COLON = wordSet(
  'jscpd cspell cSpell spell-checker codespell shfmt fmt gitleaks checkov trivy pragma shdoclint',
);
const WITH_TOGGLE = wordSet('shdoclint editorconfig-checker prettier markdownlint yamllint eslint REUSE');
const WITH_FLAG = wordSet('SBATCH PBS BSUB');
/** `tool: key=value`, for tools that no list has. */
const SETTINGS = /^(?<tool>[a-z][\w.-]*):(?:\s+[a-z][\w.-]*=(?:"[^"]*"|[^\s,"]|,)+)+\s*(?:#.*)?$/;
const PROSE_LABELS = wordSet('sets default defaults returns uses needs requires usage example note args e.g.');

function isDirective(text: string): boolean {
  if (text.startsWith('LCOV_EXCL_')) return true;
  const call = TOOL_CALL.exec(text)?.groups ?? {};
  const tools = call.setting
    ? WITH_SETTING
    : call.colon
      ? WITH_COLON
      : call.toggle
        ? WITH_TOGGLE
        : call.flag
          ? WITH_FLAG
          : ALWAYS;
  if (tools.has(call.tool ?? '') || ALWAYS.has(call.tool ?? '')) return true;
  const label = text.includes('=') ? SETTINGS.exec(text)?.groups?.tool : undefined;
  return label !== undefined && !PROSE_LABELS.has(label);
}

/** It only spares most lines the longer patterns, which take longer to compile than a script takes to lint. */
const MAY_BE_FOR_TOOL =
  /^(?:[!<{}[\]]|\S+$|-\*-|[sS]\w+[-_ :]+\w*[-_ :]?[iI][gnGN]|shdoc|no[qls]|NOS|(?:end)?region|Local V|[a-z@][\w-]*(?:: ?\S|[- ](?:dis|en|ig))|[A-Z]{3,}[ _-][-A-Z])|=|\bvim?:|^[VE]\w\w?:/;

export function isForTool(text: string): boolean {
  return (
    MAY_BE_FOR_TOOL.test(text) &&
    (text.startsWith('!/') || isDirective(text) || FOR_EDITOR.test(text) || isMarkerLike(text))
  );
}

/** The style of new docs: the config's, else the file's, else that of the nearest documented scripts, else the default. */
import { mostOpenBodies } from '../comments/docs-in-bodies.js';
import { type Look, type Specimen, TEXT_SLOT, functionSpecimens } from '../comments/looks.js';
import type { ShellFile } from '../comments/shell-file.js';
import type { Convention } from '../conventions/convention.js';
import { CONVENTIONS, DEFAULT_CONVENTION, PROSE, configuredConvention } from '../conventions/index.js';
import type { Doc } from '../doc/model.js';
import { groupBy } from '../text/group-by.js';
import { once } from '../text/once.js';
import { folderOf, withSlashes } from '../text/slash-path.js';
import { type Part, neighbourhoodsOf } from './neighbourhoods.js';
import { hasLongerScripts } from './peers.js';
import type { Workspace } from './workspace.js';

export interface Style extends Look {
  convention: Convention;
  /** The docs in that convention which show it. */
  models: Doc[];
  /** Whether a doc opens its function's body. */
  isInside: boolean;
}

const LONGEST_MARKER = 3;
const MAX_OWN_DOCS = 200;
/** So many headers without a tag show a repository that writes prose, though no function has a doc. */
const HEADERS_THAT_SHOW_PROSE = 5;
/** Fewer comments that open a body, or those of another file, may as well be about the first step. */
const DOCS_THAT_SHOW_BODIES = 3;

const writtenIn = (specimens: readonly Specimen[], { name }: Convention): Specimen[] =>
  specimens.filter(({ doc }) => doc.convention === name);

function commonConvention(specimens: readonly Specimen[]): Convention | undefined {
  const count = (convention: Convention): number => writtenIn(specimens, convention).length;
  return specimens.length === 0
    ? undefined
    : CONVENTIONS.reduce((best, each) => (count(each) > count(best) ? each : best));
}

/** The commonest value, if most docs have any. */
function habit(specimens: readonly Specimen[], key: 'marker' | 'frame' | 'title'): string {
  const values = specimens.map((specimen) => specimen[key]).filter((value) => value !== '');
  if (values.length * 2 <= specimens.length) return '';
  return [...groupBy(values, (value) => value)].reduce((best, each) =>
    each[1].length > best[1].length ? each : best,
  )[0];
}

/** One file with many docs does not speak for others that write theirs in another way. */
function isWayOfOneFile(specimens: readonly Specimen[], key: 'marker' | 'frame', value: string): boolean {
  const filesOf = (some: readonly Specimen[]): number => new Set(some.map(({ fileName }) => fileName)).size;
  return filesOf(specimens) > 1 && filesOf(specimens.filter((each) => each[key] === value)) === 1;
}

/** One doc in another file shows a convention, but its look may be chance. */
function styleOf(convention: Convention, specimens: readonly Specimen[], areOwn: boolean): Style {
  const { ruler, marker, traits } = convention;
  const typical = areOwn || specimens.length > 1 ? specimens : [];
  // Among plain comments, a banner or a doubled sign more often marks a section than a style.
  const shared = (key: 'marker' | 'frame'): string => {
    const value = habit(key === 'marker' ? specimens : typical, key);
    const alike = specimens.filter((each) => each[key] === value).length;
    const isChance =
      convention === PROSE &&
      (isWayOfOneFile(specimens, key, value) ||
        alike * 2 <= specimens.length ||
        (alike < 2 && (!areOwn || value.length > 3)));
    return isChance || (key === 'marker' && value.length > LONGEST_MARKER) ? '' : value;
  };
  const models = specimens.map(({ doc }) => doc);
  return {
    convention,
    models,
    marker: (traits.fixesMarker ? '' : shared('marker')) || marker,
    frame: specimens.length === 0 && ruler !== undefined ? [ruler, TEXT_SLOT, ruler].join('\n') : shared('frame'),
    standsApart: typical.filter((each) => each.standsApart).length * 2 > typical.length,
    isInside: convention === PROSE && areOwn && models.length >= DOCS_THAT_SHOW_BODIES && mostOpenBodies(models),
    title: habit(typical, 'title'),
  };
}

const around = (file: ShellFile, workspace: Workspace, part: Part): Specimen[] =>
  neighbourhoodsOf(workspace).around(folderOf(withSlashes(file.fileName)), part);

/** Where no function has a doc, tags would be the first in a repository that writes prose. */
function withoutModels(file: ShellFile, workspace: Workspace): Convention {
  const headers = around(file, workspace, 'headers');
  const inProse = writtenIn(headers, PROSE).length;
  const showsProse =
    inProse >= HEADERS_THAT_SHOW_PROSE ||
    (inProse === headers.length && (hasLongerScripts(workspace) || neighbourhoodsOf(workspace).hasManyRemarks()));
  return showsProse ? PROSE : DEFAULT_CONVENTION;
}

/** One doc with tags may have been pasted from another project. */
function showConvention(specimens: readonly Specimen[]): boolean {
  const convention = commonConvention(specimens);
  return convention !== undefined && (convention === PROSE || writtenIn(specimens, convention).length > 1);
}

/** The function docs to follow. A lone one with tags counts only where nothing speaks against it. */
function nearbyDocs(file: ShellFile, workspace: Workspace): Specimen[] {
  const nearest = around(file, workspace, 'functions');
  if (showConvention(nearest)) return nearest;
  const anywhere = neighbourhoodsOf(workspace).functionsAnywhere();
  if (showConvention(anywhere)) return anywhere;
  const few = nearest.length > 0 ? nearest : anywhere;
  return withoutModels(file, workspace) === PROSE ? writtenIn(few, PROSE) : few;
}

export function functionStyle(file: ShellFile, workspace: Workspace): Style {
  const own = functionSpecimens(file, MAX_OWN_DOCS);
  const others = once(() => nearbyDocs(file, workspace));
  const convention =
    configuredConvention(file.settings) ??
    commonConvention(own) ??
    commonConvention(others()) ??
    withoutModels(file, workspace);
  const alike = writtenIn(own, convention);
  return styleOf(convention, alike.length > 0 ? alike : writtenIn(others(), convention), alike.length > 0);
}

/** A file that documents its functions unlike its neighbours has its own way. Otherwise their headers show best what one looks like. */
function headerConvention(file: ShellFile, workspace: Workspace): Convention {
  const own = commonConvention(functionSpecimens(file, MAX_OWN_DOCS));
  const usual = commonConvention(
    nearbyDocs(file, workspace).filter(({ fileName }) => fileName !== withSlashes(file.fileName)),
  );
  const ofHeaders = own && own !== usual ? undefined : commonConvention(around(file, workspace, 'headers'));
  const ofFunctions = own ?? usual ?? withoutModels(file, workspace);
  return ofHeaders ?? (ofFunctions.traits.isFreeForm ? PROSE : ofFunctions);
}

export function headerStyle(file: ShellFile, workspace: Workspace): Style {
  const chosen = configuredConvention(file.settings) ?? headerConvention(file, workspace);
  const convention = chosen.traits.tagsHeaders ? chosen : PROSE;
  return styleOf(convention, writtenIn(around(file, workspace, 'headers'), convention), false);
}

/* Internal: what the inspector's workers and the command need besides the public API and tables.ts. */

export { endsImplicitly, isVoidName } from './dialects/dialect.ts';
export { SCRIPTS } from './dialects/elements.ts';
export { submissionsOf, type Omission, type Submission } from './forms/entry-list.ts';
export { charsetOf } from './input/declared-encoding.ts';
export { declaredEncoding, decodeBytes, encodingNamed, isKnownEncoding, type Decoding } from './input/decode.ts';
export { fetchFrom, readResponse, withoutPasswords } from './input/fetch.ts';
export { DEFAULT_MAX_BYTES, refuseIfNotText, refuseIfTooLarge } from './input/refusals.ts';
export { classQuery, startTagQuery, type Query } from './model/query.ts';
export { checkAttributeName, conditionalAttributes } from './output/attribute-edits.ts';
export { isChosenByCode } from './output/control-edits.ts';
export { forEachAmpersand } from './scan/ampersands.ts';
export { Fault, isRejection } from './scan/faults.ts';
export { attributeValue, hasAttribute, startsRawText, type Parsed } from './scan/parsed.ts';
export { branchAt, type KnownCode } from './scan/template/template.ts';
export { asciiLower, Char, skipBackWhile, skipWhile } from './text/chars.ts';
export { escapeText, escapeValue } from './text/escape.ts';
export { Finder } from './text/finder.ts';
export { addTo } from './text/groups.ts';
export { LineIndex } from './text/line-index.ts';
export { applyEdits, firstPassing, touchesAny } from './text/range.ts';
export { Tree } from './tree/tree.ts';
export { diagnosticsOf, examine, readLike, type Diagnosis } from './diagnose/diagnose.ts';
export { nestingOf } from './diagnose/nesting.ts';
export { outlineOf, type OutlineNode } from './diagnose/outline.ts';
export { LANGUAGES } from './templates/languages.ts';

/** parse5 comes with these, so they are loaded on first use. */
export const loadBrowserSteps = (): Promise<typeof import('./browser/steps/index.ts')> =>
  import('./browser/steps/index.ts');
export const loadSafeFixes = (): Promise<typeof import('./browser/fixes/safe-fixes.ts')> =>
  import('./browser/fixes/safe-fixes.ts');
export const loadDrawing = (): Promise<typeof import('./browser/drawing/index.ts')> =>
  import('./browser/drawing/index.ts');
export { displayWidth } from './text/display-width.ts';
export { pieceAt, type Page } from './project/assemble.ts';
export { Project } from './project/project.ts';
export { summarise } from './project/summarise.ts';
export { needsProject, type Summary } from './project/summary.ts';

/* Internal: what the inspector's main thread may use. Nothing here may import the scanner or the model. */

export type { BrowserStep, CharacterStep, StepElement, StepNode } from './browser/steps/step.ts';
export { ASSET_MARK, type AssetKind, type DrawnNode, type NamedAsset } from './browser/drawing/drawn.ts';
export { isCheckable, isSelect, isSubmit } from './forms/control-type.ts';
export { readStream } from './input/read-stream.ts';
export { formatSize, InputError } from './input/refusals.ts';
export { defaultBlockStyles } from './dialects/rendering.ts';
export {
  defaultRuleLength,
  EXTRACTOR_DEFAULTS,
  MAIL_DEFAULTS,
  MARKDOWN_DEFAULTS,
  optionProblem,
  RENDERER_DEFAULTS,
} from './render/options.ts';
export {
  attributeEnd,
  attributeHolding,
  attributeKeyIs,
  contentEnd,
  findAttribute,
  firstTagFrom,
  isNormalStartTag,
  nameEnd,
  tagBeginningAt,
  tagHolding,
} from './scan/lookup.ts';
export { Ending, NONE, OUTSIDE, TagFlag, type Tables, type TagTable, type TagTables } from './scan/tables.ts';
export type { Block, Branch } from './scan/template/template.ts';
export { codePointName } from './text/chars.ts';
export { countBelow } from './text/range.ts';
export { LANGUAGES } from './templates/languages.ts';
export { SEVERITIES } from './diagnose/codes.ts';
export { languagesOfProject, mayTellLanguage, scriptsToRead } from './templates/project-signs.ts';
export { isMarkupName, namesOtherKind, unreadKindOf } from './templates/file-names.ts';
export { joinWords } from './templates/any-engine.ts';

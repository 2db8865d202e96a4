/* Internal: what the inspector's main thread may use. Nothing here may import the scanner or the model. */

export { isCheckable, isSelect, isSubmit, takesText } from './forms/control-type.ts';
export { readStream } from './input/read-stream.ts';
export { formatSize, InputError } from './input/refusals.ts';
export { defaultBlockStyles } from './dialects/rendering.ts';
export {
  defaultRuleLength,
  EXTRACTOR_DEFAULTS,
  MAIL_DEFAULTS,
  optionProblem,
  RENDERER_DEFAULTS,
} from './render/options.ts';
export {
  attributeEnd,
  attributeHolding,
  attributeKeyIs,
  contentEnd,
  elementHolding,
  endTagOf,
  firstTagFrom,
  isNormalStartTag,
  nameEnd,
  normalElementHolding,
  tagHolding,
} from './scan/lookup.ts';
export { Ending, NONE, OUTSIDE, TagFlag, type Tables, type TagTable } from './scan/tables.ts';
export { codePointName } from './text/chars.ts';
export { countBelow } from './text/range.ts';

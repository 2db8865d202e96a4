export { diagnose } from './diagnose/diagnose.ts';
export type { Certainty, Diagnostic, DiagnosticCode, Fix, RelatedRange, Severity } from './diagnose/diagnostic.ts';
export { nestingAsMeant } from './diagnose/nesting.ts';
export { defineTagType, type TagTypeDefinition } from './dialects/define-tag-type.ts';
export type { DialectName } from './dialects/dialect.ts';
export type { ParseOptions } from './dialects/grammar.ts';
export { HTMLElements } from './dialects/html-elements.ts';
export { EndTagType, StartTagType, type TagMatch, type TagType, type TagTypeSet } from './dialects/tag-types.ts';
export { SourceCompactor, type CompactorOptions } from './format/source-compactor.ts';
export { SourceFormatter, type FormatterOptions } from './format/source-formatter.ts';
export type { FormControlType } from './forms/control-type.ts';
export { FormControl, type FormControlOutputStyle } from './model/form-control.ts';
export { FormField } from './forms/form-field.ts';
export { FormFields, type DataSet } from './forms/form-fields.ts';
export type { DecodeBytesOptions, Encoding, EncodingOrigin } from './input/decode.ts';
export { InputError } from './input/refusals.ts';
export { Attribute, type AttributeForm } from './model/attribute.ts';
export { Attributes } from './model/attributes.ts';
export { CharacterReference, type DecodeOptions } from './model/character-reference.ts';
export { CharacterEntityReference, NumericCharacterReference } from './model/reference-encoding.ts';
export { Element, type ElementEnding } from './model/element.ts';
export type { ElementVisitor } from './model/hierarchy.ts';
export type { StartTagSearch } from './model/query.ts';
export { Segment } from './model/segment.ts';
export { Source, type SourceOptions } from './model/source.ts';
export { EndTag, StartTag, Tag } from './model/tag.ts';
export type { SetAttributeOptions } from './output/attribute-edits.ts';
export { OutputDocument } from './output/output-document.ts';
export type { AttributeMap, OutputSegment, Overlap } from './output/output-segments.ts';
export { Parser, type DiagnosticListener, type InputOptions, type ParserInput, type ParserOptions } from './parser.ts';
export { diagnoseProject, type ProjectOptions } from './project/diagnose-project.ts';
export type { BlockStyle } from './dialects/rendering.ts';
export type { RendererOptions, TextExtractorOptions } from './render/options.ts';
export { Renderer } from './render/renderer.ts';
export { TextExtractor } from './render/text-extractor.ts';
export type { MappedText, TextMap, TextSpan } from './render/text-map.ts';
export type { Chunk, Chunks } from './input/chunks.ts';
export type {
  StreamedAttribute,
  StreamedAttributes,
  StreamedNode,
  StreamedReference,
  StreamedTag,
  StreamedText,
} from './stream/nodes.ts';
export { StreamedSource, type StreamedSourceOptions } from './stream/streamed-source.ts';
export type { LanguageName } from './templates/languages.ts';
export type { AttributeValues, QuoteChar } from './text/escape.ts';
export { RowColumnVector } from './text/line-index.ts';
export { ParseText } from './text/parse-text.ts';
export type { Range, TextEdit } from './text/range.ts';
export type { Compatibility } from './text/references.ts';
export type { Sink } from './text/sink.ts';

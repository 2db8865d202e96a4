import type { TagType } from '../dialects/tag-types.ts';
import type { FormControl } from './form-control.ts';
import { FormFields } from '../forms/form-fields.ts';
import type { RendererOptions, TextExtractorOptions } from '../render/options.ts';
import { Renderer } from '../render/renderer.ts';
import { TextExtractor } from '../render/text-extractor.ts';
import { isHtml4Space, skipWhile } from '../text/chars.ts';
import type { RowColumnVector } from '../text/line-index.ts';
import { checkRange } from '../text/range.ts';
import type { Attribute } from './attribute.ts';
import type { Attributes } from './attributes.ts';
import type { CharacterReference } from './character-reference.ts';
import type { Element } from './element.ts';
import { childElementsOf, maxDepthOf, visitElements, type ElementVisitor } from './hierarchy.ts';
import { iterateNodes, wordsOf } from './nodes.ts';
import { classQuery, startTagQuery, tagQuery, type StartTagSearch } from './query.ts';
import { elementsIn, tagsIn } from './search.ts';
import type { Source } from './source.ts';
import type { StartTag, Tag } from './tag.ts';
import { styleUriRanges, uriAttributesOf } from './uris.ts';

/** A stretch of a source document. Its searches find what it encloses. */
export class Segment implements Iterable<Segment> {
  readonly source: Source;
  readonly begin: number;
  /** Exclusive. */
  readonly end: number;

  constructor(source: Source, begin: number, end: number) {
    // A Source is its own source, and has no text yet.
    if (source) checkRange(begin, end, source.end);
    this.source = source ?? (this as Segment as Source);
    this.begin = begin;
    this.end = end;
  }

  /** Whether a character is white space in HTML 4, which counts the zero-width space. */
  static isWhiteSpace(character: string): boolean {
    return isHtml4Space(character.charCodeAt(0));
  }

  get length(): number {
    return this.end - this.begin;
  }

  get isWhiteSpace(): boolean {
    const { text, grammar } = this.source.state;
    return skipWhile(text, this.begin, grammar.dialect.isSpace, this.end) === this.end;
  }

  toString(): string {
    return this.source.state.text.slice(this.begin, this.end);
  }

  /** The character at an index that counts from this segment's begin. */
  charAt(index: number): string {
    return this.toString().charAt(index);
  }

  subSequence(beginIndex: number, endIndex: number): string {
    checkRange(beginIndex, endIndex, this.length);
    return this.toString().slice(beginIndex, endIndex);
  }

  encloses(other: Segment | number): boolean {
    if (typeof other === 'number') return this.begin <= other && other < this.end;
    return this.begin <= other.begin && other.end <= this.end;
  }

  /** Whether the other is a segment with the same source, begin and end. */
  equals(other: unknown): boolean {
    return other instanceof Segment && other.source === this.source && this.compareTo(other) === 0;
  }

  /** Equal for equal segments. */
  hashCode(): number {
    return (Math.imul(this.begin, 31) + this.end) | 0;
  }

  /** Orders by begin, then by end. */
  compareTo(other: Segment): number {
    if (!(other instanceof Segment)) throw new TypeError('A segment can only be compared with another segment.');
    return Math.sign(this.begin - other.begin || this.end - other.end);
  }

  getRowColumnVector(): RowColumnVector {
    return this.source.state.lines.vectorAt(this.begin);
  }

  getDebugInfo(): string {
    const { lines } = this.source.state;
    return `(${lines.vectorAt(this.begin)}-${lines.vectorAt(this.end)})`;
  }

  /** All tags, or those of one type, which may be given by its id. */
  getAllTags(type?: TagType | string | null): Tag[] {
    return tagsIn(this, tagQuery(type), Infinity);
  }

  getAllStartTags(...search: StartTagSearch): StartTag[] {
    return tagsIn(this, startTagQuery(search), Infinity) as StartTag[];
  }

  getAllStartTagsByClass(className: string): StartTag[] {
    return tagsIn(this, classQuery(className), Infinity) as StartTag[];
  }

  getFirstStartTag(...search: StartTagSearch): StartTag | null {
    return (tagsIn(this, startTagQuery(search), 1)[0] as StartTag | undefined) ?? null;
  }

  getFirstStartTagByClass(className: string): StartTag | null {
    return (tagsIn(this, classQuery(className), 1)[0] as StartTag | undefined) ?? null;
  }

  /** The matching elements that lie wholly in this segment. An element finds itself too. */
  getAllElements(...search: StartTagSearch): Element[] {
    return elementsIn(this, startTagQuery(search), Infinity);
  }

  getAllElementsByClass(className: string): Element[] {
    return elementsIn(this, classQuery(className), Infinity);
  }

  getFirstElement(...search: StartTagSearch): Element | null {
    return elementsIn(this, startTagQuery(search), 1)[0] ?? null;
  }

  getFirstElementByClass(className: string): Element | null {
    return elementsIn(this, classQuery(className), 1)[0] ?? null;
  }

  /** The outermost elements of the hierarchy that begin in this segment. The last may reach past its end. */
  getChildElements(): Element[] {
    return childElementsOf(this);
  }

  /** Walks the child elements and their descendants in source order, without recursion. */
  visit(visitor: ElementVisitor): void {
    visitElements(this, visitor);
  }

  /** How deep the elements in this segment nest: 0 without any, 1 if none has a child. */
  getMaxDepthIndicator(): number {
    return maxDepthOf(this);
  }

  /** The tags, character references and stretches of plain text, which join to this segment's exact text. */
  getNodeIterator(): IterableIterator<Segment> {
    return iterateNodes(this);
  }

  [Symbol.iterator](): Iterator<Segment> {
    return this.getNodeIterator();
  }

  /** The stretches of source text between white space. Markup counts as text here. */
  getWords(): Segment[] {
    return wordsOf(this);
  }

  getAllCharacterReferences(): CharacterReference[] {
    return this.source.state.referencesIn(this.begin, this.end);
  }

  getURIAttributes(): Attribute[] {
    return uriAttributesOf(this);
  }

  /** What stands in `url()` in style elements and attributes. A segment without tags is taken to be CSS. */
  getStyleURISegments(): Segment[] {
    return styleUriRanges(this).map(({ begin, end }) => new Segment(this.source, begin, end));
  }

  getFormControls(): FormControl[] {
    return this.source.state.formControlsOf(this);
  }

  getFormFields(): FormFields {
    return new FormFields(this.getFormControls());
  }

  /** Reads this segment as attributes that stand outside any tag. `null` if it has too many errors. */
  parseAttributes(): Attributes | null {
    return this.source.state.attributesBetween(this.begin, this.end);
  }

  /** Makes the parser see this segment as spaces. Everything else still sees its text. Throws after a full parse. */
  ignoreWhenParsing(): void {
    this.source.state.ignore(this);
  }

  getRenderer(options?: RendererOptions): Renderer {
    return new Renderer(this, options);
  }

  /** The text extractor's text, by its older name. */
  extractText(includeAttributes: boolean = false): string {
    return this.getTextExtractor({ includeAttributes }).toString();
  }

  getTextExtractor(options?: TextExtractorOptions): TextExtractor {
    return new TextExtractor(this, options);
  }
}

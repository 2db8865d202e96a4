import type { DialectName } from '../dialects/dialect.ts';
import { resolveGrammar, type ParseOptions } from '../dialects/grammar.ts';
import { StartTagType, type TagType } from '../dialects/tag-types.ts';
import { SourceFormatter, type FormatterOptions } from '../format/source-formatter.ts';
import { decodeBytes, type DecodeBytesOptions, type Decoding, type Encoding } from '../input/decode.ts';
import { detectLanguage, fittedTo } from '../templates/detect.ts';
import { languageNamed, type LanguageName } from '../templates/languages.ts';
import { firstLineEnd, type RowColumnVector } from '../text/line-index.ts';
import { ParseText } from '../text/parse-text.ts';
import type { Attributes } from './attributes.ts';
import { CharacterReference } from './character-reference.ts';
import type { Element } from './element.ts';
import { classQuery, endTagQuery, startTagQuery, tagQuery, type StartTagSearch } from './query.ts';
import { enclosingTag, nextTag, previousTag } from './search.ts';
import { Segment } from './segment.ts';
import { SourceState } from './source-state.ts';
import type { EndTag, StartTag, Tag } from './tag.ts';

export interface SourceOptions extends ParseOptions {
  /** What to call the document in messages. */
  readonly name?: string;
}

/**
 * A document. In the jericho dialect its tags are parsed on demand until something needs the full parse.
 * A "next" search finds what begins at or after the position, and a "previous" search what begins at or before it.
 */
export class Source extends Segment {
  readonly name: string | null;
  /** @internal */
  readonly state: SourceState;
  /** @internal */
  readonly options: SourceOptions;
  private decoding: Decoding | null = null;

  constructor(text: string, options: SourceOptions = {}) {
    if (typeof text !== 'string')
      throw new TypeError('A Source is made from a string. For bytes use Source.fromBytes().');
    super(null!, 0, text.length);
    this.name = options.name ?? null;
    const language =
      options.language === 'auto' ? detectLanguage(text, this.name) : languageNamed(options.language ?? 'html');
    this.options = { ...options };
    this.state = new SourceState(this, text, resolveGrammar(options, fittedTo(text, this.name, language)));
  }

  static {
    CharacterReference.createSource = (text, options) => new Source(text, options);
  }

  /** Decodes bytes in the encoding that is given, marked, declared or likeliest, in that order. */
  static fromBytes(bytes: ArrayBuffer | ArrayBufferView, options: SourceOptions & DecodeBytesOptions = {}): Source {
    const decoding = decodeBytes(bytes, options);
    const source = new Source(decoding.text, options);
    source.decoding = decoding;
    return source;
  }

  get dialect(): DialectName {
    return this.state.grammar.dialect.name;
  }

  /** The template language that it is read in. */
  get language(): LanguageName {
    return this.state.grammar.language?.name ?? 'html';
  }

  /** `null` for a source that was made from a string. */
  get encoding(): Encoding | null {
    return this.decoding?.encoding ?? null;
  }

  /** Sentences on bytes that do not fit the encoding, and on a declaration that the bytes contradict. */
  get encodingWarnings(): readonly string[] {
    return this.decoding?.warnings ?? [];
  }

  /** The document's first line end, or `null` if it has none. */
  get newLine(): string | null {
    return firstLineEnd(this.state.text);
  }

  /** Whether it starts with an XML declaration or has an XHTML doctype. */
  get isXML(): boolean {
    if (/^\s*<\?xml\s/i.test(this.state.text)) return true;
    return /xhtml/i.test(this.getNextTag(0, StartTagType.DOCTYPE)?.toString() ?? '');
  }

  get parseText(): ParseText {
    return new ParseText(this.state.parseText);
  }

  getParseText(): ParseText {
    return this.parseText;
  }

  /** Parses all tags in order, once. Tags that were found on demand before are replaced by new objects. */
  fullSequentialParse(): Tag[] {
    return this.getAllTags();
  }

  /** Forgets every tag and element, and the full parse. Ignored ranges stay ignored. */
  clearCache(): void {
    this.state.clearCache();
  }

  getSourceFormatter(options?: FormatterOptions): SourceFormatter {
    return new SourceFormatter(this, options);
  }

  getCacheDebugInfo(): string {
    const { views, isParsed } = this.state;
    return `${isParsed ? 'full sequential parse' : 'parse on demand'}: ${views.tables.tags.count} tags read`;
  }

  override getRowColumnVector(pos: number = 0): RowColumnVector {
    if (!Number.isInteger(pos) || pos < 0 || pos > this.end) {
      throw new RangeError(`Position ${pos} is outside the source, which runs from 0 to ${this.end}.`);
    }
    return this.state.lines.vectorAt(pos);
  }

  getRow(pos: number): number {
    return this.getRowColumnVector(pos).row;
  }

  getColumn(pos: number): number {
    return this.getRowColumnVector(pos).column;
  }

  /** The position of a row and column, which count from 1. */
  getPosition(row: number, column: number): number {
    return this.state.lines.positionOf(row, column);
  }

  /** The tag that begins exactly at `pos`. */
  getTagAt(pos: number): Tag | null {
    return this.state.views.tagAt(pos);
  }

  getNextTag(pos: number, type?: TagType | string | null): Tag | null {
    return nextTag(this, pos, tagQuery(type));
  }

  getPreviousTag(pos: number, type?: TagType | string | null): Tag | null {
    return previousTag(this, pos, tagQuery(type));
  }

  /** The innermost tag that holds the character at `pos`. */
  getEnclosingTag(pos: number, type?: TagType | string | null): Tag | null {
    return enclosingTag(this, pos, tagQuery(type), false);
  }

  getNextStartTag(pos: number, ...search: StartTagSearch): StartTag | null {
    return nextTag(this, pos, startTagQuery(search)) as StartTag | null;
  }

  getNextStartTagByClass(pos: number, className: string): StartTag | null {
    return nextTag(this, pos, classQuery(className)) as StartTag | null;
  }

  getPreviousStartTag(pos: number, ...search: StartTagSearch): StartTag | null {
    return previousTag(this, pos, startTagQuery(search)) as StartTag | null;
  }

  getEnclosingStartTag(pos: number, ...search: StartTagSearch): StartTag | null {
    return enclosingTag(this, pos, startTagQuery(search), false) as StartTag | null;
  }

  getNextEndTag(pos: number, nameOrType?: string | TagType | null): EndTag | null {
    return nextTag(this, pos, endTagQuery(nameOrType)) as EndTag | null;
  }

  getPreviousEndTag(pos: number, nameOrType?: string | TagType | null): EndTag | null {
    return previousTag(this, pos, endTagQuery(nameOrType)) as EndTag | null;
  }

  getEnclosingEndTag(pos: number, nameOrType?: string | TagType | null): EndTag | null {
    return enclosingTag(this, pos, endTagQuery(nameOrType), false) as EndTag | null;
  }

  getNextElement(pos: number, ...search: StartTagSearch): Element | null {
    return this.getNextStartTag(pos, ...search)?.element ?? null;
  }

  getNextElementByClass(pos: number, className: string): Element | null {
    return this.getNextStartTagByClass(pos, className)?.element ?? null;
  }

  getPreviousElement(pos: number, ...search: StartTagSearch): Element | null {
    return this.getPreviousStartTag(pos, ...search)?.element ?? null;
  }

  /** The latest-starting element that holds the character at `pos`. */
  getEnclosingElement(pos: number, ...search: StartTagSearch): Element | null {
    return enclosingTag(this, pos, startTagQuery(search), true)?.element ?? null;
  }

  getElementById(id: string): Element | null {
    return this.getFirstElement('id', id, true);
  }

  getNextCharacterReference(pos: number): CharacterReference | null {
    for (let at = this.state.text.indexOf('&', pos); at >= 0; at = this.state.text.indexOf('&', at + 1)) {
      const reference = this.state.referenceAt(at);
      if (reference) return reference;
    }
    return null;
  }

  getPreviousCharacterReference(pos: number): CharacterReference | null {
    for (let at = pos + 1; at > 0 && (at = this.state.text.lastIndexOf('&', at - 1)) >= 0;) {
      const reference = this.state.referenceAt(at);
      if (reference) return reference;
    }
    return null;
  }

  getEnclosingCharacterReference(pos: number): CharacterReference | null {
    const reference = this.state.referenceAt(this.state.text.lastIndexOf('&', pos));
    return reference?.encloses(pos) ? reference : null;
  }

  override parseAttributes(begin: number = 0, end: number = this.end): Attributes | null {
    return new Segment(this, begin, end).parseAttributes();
  }

  /** Ignores a range, or each of some segments. See `Segment.ignoreWhenParsing`. */
  override ignoreWhenParsing(beginOrSegments: number | Iterable<Segment> = 0, end: number = this.end): void {
    if (typeof beginOrSegments === 'number') this.state.ignore(new Segment(this, beginOrSegments, end));
    else
      for (const segment of beginOrSegments instanceof Segment ? [beginOrSegments] : beginOrSegments)
        this.state.ignore(segment);
  }
}

import { attributeEnd } from '../scan/lookup.ts';
import type { Parsed } from '../scan/parsed.ts';
import type { TagTables } from '../scan/tables.ts';
import { asciiLower, Char } from '../text/chars.ts';
import { writeAttributes, type AttributeValues } from '../text/escape.ts';
import { Attribute } from './attribute.ts';
import { Segment } from './segment.ts';
import type { Source } from './source.ts';
import type { StartTag } from './tag.ts';

/** Up to this many attributes, a look-up is quicker without an index. */
const SHORT_LIST = 16;

/** Jericho counts the server tags that follow the last attribute as part of the attributes. So do templates. */
function pastServerTags(tag: StartTag, pos: number): number {
  if (pos + 2 >= tag.end) return pos;
  const { text, views } = tag.source.state;
  for (let at = pos; at < tag.end; at++) {
    const inner = views.grammar.language || text.charCodeAt(at) === Char.LessThan ? views.tagAt(at) : null;
    if (inner) at = (pos = inner.end) - 1;
  }
  return pos;
}

/** A tag's attributes in source order. As a segment it runs from the tag name's end to the last attribute's end. */
export class Attributes extends Segment implements Iterable<Attribute> {
  /** `null` for attributes that were parsed outside a tag. */
  readonly startTag: StartTag | null;
  private readonly list: Attribute[];
  private index: Map<string, Attribute[]> | null = null;

  /** @internal */
  constructor(
    source: Source,
    begin: number,
    parsed: Parsed<TagTables>,
    firstRow: number,
    endRow: number,
    startTag: StartTag | null,
  ) {
    const lastEnd = endRow > firstRow ? attributeEnd(parsed.tables.attributes, endRow - 1) : begin;
    super(
      source,
      begin,
      startTag && (source.dialect === 'jericho' || parsed.grammar.language)
        ? pastServerTags(startTag, lastEnd)
        : lastEnd,
    );
    this.startTag = startTag;
    // oxlint-disable-next-line no-new-array -- a first push would reserve room for 17
    this.list = new Array(endRow - firstRow);
    for (let row = firstRow; row < endRow; row++) this.list[row - firstRow] = new Attribute(this, parsed, row);
  }

  /** Each attribute after a space, with its value escaped. */
  static generateHTML(attributes: AttributeValues): string {
    return writeAttributes(attributes);
  }

  /** The number of attributes. (`length` is the number of characters, as for any segment.) */
  get count(): number {
    return this.list.length;
  }

  at(index: number): Attribute | null {
    return this.list.at(index) ?? null;
  }

  /** The first attribute with this name, in any case. */
  get(name: string): Attribute | null {
    return this.named(name)[0] ?? null;
  }

  /** @internal Every attribute with this name, in any case. */
  named(name: string): readonly Attribute[] {
    const key = asciiLower(name);
    if (this.count <= SHORT_LIST) return this.list.filter((attribute) => attribute.key === key);
    if (!this.index) {
      this.index = new Map();
      for (const attribute of this.list) {
        if (!this.index.get(attribute.key)?.push(attribute)) this.index.set(attribute.key, [attribute]);
      }
    }
    return this.index.get(key) ?? [];
  }

  getValue(name: string): string | null {
    return this.get(name)?.value ?? null;
  }

  /** Puts each name and decoded value into the map, and returns the map. */
  populateMap(map: Map<string, string | null>, lowerCaseNames: boolean = false): Map<string, string | null> {
    // Of two attributes with one name a browser uses the first, while Jericho's map ends up with the last.
    const isHtml5 = this.source.dialect === 'html5';
    for (const attribute of this.list) {
      if (isHtml5 && this.get(attribute.key) !== attribute) continue;
      map.set(lowerCaseNames ? attribute.key : attribute.name, attribute.value);
    }
    return map;
  }

  override [Symbol.iterator](): Iterator<Attribute> {
    return this.list[Symbol.iterator]();
  }

  override getDebugInfo(): string {
    return [
      `attributes ${super.getDebugInfo()}`,
      ...this.list.map((attribute) => `  ${attribute.getDebugInfo()}`),
    ].join('\n');
  }
}

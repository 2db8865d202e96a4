import { Trait } from '../dialects/dialect.ts';
import { FOREIGN_ROOTS, HOLDS_HTML_IN_MATH, HOLDS_HTML_IN_SVG, LEAVES_FOREIGN_CONTENT } from '../dialects/elements.ts';
import { HTML5 } from '../dialects/html5.ts';
import { bitsOf, KNOWN_NAMES, knownNameId } from '../dialects/names.ts';
import { asciiLower } from '../text/chars.ts';
import { attributeKeyIs } from './lookup.ts';
import type { TableWriter } from './table-writer.ts';
import { TagFlag } from './tables.ts';

const [SVG, FONT, ANNOTATION, P, BR] = ['svg', 'font', 'annotation-xml', 'p', 'br'].map(knownNameId);

const enum Content {
  Html,
  Svg,
  Math,
}

/**
 * Follows whether the scanner is inside svg or math. A browser's tokenizer learns this from its tree builder;
 * this keeps just enough of that tree to give the same answer.
 */
export class ForeignContent {
  /** The open foreign elements, and what each one holds. */
  private readonly names: number[] = [];
  private readonly contents: Content[] = [];
  private readonly openForeign = new Map<number, number>();
  /** By name: the HTML elements that are open before the row `countedTo`. Few pages ever need to know. */
  private openHtml: Int32Array | undefined;
  private countedTo = 0;
  private content = Content.Html;

  constructor(
    private text: string,
    private out: TableWriter,
  ) {}

  /** Goes on with the next stretch of a stream. */
  continuedIn(text: string, out: TableWriter): this {
    this.countOpenHtml();
    [this.text, this.out, this.countedTo] = [text, out, 0];
    return this;
  }

  get hasOpenElements(): boolean {
    return this.names.length > 0;
  }

  get isInside(): boolean {
    return this.content !== Content.Html;
  }

  /** Call before the tag is added, while its attributes are pending. Returns whether the element is foreign. */
  startTag(name: number, selfClosing: boolean): boolean {
    if (this.isInside && (LEAVES_FOREIGN_CONTENT.hasId(name) || (name === FONT && this.hasFontAttribute())))
      this.leave();
    if (!this.isInside && !FOREIGN_ROOTS.hasId(name)) return false;
    if (!selfClosing) {
      this.content = this.contentOf(name);
      this.names.push(name);
      this.contents.push(this.content);
      this.openForeign.set(name, (this.openForeign.get(name) ?? 0) + 1);
    }
    return true;
  }

  /** Returns whether the tag ends a foreign element. */
  endTag(name: number): boolean {
    if (this.names.length > 0 && this.openForeign.get(name)) {
      while (this.pop() !== name);
      return true;
    }
    if (this.isInside && (name === P || name === BR || bitsOf(this.countOpenHtml(), name) > 0)) this.leave();
    return false;
  }

  private countOpenHtml(): Int32Array {
    const { tags } = this.out;
    const open = (this.openHtml ??= new Int32Array(KNOWN_NAMES.length));
    for (; this.countedTo < tags.count; this.countedTo++) {
      const [id, flags] = [tags.name[this.countedTo], tags.flags[this.countedTo]];
      if (id >= open.length || (flags & (TagFlag.Normal | TagFlag.Foreign)) !== TagFlag.Normal) continue;
      if (flags & TagFlag.EndTag) open[id] = Math.max(open[id] - 1, 0);
      else if (!(bitsOf(HTML5.traits, id) & Trait.Void)) open[id]++;
    }
    return open;
  }

  private contentOf(name: number): Content {
    if (!this.isInside) return name === SVG ? Content.Svg : Content.Math;
    if (this.content === Content.Svg) return HOLDS_HTML_IN_SVG.hasId(name) ? Content.Html : Content.Svg;
    if (name === SVG && this.names.at(-1) === ANNOTATION) return Content.Svg;
    const holdsHtml =
      HOLDS_HTML_IN_MATH.hasId(name) ||
      (name === ANNOTATION && ['text/html', 'application/xhtml+xml'].includes(this.pendingValue('encoding') ?? ''));
    return holdsHtml ? Content.Html : Content.Math;
  }

  private leave(): void {
    while (this.isInside) this.pop();
  }

  private pop(): number {
    const name = this.names.pop()!;
    this.contents.pop();
    this.content = this.contents.at(-1) ?? Content.Html;
    this.openForeign.set(name, this.openForeign.get(name)! - 1);
    return name;
  }

  private hasFontAttribute(): boolean {
    return ['color', 'face', 'size'].some((key) => this.pendingValue(key) !== null);
  }

  private pendingValue(key: string): string | null {
    const { attributes, firstPendingAttribute } = this.out;
    for (let row = firstPendingAttribute; row < attributes.count; row++) {
      if (!attributeKeyIs(this.text, attributes, row, key)) continue;
      return asciiLower(this.text.slice(attributes.valueBegin[row], attributes.valueEnd[row]));
    }
    return null;
  }
}

import { Trait } from '../dialects/dialect.ts';
import { FOREIGN_ROOTS } from '../dialects/elements.ts';
import type { Grammar } from '../dialects/grammar.ts';
import { HTML5 } from '../dialects/html5.ts';
import { bitsOf, knownNameId } from '../dialects/names.ts';
import type { Fault } from '../scan/faults.ts';
import { attributeKeyIs, firstTagFrom, nameEnd, tagHolding } from '../scan/lookup.ts';
import { scanTags } from '../scan/parse.ts';
import type { Parsed } from '../scan/parsed.ts';
import { NONE, TagFlag, type TagTable, type TagTables } from '../scan/tables.ts';
import { findPrintedTags, type PrintedTag } from '../scan/template/printed-tags.ts';
import { branchAt, touchesCode, type Branch } from '../scan/template/template.ts';
import { LineIndex } from '../text/line-index.ts';
import type { Range } from '../text/range.ts';
import { Tree } from '../tree/tree.ts';
import { Indentation } from './indentation.ts';
import { clip } from './wording.ts';

const MAX_VALUE_LENGTH = 200;
const MAX_ATTRIBUTES = 16;

/** What today's HTML says about a name. Rules judge by this in both dialects, as legal HTML is never a problem. */
export const htmlTraits = (name: number): number => bitsOf(HTML5.traits, name);

export const isHtmlName = (name: string): boolean => (htmlTraits(knownNameId(name)) & Trait.Html) !== 0;

/** The text and tables that the rules read. */
export class ScannedDocument implements Parsed<TagTables> {
  /** The text with filler in the place of template code, which no rule can then take for markup. */
  readonly text: string;
  readonly written: string;
  readonly grammar: Grammar;
  readonly tables: TagTables;
  readonly tags: TagTable;
  readonly isHtml5: boolean;
  private knownLayout: Indentation | null = null;
  private knownTree: Tree | null = null;
  private knownPrinted: Map<string, PrintedTag[]> | null = null;
  private markupRows: Int32Array | null = null;
  private surpluses: Int32Array | null = null;

  constructor(parsed: Parsed<TagTables>) {
    const { text, grammar } = parsed;
    const { names, tags, attributes, faults, template } = parsed.tables;
    this.text = template?.masked ?? text;
    this.written = text;
    this.grammar = grammar;
    this.isHtml5 = grammar.dialect.name === 'html5';
    this.tags = this.isHtml5 ? tags : withForeignFlags(parsed);
    this.tables = { names, tags: this.tags, attributes, faults, template };
  }

  /** The page as it reads with another text or grammar. */
  reread(text: string, grammar: Grammar = this.grammar): ScannedDocument {
    return new ScannedDocument({ text, grammar, tables: scanTags(text, grammar) });
  }

  get layout(): Indentation {
    return (this.knownLayout ??= new Indentation(this.written, new LineIndex(this.written)));
  }

  /** The start tag of the innermost element that a browser has open at `pos`, or `NONE`. */
  openAt(pos: number): number {
    return (this.knownTree ??= new Tree(this, true)).openAt(pos)?.row ?? NONE;
  }

  /** By name: the tags that the code of a template prints without their partners. */
  get printedTags(): ReadonlyMap<string, readonly PrintedTag[]> {
    return (this.knownPrinted ??= findPrintedTags(this.written, this.tables.template, this.grammar.language));
  }

  rangeOf(row: number): Range {
    return { begin: this.tags.begin[row], end: this.tags.end[row] };
  }

  nameOf(row: number): string {
    return this.tables.names[this.tags.name[row]];
  }

  nameRangeOf(row: number): Range {
    return { begin: this.tags.begin[row] + (this.isEndTag(row) ? 2 : 1), end: nameEnd(this.tables, row) };
  }

  /** The name in the case in which it is written. */
  writtenNameOf(row: number): string {
    const { begin, end } = this.nameRangeOf(row);
    return this.written.slice(begin, end);
  }

  isEndTag(row: number): boolean {
    return (this.tags.flags[row] & TagFlag.EndTag) !== 0;
  }

  firstTagFrom(pos: number): number {
    return firstTagFrom(this.tags, pos);
  }

  /** Whether a range takes in any template code, or an empty one lies inside some. */
  touchesCode(range: Range): boolean {
    return this.tables.template !== undefined && touchesCode(this.tables.template, range);
  }

  /** Whether some text would be read as code, as a copy of a computed name would. */
  holdsCode(text: string): boolean {
    return this.grammar.language?.delimiters.some(({ open }) => open.test(text)) ?? false;
  }

  /** The innermost branch of a template that holds `pos`. */
  branchAt(pos: number): Branch | null {
    return this.tables.template ? branchAt(this.tables.template, pos) : null;
  }

  /** The start of an attribute's value as it is written. Only the first few attributes are looked at. */
  attributeOf(row: number, key: string): string {
    const { tags, attributes } = this.tables;
    const from = tags.firstAttribute[row];
    for (let at = from; at < Math.min(tags.firstAttribute[row + 1], from + MAX_ATTRIBUTES); at++) {
      if (!attributeKeyIs(this.text, attributes, at, key)) continue;
      const begin = attributes.valueBegin[at];
      return this.written.slice(begin, Math.min(attributes.valueEnd[at], begin + MAX_VALUE_LENGTH));
    }
    return '';
  }

  /** Whether `pos` is in text where a tag would count: not in a tag, a comment or a script. */
  isText(pos: number): boolean {
    const { tags } = this;
    const last = firstTagFrom(tags, pos + 1) - 1;
    if (last < 0) return true;
    // Code may stand in a tag or a script, so the markup before it decides.
    const row = tags.flags[last] & TagFlag.Server && tags.end[last] <= pos ? this.lastMarkupRows[last] : last;
    if (row === NONE) return true;
    const startsText =
      !(tags.flags[row] & (TagFlag.EndTag | TagFlag.EmptyElement | TagFlag.Foreign)) &&
      htmlTraits(tags.name[row]) & (Trait.RawText | Trait.EscapableText);
    return tags.end[row] <= pos && !startsText;
  }

  /** For each tag: the last one up to it that is no server tag. */
  private get lastMarkupRows(): Int32Array {
    const { count, flags } = this.tags;
    let last = NONE;
    const isMarkup = (row: number): boolean => !(flags[row] & TagFlag.Server) || (flags[row] & TagFlag.TextOnly) !== 0;
    return (this.markupRows ??= Int32Array.from({ length: count }, (_, row) => (isMarkup(row) ? (last = row) : last)));
  }

  /** Whether `pos` is in a normal start or end tag. */
  isInTag(pos: number): boolean {
    return (this.tags.flags[tagHolding(this.tags, pos)] & TagFlag.Normal) !== 0;
  }

  /** How many more start tags than end tags the text has of this name. */
  surplusOf(name: number): number {
    const { tags } = this;
    if (!this.surpluses) {
      this.surpluses = new Int32Array(this.tables.names.length);
      for (let row = 0; row < tags.count; row++) {
        if (!(tags.flags[row] & TagFlag.Slash)) this.surpluses[tags.name[row]] += this.isEndTag(row) ? -1 : 1;
      }
    }
    return this.surpluses[name];
  }

  /** `<name>` or `</name>`, for a message. */
  label(row: number): string {
    return this.isEndTag(row) ? this.endLabel(row) : this.startLabel(row);
  }

  /** As `label`, with the id or else the class that tells a start tag from others. */
  describe(row: number): string {
    const key = ['id', 'class'].find((name) => this.attributeOf(row, name).trim() !== '');
    return key ? `<${clip(this.nameOf(row))} ${key}="${clip(this.attributeOf(row, key).trim())}">` : this.label(row);
  }

  startLabel(row: number): string {
    return `<${clip(this.nameOf(row))}>`;
  }

  endLabel(row: number): string {
    return `</${clip(this.nameOf(row))}>`;
  }

  rowsWhere(test: (doc: ScannedDocument, row: number) => boolean): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.tags.count; row++) if (test(this, row)) rows.push(row);
    return rows;
  }

  forEachFault(visit: (fault: Fault, begin: number, end: number) => void): void {
    const { count, code, begin, end } = this.tables.faults;
    for (let i = 0; i < count; i++) visit(code[i], begin[i], end[i]);
  }
}

/** The jericho scanner knows nothing of svg and math, where `/>` closes any element. */
function withForeignFlags(parsed: Parsed<TagTables>): TagTable {
  const { tags } = parsed.tables;
  if (!FOREIGN_ROOTS.ids.some((name) => tags.name.subarray(0, tags.count).includes(name))) return tags;
  const { nodeOf, holders } = new Tree(parsed);
  const flags = tags.flags.slice(0, tags.count).map((own, row) => {
    if (!(nodeOf[row] ?? holders[row]).isForeign) return own;
    return own | TagFlag.Foreign | (own & TagFlag.Slash ? TagFlag.EmptyElement : 0);
  });
  return { ...tags, flags };
}

import { Trait } from '../dialects/dialect.ts';
import { FOREIGN_ROOTS } from '../dialects/elements.ts';
import type { Grammar } from '../dialects/grammar.ts';
import { HTML5 } from '../dialects/html5.ts';
import { bitsOf, knownNameId } from '../dialects/names.ts';
import type { Fault } from '../scan/faults.ts';
import { firstTagFrom, nameEnd, tagHolding } from '../scan/lookup.ts';
import { scanTags } from '../scan/parse.ts';
import type { Parsed } from '../scan/parsed.ts';
import { TagFlag, type TagTable, type TagTables } from '../scan/tables.ts';
import { LineIndex } from '../text/line-index.ts';
import type { Range } from '../text/range.ts';
import { Layout } from './layout.ts';
import { clip } from './wording.ts';

/** What today's HTML says about a name. Rules judge by this in both dialects, as legal HTML is never a problem. */
export const htmlTraits = (name: number): number => bitsOf(HTML5.traits, name);

export const isHtmlName = (name: string): boolean => (htmlTraits(knownNameId(name)) & Trait.Html) !== 0;

/** The text and tables that the rules read. */
export class Page implements Parsed<TagTables> {
  readonly text: string;
  readonly grammar: Grammar;
  readonly tables: TagTables;
  readonly tags: TagTable;
  readonly isHtml5: boolean;
  private knownLayout: Layout | null = null;
  private surpluses: Int32Array | null = null;

  constructor({ text, grammar, tables: { names, tags, attributes, faults } }: Parsed<TagTables>) {
    this.text = text;
    this.grammar = grammar;
    this.isHtml5 = grammar.dialect.name === 'html5';
    this.tags = this.isHtml5 ? tags : withForeignFlags(tags);
    this.tables = { names, tags: this.tags, attributes, faults };
  }

  /** The page as it reads with another text or grammar. */
  reread(text: string, grammar: Grammar = this.grammar): Page {
    return new Page({ text, grammar, tables: scanTags(text, grammar) });
  }

  get layout(): Layout {
    return (this.knownLayout ??= new Layout(this.text, new LineIndex(this.text)));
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
    return this.text.slice(begin, end);
  }

  isEndTag(row: number): boolean {
    return (this.tags.flags[row] & TagFlag.EndTag) !== 0;
  }

  /** Whether `pos` is in text where a tag would count: not in a tag, a comment or a script. */
  isText(pos: number): boolean {
    const { tags } = this;
    const row = firstTagFrom(tags, pos + 1) - 1;
    if (row < 0) return true;
    const startsText = !this.isEndTag(row) && htmlTraits(tags.name[row]) & (Trait.RawText | Trait.EscapableText);
    return tags.end[row] <= pos && !startsText;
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

  startLabel(row: number): string {
    return `<${clip(this.nameOf(row))}>`;
  }

  endLabel(row: number): string {
    return `</${clip(this.nameOf(row))}>`;
  }

  rowsWhere(test: (page: Page, row: number) => boolean): number[] {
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
function withForeignFlags(tags: TagTable): TagTable {
  const flags = tags.flags.slice(0, tags.count);
  let depth = 0;
  for (let row = 0; row < tags.count; row++) {
    const isRoot = FOREIGN_ROOTS.hasId(tags.name[row]);
    if (depth === 0 && !isRoot) continue;
    flags[row] |= flags[row] & TagFlag.Slash ? TagFlag.Foreign | TagFlag.EmptyElement : TagFlag.Foreign;
    if (isRoot && !(flags[row] & TagFlag.Slash)) depth = Math.max(0, depth + (flags[row] & TagFlag.EndTag ? -1 : 1));
  }
  return { ...tags, flags };
}

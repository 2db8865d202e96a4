import { TypeIndex, type Grammar } from '../dialects/grammar.ts';
import { tagHolding } from '../scan/lookup.ts';
import { OnDemandScanner } from '../scan/on-demand.ts';
import { pairElements } from '../scan/pairing.ts';
import { TableWriter } from '../scan/table-writer.ts';
import { NONE, TagFlag, type TagTables } from '../scan/tables.ts';
import { asciiLower, isNameChar, matchesAt, skipWhile } from '../text/chars.ts';
import { Finder } from '../text/finder.ts';
import { Element } from './element.ts';
import type { Query } from './query.ts';
import type { Source } from './source.ts';
import type { Tag } from './tag.ts';
import { FullViews, Views } from './views.ts';

/** Views that find tags by going from one `<` to the next. Their rows are in the order of discovery. */
abstract class TextSearchViews<T extends TagTables> extends Views<T> {
  next(from: number, limit: number, query: Query): number {
    const text = this.text.slice(0, limit);
    for (let pos = text.indexOf('<', from); pos >= 0; pos = text.indexOf('<', pos + 1)) {
      const row = this.matchAt(pos, query);
      if (row !== NONE) return row;
    }
    return NONE;
  }

  previous(from: number, query: Query): number {
    for (let pos = from + 1; pos > 0 && (pos = this.text.lastIndexOf('<', pos - 1)) >= 0;) {
      const row = this.matchAt(pos, query);
      if (row !== NONE) return row;
    }
    return NONE;
  }

  protected candidateAt(pos: number, _query: Query): number {
    return this.rowAt(pos);
  }

  private matchAt(pos: number, query: Query): number {
    if (query.opener !== undefined && !matchesAt(this.text, query.opener, pos)) return NONE;
    const row = this.candidateAt(pos, query);
    return row !== NONE && query.test(this, row) ? row : NONE;
  }
}

/** The views of a parse on demand. */
export class OnDemandViews extends TextSearchViews<TagTables> {
  constructor(
    source: Source,
    text: string,
    grammar: Grammar,
    readonly scanner: OnDemandScanner,
  ) {
    super(source, text, grammar, scanner.tables);
  }

  /** The tags that a caller has been given stay as they were found; all others are read anew. */
  switchText(parseText: string): void {
    this.scanner.switchText(parseText, Object.keys(this.tags).map(Number));
  }

  rowAt(pos: number): number {
    return this.scanner.rowAt(pos);
  }

  protected makeElement(row: number): Element {
    const window = this.scanner.windowForElementAt(this.tables.tags.begin[row], this.text);
    return new Element(this, row, window.tables, window.row);
  }
}

/** Serves a search for a name that no normal tag can have: with the tags of that name, and with text that looks like one. */
export class UnregisteredViews extends TextSearchViews<TableWriter> {
  private readonly rows = new Map<number, number>();
  private readonly closers: Finder;

  constructor(private readonly registered: FullViews | OnDemandViews) {
    super(registered.source, registered.text, registered.grammar, new TableWriter(0));
    this.closers = new Finder(this.text, '>');
  }

  rowAt(pos: number): number {
    return this.rows.get(pos) ?? NONE;
  }

  protected override candidateAt(pos: number, { opener }: Query): number {
    if (!this.rows.has(pos) && !this.add(pos, opener!)) return NONE;
    return this.rowAt(pos);
  }

  protected override makeTag(row: number): Tag {
    return this.registered.tagAt(this.tables.tags.begin[row]) ?? super.makeTag(row);
  }

  protected makeElement(row: number): Element {
    const { tags, names } = this.tables;
    const registeredRow = this.registered.rowAt(tags.begin[row]);
    if (registeredRow !== NONE) return this.registered.element(registeredRow);
    const alone = new TableWriter(0);
    alone.addTag(tags.begin[row], tags.end[row], alone.nameTable.idOf(names[tags.name[row]]), tags.type[row], 0);
    return new Element(this, row, pairElements(alone, this.grammar, tags.end[row]), 0);
  }

  private add(pos: number, opener: string): boolean {
    const { text, tables, registered } = this;
    const isEndTag = opener.startsWith('</');
    const tag = registered.tagAt(pos);
    const end = tag?.end ?? this.closers.next(pos + opener.length) + 1;
    const isEnclosed = (): boolean =>
      registered instanceof FullViews
        ? tagHolding(registered.tables.tags, pos) !== NONE
        : registered.scanner.isEnclosed(pos);
    if (!tag && (end === 0 || isEnclosed())) return false;
    const name =
      tag?.name ?? asciiLower(text.slice(pos + (isEndTag ? 2 : 1), skipWhile(text, pos + opener.length, isNameChar)));
    this.rows.set(pos, tables.tags.count);
    const type = isEndTag ? TypeIndex.UnregisteredEnd : TypeIndex.Unregistered;
    tables.addTag(pos, end, tables.nameTable.idOf(name), type, isEndTag ? TagFlag.EndTag : 0);
    return true;
  }
}

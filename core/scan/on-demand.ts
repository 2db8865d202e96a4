import { hasTrait, Trait } from '../dialects/dialect.ts';
import type { Grammar } from '../dialects/grammar.ts';
import { StartTagType } from '../dialects/tag-types.ts';
import { Char, matchesAt } from '../text/chars.ts';
import { countBelow } from '../text/range.ts';
import { tagBeginningAt } from './lookup.ts';
import { pairElements } from './pairing.ts';
import { TableWriter } from './table-writer.ts';
import { Ending, NONE, TagFlag, type Tables } from './tables.ts';
import { TagReader } from './tag-reader.ts';

/** How far ahead the first search for an element's end looks. Each further one looks four times as far. */
const FIRST_REACH = 256;

/**
 * Reads single tags wherever it is asked to, by the jericho dialect's rules, and remembers them.
 * Without the tags before a position it can only check that a candidate is in no comment or CDATA section.
 */
export class OnDemandScanner {
  /** The tags in the order in which they were read. */
  readonly tables = new TableWriter(0);
  private reader: TagReader;
  private rows = new Map<number, number>();
  /** The begins and ends, alternating, of the comments and CDATA sections that begin before `enclosuresTo`. */
  private enclosures: number[] = [];
  private enclosuresTo = 0;
  private lastWindow: { tables: Tables; reachesEnd: boolean } | null = null;
  private charactersPaired = 0;

  constructor(
    private text: string,
    private readonly grammar: Grammar,
  ) {
    this.reader = new TagReader(text, grammar, this.tables);
  }

  /** Goes on with a text in which more is ignored. Of the tags read so far, only the given rows are remembered. */
  switchText(text: string, keptRows: Iterable<number>): void {
    this.text = text;
    this.reader = new TagReader(text, this.grammar, this.tables);
    this.rows = new Map([...keptRows].map((row) => [this.tables.tags.begin[row], row]));
    this.enclosures = [];
    this.enclosuresTo = 0;
    this.lastWindow = null;
  }

  /** The row of the tag that begins at `pos`, or `NONE`. */
  rowAt(pos: number): number {
    let row = this.rows.get(pos);
    if (row !== undefined) return row;
    if (this.text.charCodeAt(pos) !== Char.LessThan) return NONE;
    const end = this.isEnclosed(pos)
      ? this.reader.readTyped(pos, true, 0)
      : this.reader.read(pos, this.reader.delimited.find('<', pos + 1));
    row = end < 0 ? NONE : this.tables.tags.count - 1;
    this.rows.set(pos, row);
    return row;
  }

  isEnclosed(pos: number): boolean {
    const { text, enclosures } = this;
    while (this.enclosuresTo < pos) {
      // The slice keeps the search from running on through the rest of the page.
      const offset = text.slice(this.enclosuresTo, pos + 1).indexOf('<!');
      const begin = this.enclosuresTo + offset;
      const end = offset < 0 ? NONE : this.enclosureEnd(begin);
      if (end >= 0) enclosures.push(begin, end - 1);
      this.enclosuresTo = offset < 0 ? pos : Math.max(end, begin + 1);
    }
    return countBelow(enclosures, pos) % 2 === 1;
  }

  /** The tags that begin in a range, paired as if nothing else were there. */
  window(begin: number, end: number, source: string): Tables {
    const { tags, attributes, names } = this.tables;
    const out = new TableWriter(end - begin);
    const text = source.slice(0, end);
    let occupiedTo = 0;
    for (let pos = text.indexOf('<', begin); pos >= 0; pos = text.indexOf('<', pos + 1)) {
      const row = this.rowAt(pos);
      if (row === NONE) continue;
      for (let a = tags.firstAttribute[row]; a < tags.firstAttribute[row + 1]; a++) {
        out.addAttribute(
          attributes.begin[a],
          attributes.nameEnd[a],
          attributes.valueBegin[a],
          attributes.valueEnd[a],
          attributes.quote[a],
        );
      }
      const flags = tags.flags[row] | (pos < occupiedTo ? TagFlag.Nested : 0);
      out.addTag(pos, tags.end[row], out.nameTable.idOf(names[tags.name[row]]), tags.type[row], flags);
      occupiedTo = Math.max(occupiedTo, tags.end[row]);
    }
    return pairElements(out, this.grammar, text.length);
  }

  /**
   * Pairs a window that starts with the start tag at `pos` and grows until more text cannot change that element.
   * An element's end depends only on what follows it, so the answer is that of pairing the whole text.
   */
  windowForElementAt(pos: number, source: string): { tables: Tables; row: number } {
    for (let reach = FIRST_REACH; ; reach *= 4) {
      if (this.lastWindow) {
        const { tables, reachesEnd } = this.lastWindow;
        const row = tagBeginningAt(tables.tags, pos);
        if (row !== NONE && (reachesEnd || this.isSettled(tables, row))) return { tables, row };
      }
      // Once the windows add up to the text, one window over all of it keeps the total linear.
      const isCheaper = this.charactersPaired + reach < source.length;
      const [begin, end] = isCheaper ? [pos, Math.min(pos + reach, source.length)] : [0, source.length];
      this.charactersPaired += end - begin;
      this.lastWindow = { tables: this.window(begin, end, source), reachesEnd: end === source.length };
    }
  }

  private isSettled({ tags, elements }: Tables, row: number): boolean {
    const { dialect } = this.grammar;
    const isOpen = (at: number): boolean =>
      elements.ending[at] === Ending.Missing || elements.ending[at] === Ending.EndOfText;
    if (isOpen(row)) return false;
    if (!hasTrait(dialect, tags.name[row], Trait.OptionalEnd)) return true;
    // A list or table inside may yet find its end tag, and then be jumped over.
    const { bit, jumpsOver } = dialect.optionalEnds;
    for (let inner = row + 1; inner < elements.partner[row]; inner++) {
      if (isOpen(inner) && (jumpsOver[tags.name[inner]] ?? 0) & bit[tags.name[row]]) return false;
    }
    return true;
  }

  /** The end of the comment or CDATA section at `pos`, unless a longer opener claims it. */
  private enclosureEnd(pos: number): number {
    if (!matchesAt(this.text, '<!--', pos) && !matchesAt(this.text, '<![cdata[', pos)) return NONE;
    const { delimited } = this.reader;
    for (const type of delimited.candidatesAt(pos)) {
      const from = delimited.openerEnd(type, pos);
      const end = from < 0 ? NONE : delimited.tagEnd(type, pos, from);
      if (end >= 0) return type === StartTagType.COMMENT || type === StartTagType.CDATA ? end : NONE;
    }
    return NONE;
  }
}

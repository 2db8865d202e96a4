import { Char, isAsciiSpace, isQuote } from '../text/chars.ts';
import type { DelimitedTags } from './delimited-tags.ts';
import { Fault } from './faults.ts';
import type { TableWriter } from './table-writer.ts';
import { NONE } from './tables.ts';

/** Reads what follows a tag's name, through the attribute states of the HTML standard's tokenizer. */
export class Html5AttributeReader {
  /** Whether the tag read last ends with a `/>` that is no part of a value. */
  selfClosing = false;

  constructor(
    private readonly text: string,
    private readonly delimited: DelimitedTags,
    private readonly out: TableWriter,
    private readonly slashEndsValue: boolean,
  ) {}

  /** Returns the tag's end, or `NONE` if the text ends first. */
  read(pos: number, nextLessThan: number): number {
    const { text, out } = this;
    const { length } = text;
    this.selfClosing = false;
    while (pos < length) {
      let code = text.charCodeAt(pos);
      if (code === Char.GreaterThan) return pos + 1;
      if (isAsciiSpace(code)) {
        pos++;
        continue;
      }
      if (code === Char.Slash) {
        this.selfClosing = text.charCodeAt(++pos) === Char.GreaterThan;
        if (!this.selfClosing) out.addFault(Fault.SolidusInTag, pos - 1, pos);
        continue;
      }
      const serverTagEnd = code === Char.LessThan ? this.delimited.serverTagEnd(pos) : NONE;
      if (serverTagEnd >= 0) {
        pos = serverTagEnd;
        continue;
      }

      const begin = pos;
      if (code === Char.Equals) out.addFault(Fault.EqualsBeforeAttributeName, pos, ++pos);
      const nameEnd = (pos = this.readName(pos));
      while (pos < length && isAsciiSpace((code = text.charCodeAt(pos)))) pos++;
      if (code !== Char.Equals || pos === length) {
        out.addAttribute(begin, nameEnd, NONE, NONE, 0);
        continue;
      }
      const equals = pos++;
      while (pos < length && isAsciiSpace((code = text.charCodeAt(pos)))) pos++;

      if (isQuote(code)) {
        const close = this.delimited.closingQuote(code, pos + 1, nextLessThan);
        out.addAttribute(begin, nameEnd, pos + 1, close < 0 ? length : close, code);
        if (close < 0) return NONE;
        pos = close + 1;
        if (pos < length && this.runsOn(pos)) out.addFault(Fault.MissingWhitespace, pos, pos + 1);
      } else if (code === Char.GreaterThan) {
        out.addFault(Fault.MissingAttributeValue, equals, equals + 1);
        out.addAttribute(begin, nameEnd, equals + 1, equals + 1, 0);
      } else {
        out.addAttribute(begin, nameEnd, pos, (pos = this.readUnquotedValue(pos)), 0);
      }
    }
    return NONE;
  }

  private readName(pos: number): number {
    const { text } = this;
    for (; pos < text.length; pos++) {
      const code = text.charCodeAt(pos);
      // Every character with a meaning here sorts at or before ">", so letters pass in one comparison.
      if (code > Char.GreaterThan) continue;
      if (code === Char.Equals || code === Char.GreaterThan || code === Char.Slash || isAsciiSpace(code)) break;
      if (isQuote(code) || code === Char.LessThan) pos = this.unexpected(Fault.CharacterInAttributeName, pos) - 1;
    }
    return pos;
  }

  private readUnquotedValue(pos: number): number {
    const { text } = this;
    for (; pos < text.length; pos++) {
      const code = text.charCodeAt(pos);
      if (code === Char.GreaterThan || isAsciiSpace(code)) break;
      if (code === Char.Slash && this.slashEndsValue && text.charCodeAt(pos + 1) === Char.GreaterThan) break;
      if (isQuote(code) || code === Char.LessThan || code === Char.Equals || code === Char.Backtick) {
        pos = this.unexpected(Fault.CharacterInUnquotedValue, pos) - 1;
      }
    }
    return pos;
  }

  /** Steps over the server tag at `pos`, or else over one faulty character. */
  private unexpected(fault: Fault, pos: number): number {
    const end = this.text.charCodeAt(pos) === Char.LessThan ? this.delimited.serverTagEnd(pos) : NONE;
    if (end >= 0) return end;
    this.out.addFault(fault, pos, pos + 1);
    return pos + 1;
  }

  /** Whether another attribute starts at `pos`, right after a closing quote. */
  private runsOn(pos: number): boolean {
    const code = this.text.charCodeAt(pos);
    if (code === Char.GreaterThan || code === Char.Slash || isAsciiSpace(code)) return false;
    return code !== Char.LessThan || this.delimited.serverTagEnd(pos) < 0;
  }
}

import { Char, isHtml4Space, isNameChar, isNameStart, isQuote } from '../text/chars.ts';
import type { DelimitedTags } from './delimited-tags.ts';
import { Fault } from './faults.ts';
import type { TableWriter } from './table-writer.ts';
import { NONE } from './tables.ts';

/** A tag survives this many errors in its attributes. */
const TOLERATED_ERRORS = 2;

interface Rejection {
  readonly errors: number;
  readonly fault: Fault;
  readonly end: number;
}

/** Reads attributes by the jericho dialect's rules, for a tag or for a bare stretch of text. */
export class JerichoAttributeReader {
  /** Why the last read failed, and where that became clear. */
  rejection: Fault = Fault.RejectedByEndOfText;
  rejectionEnd = 0;

  private closer = '>';
  private closerCode: number = Char.GreaterThan;
  private slashCloses = false;
  private limit = 0;
  private errors = 0;
  private lacksSpace = false;
  /** Attributes that a rejected tag went through. A tag that starts inside it and meets one of them fails alike. */
  private readonly doomed = new Map<number, Rejection>();

  constructor(
    private readonly text: string,
    private readonly delimited: DelimitedTags,
    private readonly out: TableWriter,
  ) {}

  /**
   * Reads from `pos` through the closer and returns the tag's end, or `NONE` if the tag is rejected.
   * An empty closer reads up to `limit`.
   */
  read(pos: number, closer: string, slashCloses: boolean, nextLessThan: number, limit: number): number {
    const faultCount = this.out.faults.count;
    this.closer = closer;
    this.closerCode = closer === '' ? NONE : closer.charCodeAt(0);
    this.slashCloses = slashCloses;
    this.limit = limit;
    const end = this.readAll(pos, nextLessThan);
    if (end < 0) {
      if (nextLessThan >= 0 && nextLessThan + 1 < this.rejectionEnd) this.rememberRejection(pos, nextLessThan);
      this.out.dropPendingAttributes();
      this.out.faults.count = faultCount;
    }
    return end;
  }

  /** The end of the closer that stands at `pos`, or `NONE`. */
  closerEnd(code: number, pos: number): number {
    const { text, closer } = this;
    if (code === this.closerCode && (closer.length === 1 || text.startsWith(closer, pos))) return pos + closer.length;
    return code === Char.Slash && this.slashCloses && text.charCodeAt(pos + 1) === Char.GreaterThan ? pos + 2 : NONE;
  }

  private readAll(pos: number, nextLessThan: number, visit?: (begin: number) => void): number {
    const { text, limit, out } = this;
    this.errors = 0;
    this.lacksSpace = false;
    for (;;) {
      let code = 0;
      while (pos < limit && isHtml4Space((code = text.charCodeAt(pos)))) pos++;
      if (pos >= limit) return this.closerCode === NONE ? limit : this.reject(Fault.RejectedByEndOfText, limit);
      const serverTagEnd = code === Char.LessThan ? this.delimited.serverTagEnd(pos) : NONE;
      if (serverTagEnd >= 0) {
        pos = serverTagEnd;
        continue;
      }
      const tagEnd = this.closerEnd(code, pos);
      if (tagEnd >= 0) return tagEnd;
      if (code === Char.Slash && text.charCodeAt(pos + 1) === Char.GreaterThan && this.closerCode !== NONE) {
        pos++;
        continue;
      }
      const doom = this.doomed.size > 0 && this.closer === '>' && !this.lacksSpace ? this.doomed.get(pos) : undefined;
      if (doom && this.errors >= doom.errors) return this.reject(doom.fault, doom.end);
      visit?.(pos);

      const begin = pos;
      // Nearly every name is well formed and ends at its "=".
      if (isNameStart(code)) while (++pos < limit && isNameChar((code = text.charCodeAt(pos))));
      const nameEnd = (pos = pos > begin && code === Char.Equals ? pos : this.readName(begin, pos));
      if (nameEnd < 0) return NONE;
      while (pos < limit && isHtml4Space((code = text.charCodeAt(pos)))) pos++;
      if (pos >= limit || code !== Char.Equals) {
        out.addAttribute(begin, nameEnd, NONE, NONE, 0);
        // The bare names after a missing space are likely the words of a value, and each one repeats that error.
        if (this.lacksSpace && this.runsOn(pos) && !this.countMinorError(pos)) return NONE;
        continue;
      }
      const equals = pos++;
      while (pos < limit && isHtml4Space((code = text.charCodeAt(pos)))) pos++;

      if (pos < limit && isQuote(code)) {
        let close = this.delimited.closingQuote(code, pos + 1, nextLessThan);
        if (close < 0 || close >= limit) {
          if (this.closerCode !== NONE) return this.reject(Fault.RejectedByEndOfText, limit);
          close = limit;
        }
        out.addAttribute(begin, nameEnd, pos + 1, close, close < limit ? code : 0);
        pos = close + 1;
        this.lacksSpace = this.runsOn(pos);
        if (this.lacksSpace && !this.minorError(Fault.MissingWhitespace, pos)) return NONE;
      } else {
        const valueEnd = this.readUnquotedValue(pos);
        if (valueEnd < 0) return NONE;
        if (valueEnd === pos && !this.minorError(Fault.MissingAttributeValue, equals)) return NONE;
        out.addAttribute(begin, nameEnd, pos, valueEnd, 0);
        this.lacksSpace = false;
        pos = valueEnd;
      }
    }
  }

  /** Reads on from `pos` in the name that starts at `begin`. */
  private readName(begin: number, pos: number): number {
    const { text, limit } = this;
    while (pos < limit) {
      const code = text.charCodeAt(pos);
      if (pos === begin ? isNameStart(code) : isNameChar(code)) {
        pos++;
      } else if (code === Char.LessThan) {
        const end = this.delimited.serverTagEnd(pos);
        if (end < 0) return this.reject(Fault.RejectedByLessThan, pos + 1);
        pos = end;
      } else if (pos > begin && (code === Char.Equals || isHtml4Space(code) || this.closerEnd(code, pos) >= 0)) {
        break;
      } else if (code === Char.Slash && text.charCodeAt(pos + 1) === Char.GreaterThan) {
        // A slash that closes nothing stays in the name, and is no error.
        pos++;
      } else {
        this.out.addFault(Fault.CharacterInAttributeName, pos, pos + 1);
        if (++this.errors > TOLERATED_ERRORS) return this.reject(Fault.RejectedByThirdError, pos + 1);
        pos++;
      }
    }
    return pos;
  }

  private readUnquotedValue(pos: number): number {
    const { text, limit } = this;
    while (pos < limit) {
      const code = text.charCodeAt(pos);
      if (isHtml4Space(code) || this.closerEnd(code, pos) >= 0) break;
      if (code === Char.LessThan) {
        const end = this.delimited.serverTagEnd(pos);
        if (end < 0) return this.reject(Fault.RejectedByLessThan, pos + 1);
        pos = end;
      } else pos++;
    }
    return Math.min(pos, limit);
  }

  /** Whether another attribute starts right at `pos`. */
  private runsOn(pos: number): boolean {
    if (pos >= this.limit) return false;
    const code = this.text.charCodeAt(pos);
    return !isHtml4Space(code) && code !== Char.LessThan && this.closerEnd(code, pos) < 0;
  }

  private minorError(fault: Fault, pos: number): boolean {
    this.out.addFault(fault, pos, pos + 1);
    return this.countMinorError(pos);
  }

  /** Counts something that is an error only after another one. Returns whether the tag survives. */
  private countMinorError(pos: number): boolean {
    if (this.errors === 0 || ++this.errors <= TOLERATED_ERRORS) return true;
    this.reject(Fault.RejectedByThirdError, pos + 1);
    return false;
  }

  private reject(fault: Fault, end: number): number {
    this.rejection = fault;
    this.rejectionEnd = end;
    return NONE;
  }

  /** Reads the rejected tag once more to note its path, so that tags which succeed pay nothing for this. */
  private rememberRejection(pos: number, nextLessThan: number): void {
    if (this.closer !== '>') return;
    const { rejection: fault, rejectionEnd: end } = this;
    this.readAll(pos, nextLessThan, (begin) => {
      if (begin <= nextLessThan || this.lacksSpace) return;
      this.doomed.set(begin, { errors: this.errors, fault, end });
    });
  }
}

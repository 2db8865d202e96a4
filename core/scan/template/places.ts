import { hasTrait, Trait } from '../../dialects/dialect.ts';
import { SCRIPTS } from '../../dialects/elements.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { knownNameId } from '../../dialects/names.ts';
import { Place } from '../../templates/language.ts';
import {
  asciiLower,
  Char,
  isAsciiLetter,
  isAsciiSpace,
  isNameChar,
  isQuote,
  matchesAt,
  skipWhile,
} from '../../text/chars.ts';

export interface PassedTag {
  readonly begin: number;
  readonly end: number;
  readonly name: string;
  readonly role: 'start' | 'end' | 'whole';
}

/**
 * Follows the markup between pieces of code just far enough to tell text from tags, values, scripts and comments.
 * The real scanner cannot be asked, as it runs only once the code is known; a test holds this to it. Like the engines,
 * it finds tags in an `iframe` or an `xmp`.
 */
export class PlaceTracker {
  place: Place = Place.Text;
  private pos = 0;
  private tagBegin = 0;
  private name = '';
  private quote = 0;
  private followsEquals = false;

  /** @param ownTags the names of components, which may differ from those of HTML by their case alone */
  constructor(
    private readonly text: string,
    private readonly ownTags?: RegExp,
  ) {}

  /** Steps over code. */
  skipTo(pos: number): void {
    this.pos = pos;
    this.followsEquals = false;
  }

  /** Reads on to `limit`, but stops after the first tag that ends on the way, and returns that. */
  advance(limit: number): PassedTag | null {
    const { text } = this;
    while (this.pos < limit) {
      if (this.place !== Place.Tag && !this.skipToStop(limit)) break;
      const pos = this.pos++;
      const code = text.charCodeAt(pos);
      if (this.place === Place.Value) this.place = Place.Tag;
      else if (this.place === Place.Tag) {
        if (code === Char.GreaterThan) return this.endTag();
        if (isQuote(code) && this.followsEquals) [this.place, this.quote] = [Place.Value, code];
        if (!isAsciiSpace(code)) this.followsEquals = code === Char.Equals;
      } else if (this.place === Place.Comment) {
        if (text.startsWith('--', pos - 2) || text.startsWith('--!', pos - 3)) this.place = Place.Text;
      } else this.readOpener(pos);
    }
    return null;
  }

  placeAt(pos: number): Place {
    while (this.advance(pos));
    return this.place;
  }

  /** Outside a tag only one character can change the place. Returns whether it comes before `limit`. */
  private skipToStop(limit: number): boolean {
    const stop =
      this.place === Place.Value ? String.fromCharCode(this.quote) : this.place === Place.Comment ? '>' : '<';
    const offset = this.text.slice(this.pos, limit).indexOf(stop);
    this.pos = offset < 0 ? limit : this.pos + offset;
    return offset >= 0;
  }

  private readOpener(pos: number): void {
    const { text } = this;
    const nameBegin = text.charCodeAt(pos + 1) === Char.Slash ? pos + 2 : pos + 1;
    const endsText = (): boolean =>
      matchesAt(text, `</${asciiLower(this.name)}`, pos) && !isNameChar(text.charCodeAt(nameBegin + this.name.length));
    if (this.place !== Place.Text && !endsText()) return;
    if (text.startsWith('!--', pos + 1)) this.place = Place.Comment;
    if (!isAsciiLetter(text.charCodeAt(nameBegin))) return;
    this.name = text.slice(nameBegin, skipWhile(text, nameBegin, isNameChar));
    this.tagBegin = pos;
    this.place = Place.Tag;
    this.followsEquals = false;
  }

  private endTag(): PassedTag {
    const { text, name, tagBegin: begin, pos: end } = this;
    const id = knownNameId(this.ownTags?.test(name) ? name : asciiLower(name));
    const isWhole = text.charCodeAt(end - 2) === Char.Slash || hasTrait(HTML5, id, Trait.Void);
    const role = text.charCodeAt(begin + 1) === Char.Slash ? 'end' : isWhole ? 'whole' : 'start';
    if (role !== 'start') this.place = Place.Text;
    else
      this.place = SCRIPTS.hasId(id)
        ? Place.Script
        : hasTrait(HTML5, id, Trait.EscapableText)
          ? Place.Textarea
          : Place.Text;
    return { begin, end, name, role };
  }
}

import type { DelimitedTags } from '../../scan/delimited-tags.ts';
import { NONE } from '../../scan/tables.ts';
import { Char, isAsciiSpace, isQuote, skipBackWhile } from '../../text/chars.ts';
import { fix, insert, repairedByFix, replace, type Misreading } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import { isTypographicQuote } from './typographic-quotes.ts';

const WINDOW = 100;
/** What follows a quote that really closes a value. */
const TAG_GOES_ON = /^(?:\s*(?:\/?>|[\w:@.-]+\s*=\s*["'][^>])|\s+[\w:@.-]+(?:=|\s*\/?>))/;
/** What comes before a quote that was meant to open the next value. */
const NEXT_ATTRIBUTE = /\s+[\w:@.-]+=$/;

export interface QuotedValue {
  readonly open: number;
  /** The quote at which the scanner ends it; negative if there is none. */
  readonly close: number;
  /** Whether its tag is one that people end with `/>`. */
  readonly maySelfClose: boolean;
}

export function unclosedQuote(
  doc: ScannedDocument,
  delimited: DelimitedTags,
  { open, close, maySelfClose }: QuotedValue,
): Misreading | null {
  const { text } = doc;
  if (close >= 0 && TAG_GOES_ON.test(text.slice(close + 1, close + WINDOW))) return null;
  const valueEnd = close < 0 ? text.length : close;
  const meantEnd = findMeantEnd(text, delimited, open + 1, valueEnd, maySelfClose);
  if (meantEnd === NONE) return null;

  const quote = text[open];
  const last = text.charCodeAt(meantEnd - 1);
  const value = text.slice(open + 1, meantEnd - 1);
  const hasWrongQuote =
    meantEnd > open + 1 && (isTypographicQuote(last) || (isQuote(last) && !value.includes(text[meantEnd - 1])));
  const swallowed = close < 0 ? 'the rest of the page' : 'everything up to the next quote';
  return repairedByFix(
    {
      code: 'unclosed-quote',
      begin: open,
      end: meantEnd,
      message: `This quote is not closed, so the value swallows ${swallowed}.`,
      related: close < 0 ? [] : [{ begin: close, end: close + 1, message: 'The value runs on to this quote.' }],
      fix: hasWrongQuote
        ? fix(`Close the value with ${quote}`, replace(meantEnd - 1, meantEnd, quote))
        : fix('Add the closing quote', insert(meantEnd, quote)),
    },
    // The html5 scanner finds its feet again only after the misread tag.
    doc.isHtml5 ? valueEnd : meantEnd,
  );
}

/** Before the `>` that was meant to end the tag, or before the next attribute. */
function findMeantEnd(text: string, delimited: DelimitedTags, from: number, to: number, maySelfClose: boolean): number {
  for (let pos = from; pos < to; pos++) {
    const code = text.charCodeAt(pos);
    if (code === Char.LessThan) {
      // Markup that starts before any ">" is meant as part of the value.
      pos = delimited.serverTagEnd(pos) - 1;
      if (pos < 0) return NONE;
    } else if (code === Char.GreaterThan) {
      // A slash that ends an address belongs to it; one after a file name or after words ends the tag.
      const isSlashed =
        maySelfClose &&
        text[pos - 1] === '/' &&
        /^$|[\s”']|\.\w{2,4}$/.test(text.slice(Math.max(from, pos - WINDOW), pos - 1));
      return skipBackWhile(text, isSlashed ? pos - 1 : pos, isAsciiSpace, from);
    }
  }
  const tail = Math.max(from, to - WINDOW);
  const offset = to < text.length ? text.slice(tail, to).search(NEXT_ATTRIBUTE) : -1;
  return offset < 0 ? NONE : tail + offset;
}

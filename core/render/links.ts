import { firstTagFrom } from '../scan/lookup.ts';
import type { Parsed } from '../scan/parsed.ts';

const SCHEME = /^(?!javascript:)[a-zA-Z][a-zA-Z\d+.-]*:(?=[^#])/;
const ILL_FORMED = /[\p{Z}\p{Cc}"<>\\^`{|}]|%(?![\da-f]{2})|#[^#]*#/iu;
const ORDINARY = /^https?:[\w/.?&=:;,+~-]+$/;

/** Most addresses are ordinary: well formed, and visible ASCII. That is much quicker to tell than all that could be wrong. */
export function isOrdinaryAddress(href: string): boolean {
  return ORDINARY.test(href);
}

/** Whether an address is worth writing out: absolute, well formed, and no script. */
export function isShownAddress(href: string): boolean {
  return SCHEME.test(href) && !ILL_FORMED.test(href);
}

/** Whether the link's source text is its address, but for a leading `http://` and a last slash. */
export function sourceRepeatsAddress(content: string, href: string): boolean {
  if (Math.abs(content.length - href.length) > 'http:///'.length) return false;
  const bare = (address: string): string => address.replace(/^http:\/\//, '').replace(/\/$/, '');
  return bare(content) === bare(href);
}

/** The text of a range without its tags, decoded and trimmed. */
export function textBetween({ text, grammar, tables: { tags } }: Parsed, begin: number, end: number): string {
  let content = '';
  for (let row = firstTagFrom(tags, begin); row < tags.count && tags.begin[row] < end; row++) {
    content += text.slice(begin, tags.begin[row]);
    begin = Math.max(begin, tags.end[row]);
  }
  return grammar.references.decode(content + text.slice(begin, end), false, true).trim();
}

/** Whether the text that a reader sees from `begin` to `end` is the address, but for its scheme and a last slash. */
export function textRepeatsAddress(parsed: Parsed, begin: number, end: number, href: string): boolean {
  // Markup and references only make text longer, so most links are too short to need a closer look.
  const shortest = href.length - href.indexOf(':') - ':///'.length;
  if (end - begin < shortest) return false;
  const content = textBetween(parsed, begin, end);
  if (content.length < shortest) return false;
  const bare = (address: string): string =>
    address.replace(/^(?:[a-z][a-z\d+.-]*:\/\/|mailto:|tel:)/i, '').replace(/\/$/, '');
  return bare(content) === bare(href);
}

/** Whether the text has angle brackets of its own around this range, as `Name &lt;address&gt;` in a quoted mail has. */
export function isInAngleBrackets(text: string, begin: number, end: number): boolean {
  return text.endsWith('&lt;', begin) && (text.startsWith('&gt;', end) || text.startsWith('>', end));
}

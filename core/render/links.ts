import { firstTagFrom } from '../scan/lookup.ts';
import type { Parsed } from '../scan/parsed.ts';

const SCHEME = /^[a-z][a-z\d+.-]*:(?=[^#])/i;
const ILL_FORMED = /[\p{Z}\p{Cc}"<>\\^`{|}]|%(?![\da-f]{2})|#[^#]*#/iu;

/** Whether an address is worth writing out: absolute, well formed, and no script. */
export function isShownAddress(href: string): boolean {
  return SCHEME.test(href) && !href.startsWith('javascript:') && !ILL_FORMED.test(href);
}

/** Whether the link's source text is its address, but for a leading `http://` and a last slash. */
export function sourceRepeatsAddress(content: string, href: string): boolean {
  const bare = (address: string): string => address.replace(/^http:\/\//, '').replace(/\/$/, '');
  return bare(content) === bare(href);
}

/** Whether the text that a reader sees from `begin` to `end` is the address, but for its scheme and a last slash. */
export function textRepeatsAddress(
  { text, grammar, tables: { tags } }: Parsed,
  begin: number,
  end: number,
  href: string,
): boolean {
  let content = '';
  for (let row = firstTagFrom(tags, begin); row < tags.count && tags.begin[row] < end; row++) {
    content += text.slice(begin, tags.begin[row]);
    begin = Math.max(begin, tags.end[row]);
  }
  content = grammar.references.decode(content + text.slice(begin, end), false, true).trim();
  const bare = (address: string): string =>
    address.replace(/^(?:[a-z][a-z\d+.-]*:\/\/|mailto:|tel:)/i, '').replace(/\/$/, '');
  return bare(content) === bare(href);
}

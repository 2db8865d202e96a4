import { knownNameId } from '../dialects/names.ts';
import { isNormalStartTag } from '../scan/lookup.ts';
import { attributeValue, type Parsed } from '../scan/parsed.ts';
import { MERGE_TAG, PLACEHOLDER_ADDRESS } from '../templates/any-engine.ts';
import type { LinkCause } from './omissions.ts';

const SCHEME = /^([a-z][a-z\d+.-]*):/i;
const SCRIPT_SCHEMES = ['javascript', 'vbscript'];
/** They mean something only inside the program that shows the HTML. */
const LOCAL_SCHEMES = ['data', 'blob', 'cid', 'about', 'x-apple-data-detectors'];

/** Changes what stands between the merge tags. Their own white space becomes single spaces. */
function mapLiterals(href: string, change: (literal: string) => string): string {
  return href
    .split(MERGE_TAG)
    .map((part, at) => (at % 2 === 0 ? change(part) : part.replace(/\s+/g, ' ')))
    .join('');
}

/** `URL` would escape the merge tags, so they wait outside. */
function resolve(href: string, base: string): string | null {
  const tags: string[] = [];
  const hide = (address: string): string =>
    address
      .split(MERGE_TAG)
      .map((part, at) => (at % 2 === 0 ? part : `merge-tag-${tags.push(part) - 1}-`))
      .join('');
  const [relative, absolute] = [hide(href), hide(base)];
  if (!URL.canParse(relative, absolute)) return base.search(MERGE_TAG) === 0 ? base + href : null;
  return new URL(relative, absolute).href.replace(/merge-tag-(\d+)-/g, (all, index) => tags[Number(index)] ?? all);
}

/** The address that a reader can follow, or why there is none. */
export function followedAddress(href: string, base: string | null): { address: string } | { cause: LinkCause } {
  // As a browser does: line ends and tabs go, and a space is escaped.
  const address = mapLiterals(href.trim(), (literal) => literal.replace(/[\t\n\r]/g, '').replaceAll(' ', '%20'));
  const scheme = SCHEME.exec(address)?.[1].toLowerCase();
  if (scheme) {
    if (SCRIPT_SCHEMES.includes(scheme)) return { cause: 'script' };
    const isEmpty = /^[/#]*$/.test(address.slice(scheme.length + 1));
    return isEmpty || LOCAL_SCHEMES.includes(scheme) ? { cause: 'no-address' } : { address };
  }
  const tagAt = address.search(MERGE_TAG);
  if (tagAt === 0 || PLACEHOLDER_ADDRESS.test(address)) return { address };
  if (address === '' || address === '#') return { cause: 'no-address' };
  if (address.startsWith('#') && tagAt < 0) return { cause: 'fragment' };
  const resolved = base === null ? null : resolve(address, base);
  if (resolved !== null) return { address: resolved };
  if (address.startsWith('//')) return { address: `https:${address}` };
  return tagAt > 0 || /^www\./i.test(address) ? { address } : { cause: 'relative' };
}

/** Enough digits to tell a number, whether it is written with its country code or with a leading 0. */
const TELLING_DIGITS = 8;

/** Whether a link's text already gives the mail address or telephone number that it leads to. */
export function textGivesContact(text: string, address: string): boolean {
  const [, scheme, contact] = /^(mailto|tel|sms|callto|fax):([^?;]+)/i.exec(address) ?? [];
  // A mailer may look for its tag with the scheme before it.
  if (!scheme || MERGE_TAG.test(address)) return false;
  const plain = contact.replaceAll('%20', '').replace(/%40/g, '@').replace(/%2b/gi, '+').toLowerCase();
  if (scheme.toLowerCase() === 'mailto') {
    return text
      .toLowerCase()
      .split(/[\s<>()[\],;:"]+/)
      .some((word) => word.replace(/[.!?]$/, '') === plain);
  }
  const digits = plain.replace(/\D/g, '').slice(-TELLING_DIGITS);
  return digits !== '' && text.replace(/\D/g, '').includes(digits);
}

/** A mail address needs no scheme, unless it brings a subject or a merge tag. */
export function withoutMailto(address: string): string {
  return /^mailto:[\w.+-]+@[\w.-]+$/i.test(address) ? address.slice('mailto:'.length) : address;
}

const BASE = knownNameId('base');

/** What the first `base` with an `href` says, resolved against the document's own address. */
export function baseOf(parsed: Parsed, documentURL: string | null): string | null {
  const { tags } = parsed.tables;
  for (let row = 0; row < tags.count; row++) {
    const href = tags.name[row] === BASE && isNormalStartTag(tags, row) ? attributeValue(parsed, row, 'href') : null;
    if (href === null) continue;
    const base = followedAddress(href, documentURL);
    return 'address' in base ? base.address : documentURL;
  }
  return documentURL;
}

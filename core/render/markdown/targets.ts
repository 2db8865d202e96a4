import { MERGE_TAG } from '../../templates/any-engine.ts';
import { followedAddress } from '../addresses.ts';
import type { LinkCause } from '../omissions.ts';
import { isReferenceAt } from './escapes.ts';

const PLAIN = /^[\w/.?=:;,+~%#@!$*'-]+$/;
const ORDINARY = /^https?:\/\/[\w.-]+(?:[/?#][\w/.?&=:;,+~%#@!-]*)?$/;
const AUTOLINK = /^[a-z][a-z\d+.-]{1,31}:[^\0- <>\x7f]*$/i;
/** A browser passes over controls and spaces before the scheme, and line ends and tabs in it. */
const SCRIPT = /^(?:javascript|vbscript):/i;

/** The address that is written for an `href` or a `src`, or why none is. A relative one is kept if there is no base. */
export function addressFor(
  written: string,
  base: string | null,
  isImage: boolean,
): { address: string } | { cause: LinkCause } {
  if (ORDINARY.test(written)) return { address: written };
  const href = written.replace(/^[\0- ]+|[\t\n\r]/g, '').trimEnd();
  if (SCRIPT.test(href) || (/^data:/i.test(href) && !(isImage && /^data:image\//i.test(href))))
    return { cause: 'script' };
  if (href === '') return { cause: 'no-address' };
  const result = base === null || href.startsWith('#') ? null : followedAddress(href, base);
  return result && 'address' in result ? result : { address: href };
}

function escaped(text: string, syntax: RegExp): string {
  return text.replace(syntax, (found, pos: number) =>
    found === '&' && !isReferenceAt(text, pos) ? found : `\\${found}`,
  );
}

function destinationOf(address: string): string {
  if (PLAIN.test(address)) return address;
  const hasTag = MERGE_TAG.test(address);
  const spaced = address.replace(hasTag ? /\p{Cc}/gu : /[\0- \x7f]/g, encodeURIComponent);
  if (spaced.includes(' ')) return `<${escaped(spaced, /[<>&\\]/g)}>`;
  const isBalanced = /^[^()]*(?:\([^()]*\)[^()]*)*$/.test(spaced);
  return escaped(spaced, isBalanced ? /^<|[&\\]/g : /^<|[&\\()]/g);
}

/** What stands between the parentheses of a link or an image. An address with a template's code in it stays as it is. */
export function targetOf(address: string, title: string | null, hasCode: boolean): string {
  const destination = hasCode ? address : destinationOf(address);
  const words = title?.replace(/[ \t\n\r\f]+/g, ' ');
  return words?.trim() ? `${destination || '<>'} "${escaped(words, /["&\\]/g)}"` : destination;
}

export const autolinkFor = (address: string): string | null => (AUTOLINK.test(address) ? address : null);

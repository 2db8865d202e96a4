import type { Range } from '../text/range.ts';

/* Signs that a tag is only named in a sentence. */

const CONTEXT = 12;

export function isAmongWords(text: string, { begin }: Range): boolean {
  return /[\p{L}\d:,(] ?$/u.test(text.slice(Math.max(0, begin - 2), begin));
}

/** "a <div> element", "the <b> tag" */
export function isNamedAsTag(text: string, { begin, end }: Range): boolean {
  const follows = /^\s+(?:elements?|tags?|blocks?)\b/i.test(text.slice(end, end + CONTEXT));
  return (
    follows ||
    (/\b(?:an?|the|each|your|of) $/i.test(text.slice(Math.max(0, begin - CONTEXT), begin)) &&
      /[\s.,]/.test(text.charAt(end)))
  );
}

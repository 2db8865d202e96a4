import { htmlElementAttributes } from 'html-element-attributes';
import { Trait } from '../../dialects/dialect.ts';
import { findAttribute, isNormalStartTag } from '../../scan/lookup.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { lowerCode } from '../../text/chars.ts';
import { fix, replace, type Report } from '../finding.ts';
import { htmlTraits, type ScannedDocument } from '../document.ts';
import { isTypoFor } from '../spelling.ts';

/** 0 for a name with anything but letters, such as `data-id` or `@click`. Most names are cleared by this alone. */
function hashOf(text: string, begin: number, end: number): number {
  let hash = 1;
  for (let pos = begin; pos < end; pos++) {
    const code = lowerCode(text.charCodeAt(pos));
    if (code < 0x61 || code > 0x7a) return 0;
    hash = (Math.imul(hash, 31) + code) & 0x3fffffff;
  }
  return hash;
}

/** A name that any element has is no typo. */
const STANDARD: ReadonlySet<number> = new Set(
  Object.values(htmlElementAttributes).flatMap((names) => names.map((name) => hashOf(name, 0, name.length))),
);

/** The attribute of an element of HTML that a name is a typo for. Names in camel case are a framework's. */
function meantBy(name: string, element: string): string | undefined {
  if (name !== name.toLowerCase() && name !== name.toUpperCase()) return undefined;
  const standard = [...(htmlElementAttributes[element] ?? []), ...htmlElementAttributes['*']];
  const fitting = standard.filter((candidate) => isTypoFor(name.toLowerCase(), candidate));
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** An attribute such as `herf`, which a browser ignores without a word. It counts only if the tag lacks the right one. */
export function misspeltAttribute(doc: ScannedDocument, report: Report): void {
  const { text, tags, tables, grammar } = doc;
  const { begin, nameEnd, valueBegin } = tables.attributes;
  const known = new Map<string, string | undefined>();
  if (grammar.language?.isXml) return;
  for (let row = 0; row < tags.count; row++) {
    if (!isNormalStartTag(tags, row) || tags.flags[row] & TagFlag.Foreign || !(htmlTraits(tags.name[row]) & Trait.Html))
      continue;
    for (let at = tags.firstAttribute[row]; at < tags.firstAttribute[row + 1]; at++) {
      // A word without a value is more often what a stray quote has left of a sentence.
      const hash = valueBegin[at] === NONE ? 0 : hashOf(text, begin[at], nameEnd[at]);
      if (hash === 0 || STANDARD.has(hash)) continue;
      const range = { begin: begin[at], end: nameEnd[at] };
      const [name, element] = [text.slice(range.begin, range.end), doc.nameOf(row)];
      const key = `${element} ${name}`;
      if (!known.has(key)) known.set(key, meantBy(name, element));
      const meant = known.get(key);
      if (!meant || doc.touchesCode(range) || findAttribute(text, tables, row, meant) !== NONE) continue;
      report({
        code: 'misspelt-attribute',
        ...range,
        message: `${doc.label(row)} has no attribute "${name}", so a browser ignores it. It looks like a typo for "${meant}".`,
        fix: fix(`Write ${meant}`, replace(range.begin, range.end, meant)),
        certainty: 'likely',
      });
    }
  }
}

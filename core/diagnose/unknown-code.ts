import { attributeEnd, tagHolding } from '../scan/lookup.ts';
import { NONE } from '../scan/tables.ts';
import { findUntaggedScripts, isTemplateOfOtherText } from '../scan/template/other-text.ts';
import { CODE_FOR_VALUE, INSIDE_CODE, PLACEHOLDER, STATEMENT_OPENER } from '../templates/any-engine.ts';
import { merged, touchesAny, type Range } from '../text/range.ts';
import type { Finding } from './finding.ts';
import type { ScannedDocument } from './document.ts';

/* A document may hold code that its language does not describe. What may be such code is neither judged nor changed. */

const LOOK_BACK = 200;
const MAX_ATTRIBUTES = 64;
const AUTOLINK = /^<(?:[a-z]+:\/\/|[\w.+-]+@)/i;

/** Whether some text is more than white space and placeholders. */
export const isContent = (text: string): boolean => text.replace(PLACEHOLDER, '').trim() !== '';

/** Returns a function that gives a finding without the fixes that may change code, or `null` if it may be about code. */
export function sparingCode(doc: ScannedDocument): (finding: Finding) => Finding | null {
  const { template } = doc.tables;
  const verbatim = template?.verbatim ?? [];
  const unjudged = merged([
    // With blocks of its own in it, the tags of a raw part cannot be paired.
    ...verbatim.filter(({ begin, end }) => STATEMENT_OPENER.test(doc.written.slice(begin, end))),
    ...(template ? findUntaggedScripts(doc.written, template, doc.printedTags) : []),
  ]);
  const isOtherText = isTemplateOfOtherText(doc);
  const isMarkdown = doc.grammar.language?.markdownSign?.test(doc.written) === true;
  const isInUnknownTag = (pos: number): boolean => {
    const row = tagHolding(doc.tags, pos);
    return row !== NONE && pos > doc.tags.begin[row] && hasCodeForValue(doc, row);
  };
  const mayBeCode = (edit: Range): boolean =>
    doc.touchesCode(edit) ||
    touchesAny(verbatim, edit) ||
    isInUnknownTag(edit.begin) ||
    isInUnknownCode(doc, edit.begin);

  function withHarmlessFix(finding: Finding): Finding {
    const { fix, alternatives } = finding;
    const changesCode = fix?.edits.some((edit) => mayBeCode(edit) || doc.holdsCode(edit.text));
    return { ...finding, fix: changesCode ? null : fix, alternatives: alternatives?.map(withHarmlessFix) };
  }
  return (finding) => {
    const { begin } = finding;
    if (isMarkdown && AUTOLINK.test(doc.written.slice(begin, begin + LOOK_BACK))) return null;
    const isAboutCode = isOtherText || isInUnknownTag(begin) || touchesAny(unjudged, { begin, end: begin + 1 });
    return isAboutCode ? null : withHarmlessFix(finding);
  };
}

/** As in `b={ c }` and `b=${c}`, where the spaces and quotes that follow belong to the code. */
function hasCodeForValue({ text, tables: { tags, attributes } }: ScannedDocument, row: number): boolean {
  const from = tags.firstAttribute[row];
  for (let at = from; at < Math.min(tags.firstAttribute[row + 1], from + MAX_ATTRIBUTES); at++) {
    const end = attributes.quote[at] === 0 ? attributeEnd(attributes, at) : attributes.nameEnd[at];
    const head = text.slice(attributes.begin[at], Math.min(end, attributes.begin[at] + LOOK_BACK));
    if (CODE_FOR_VALUE.test(head)) return true;
  }
  return false;
}

/** Only the text since the last tag is looked at, as the braces of a script say nothing of what follows it. */
function isInUnknownCode(doc: ScannedDocument, pos: number): boolean {
  if (!/[<&]/.test(doc.text.slice(Math.max(0, pos - 10), pos + 1)) || tagHolding(doc.tags, pos) !== NONE) return false;
  const textBegin = doc.tags.end[doc.firstTagFrom(pos) - 1] ?? 0;
  return INSIDE_CODE.test(doc.text.slice(Math.max(textBegin, pos - LOOK_BACK), pos));
}

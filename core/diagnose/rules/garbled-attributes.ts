import { Fault } from '../../scan/faults.ts';
import { NONE } from '../../scan/tables.ts';
import { isQuote } from '../../text/chars.ts';
import { applyEdits, countBelow } from '../../text/range.ts';
import { searchBetween } from '../../text/search.ts';
import type { DiagnosticCode, Fix } from '../diagnostic.ts';
import { fix, insert, remove, replace, type Finding } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import type { TagFault } from '../tag-faults.ts';

const WELL_FORMED = /^<[^\s/>]+(?:\s+[^\s"'<>/=]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>=`]+))?)*\s*\/?>$/;
/** Fixes are found by trial, which only a tag of ordinary size is worth. */
const MAX_TRIED_LENGTH = 4000;
const MAX_INNER_QUOTES = 8;

const CODES: Partial<Record<Fault, DiagnosticCode>> = {
  [Fault.MissingWhitespace]: 'missing-whitespace-between-attributes',
  [Fault.EqualsBeforeAttributeName]: 'unexpected-equals-sign-before-attribute-name',
  [Fault.CharacterInUnquotedValue]: 'unexpected-character-in-unquoted-attribute-value',
};

/** After a misplaced quote or `=` the rest of a tag is misread, so the whole tag gets one finding. */
export function garbledAttributes(doc: ScannedDocument, row: number, { fault, pos }: TagFault): Finding {
  const { text } = doc;
  const tag = doc.rangeOf(row);
  const endsValue = fault === Fault.MissingWhitespace && !isQuote(text.charCodeAt(pos));
  const begin = endsValue ? pos - 1 : pos;

  const mends = ({ edits }: Fix): boolean => {
    const shifted = edits.map((edit) => replace(edit.begin - tag.begin, edit.end - tag.begin, edit.text));
    return WELL_FORMED.test(applyEdits(text.slice(tag.begin, tag.end), shifted));
  };
  const isTried = tag.end - tag.begin <= MAX_TRIED_LENGTH;
  const unopened = isTried ? unopenedValue(doc, row, pos) : null;
  if (unopened && mends(unopened.fix)) return unopened;
  const candidates = isTried ? candidateFixes(text, begin, tag.begin, tag.end) : [];
  return {
    code:
      (text[pos] === '=' ? CODES[Fault.EqualsBeforeAttributeName] : CODES[fault]) ??
      'unexpected-character-in-attribute-name',
    begin,
    end: begin + 1,
    message: endsValue
      ? 'This quote ends the value, so the text after it is read as more attributes.'
      : `This ${text[pos]} is out of place, so it becomes part of an attribute that was not meant.`,
    fix: candidates.find(mends) ?? null,
  };
}

/** The last value up to `pos` has no quotes, and the first quote after it may have been meant to close it. */
function unopenedValue(
  { text, tags, tables: { attributes } }: ScannedDocument,
  row: number,
  pos: number,
): (Finding & { fix: Fix }) | null {
  let at = countBelow(attributes.begin, pos, tags.firstAttribute[row + 1], tags.firstAttribute[row]) - 1;
  while (at >= tags.firstAttribute[row] && attributes.valueBegin[at] === NONE) at--;
  if (at < tags.firstAttribute[row] || attributes.quote[at] !== 0) return null;
  const begin = attributes.valueBegin[at];
  const close = searchBetween(text, /["']/, begin, tags.end[row]);
  if (close === tags.end[row]) return null;
  return {
    code: 'unexpected-character-in-unquoted-attribute-value',
    begin,
    end: close + 1,
    message: 'This value has no opening quote, so it ends at the first space and the rest is read as more attributes.',
    fix: fix('Add the opening quote', insert(begin, text[close])),
  };
}

/** The likeliest first. */
function candidateFixes(text: string, pos: number, tagBegin: number, tagEnd: number): Fix[] {
  const character = text[pos];
  const removal = fix(`Remove the ${character}`, remove(pos, pos + 1));
  if (!isQuote(text.charCodeAt(pos))) return [removal];

  // A space, colon or hyphen before the quote stands where the = was meant.
  const isTypo = /^\w[ :-]$/.test(text.slice(pos - 2, pos));
  const fixes = [fix('Add the missing =', replace(isTypo ? pos - 1 : pos, pos, '='))];
  const equals = tagBegin + text.slice(tagBegin, pos).lastIndexOf('=');
  if (equals > tagBegin) fixes.push(fix('Add the opening quote', insert(equals + 1, character)));
  fixes.push(removal);

  const reference = character === '"' ? '&quot;' : '&#39;';
  const escapes = [];
  for (let at = pos; at < tagEnd && escapes.length < MAX_INNER_QUOTES; at++) {
    if (text[at] !== character) continue;
    escapes.push(replace(at, at + 1, reference));
    fixes.push(fix(`Write the inner quotes as ${reference}`, ...escapes));
  }
  return fixes;
}

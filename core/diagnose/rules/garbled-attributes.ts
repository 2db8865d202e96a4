import { Fault } from '../../scan/faults.ts';
import { isQuote } from '../../text/chars.ts';
import { applyEdits } from '../../text/range.ts';
import type { DiagnosticCode, Fix } from '../diagnostic.ts';
import { fix, insert, remove, replace, type Finding } from '../finding.ts';
import type { Page } from '../page.ts';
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
export function garbledAttributes(page: Page, row: number, { fault, pos }: TagFault): Finding {
  const { text } = page;
  const tag = page.rangeOf(row);
  const endsValue = fault === Fault.MissingWhitespace && !isQuote(text.charCodeAt(pos));
  const begin = endsValue ? pos - 1 : pos;

  const mends = ({ edits }: Fix): boolean => {
    const shifted = edits.map((edit) => replace(edit.begin - tag.begin, edit.end - tag.begin, edit.text));
    return WELL_FORMED.test(applyEdits(text.slice(tag.begin, tag.end), shifted));
  };
  const candidates = tag.end - tag.begin > MAX_TRIED_LENGTH ? [] : candidateFixes(text, begin, tag.begin, tag.end);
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

/** The likeliest first. */
function candidateFixes(text: string, pos: number, tagBegin: number, tagEnd: number): Fix[] {
  const character = text[pos];
  const removal = fix(`Remove the ${character}`, remove(pos, pos + 1));
  if (!isQuote(text.charCodeAt(pos))) return [removal];

  const fixes = [fix('Add the missing =', insert(pos, '='))];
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

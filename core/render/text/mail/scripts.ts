import { Role } from '../../../dialects/rendering.ts';
import type { Parsed } from '../../../scan/parsed.ts';
import { textBetween } from '../../links.ts';
import type { TextBuilder } from '../text-builder.ts';
import type { Box } from '../../styling/box.ts';

/** More source than this is small print, not an exponent or a note's number. */
const MAX_SOURCE_LENGTH = 500;
const MAX_TEXT_LENGTH = 24;
const ORDINAL_ENDING = /^(?:st|nd|rd|th|e|er|re|ère|ème|nde?|[oaºª])$/i;
const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/u;

/** Marks a superscript as `2^10` or `e^(x+1)`, and a subscript with `_`, where running on would change the meaning. */
export function markScript(parsed: Parsed, row: number, box: Box, builder: TextBuilder): (() => void) | null {
  const { text, tables } = parsed;
  const tagEnd = tables.tags.end[row];
  if (box.end - tagEnd > MAX_SOURCE_LENGTH) return null;
  const content = textBetween(parsed, tagEnd, box.end);
  // A sign such as ® or †, and a number in brackets, are distinct as they are.
  if (content.length > MAX_TEXT_LENGTH || !LETTER_OR_DIGIT.test(content) || /^[[(].*[\])]$/.test(content)) return null;
  const isSuperscript = (box.role & Role.Superscript) !== 0;
  const before = builder.lastCharacter;
  if (
    isSuperscript ? /\d/.test(before) && ORDINAL_ENDING.test(content) : /\p{L}/u.test(before) && /^\d+$/.test(content)
  ) {
    return null;
  }
  const standsAlone = /^[-−+]?[\p{L}\p{N}.,]+$/u.test(content) && !LETTER_OR_DIGIT.test(text.charAt(box.end));
  const opening = (isSuperscript ? '^' : '_') + (standsAlone ? '' : '(');
  builder.prefix(opening, box.begin, tagEnd);
  return () => builder.suffix(standsAlone ? '' : ')', box.begin, tagEnd, opening);
}

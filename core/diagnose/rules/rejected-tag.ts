import { Fault } from '../../scan/faults.ts';
import { NONE } from '../../scan/tables.ts';
import { asciiLower, isNameChar, skipWhile } from '../../text/chars.ts';
import type { Range } from '../../text/range.ts';
import { blank, escapeLessThan, fix, remove, type Misreading } from '../finding.ts';
import { isHtmlName, type ScannedDocument } from '../document.ts';
import { clip } from '../wording.ts';
import { isConditional } from './comment-syntax.ts';

export interface Rejection extends Range {
  readonly fault: Fault;
}

function reason(text: string, { fault, begin, end }: Rejection): string {
  const last = text[end - 1];
  switch (fault) {
    case Fault.RejectedByLessThan:
      return 'it has a < outside quotes';
    case Fault.RejectedByThirdError:
      return `its attributes have more than two errors, the third at the ${last} in ${clip(text, Math.max(begin, end - 12), end).trim()}`;
    case Fault.RejectedName:
      return `its name is followed by ${last}`;
    case Fault.RejectedEndTag:
      return end === begin + 2 ? 'no name follows the </' : 'an end tag may hold nothing but a name';
    case Fault.RejectedUnknownType:
      return 'no type of tag that is turned on starts like this';
    default:
      return 'the text ends before it is closed';
  }
}

/** Text that the jericho dialect refuses as a tag. `tagEnd` is where a browser would end it, or `NONE`. */
export function rejectedTag(
  { text, written }: ScannedDocument,
  rejection: Rejection,
  tagEnd: number,
): Misreading | null {
  const { fault, begin } = rejection;
  if (isConditional(text, begin)) return null;
  const end = tagEnd === NONE ? rejection.end : tagEnd;
  const message = `${clip(written, begin, end)} is read as text and not as a tag, because ${reason(text, rejection)}.`;
  const finding = { code: 'rejected-tag', begin, end, message } as const;
  const asText = { begin, end: begin + 1, repair: [blank(begin, begin + 1)] };
  if (tagEnd === NONE) return { ...asText, finding };

  const nameEnd = skipWhile(text, begin + 2, isNameChar);
  if (fault === Fault.RejectedName && !isHtmlName(asciiLower(text.slice(begin + 1, nameEnd)))) {
    return { ...asText, finding: { ...finding, fix: escapeLessThan(begin) } };
  }
  // Without its attributes it is a tag again, and its partner is not left over.
  const isEndTag = fault === Fault.RejectedEndTag;
  const innerEnd = !isEndTag && text[end - 2] === '/' && end - 2 >= nameEnd ? end - 2 : end - 1;
  const removal = isEndTag ? fix('Remove what follows the name', remove(nameEnd, innerEnd)) : null;
  return { begin, end, finding: { ...finding, fix: removal }, repair: [blank(nameEnd, innerEnd)] };
}

import { knownNameId } from '../../dialects/names.ts';
import { asciiLower, matchesAt } from '../../text/chars.ts';
import { blank, escapeLessThan, fix, insert, repairedByFix, replace, type Misreading } from '../finding.ts';
import { isHtmlName, type ScannedDocument } from '../document.ts';
import { clip } from '../wording.ts';

const MAX_NAME_LENGTH = 12;
const MAX_LOOK_AHEAD = 500;

export interface OpenTag {
  readonly begin: number;
  readonly nameEnd: number;
  /** The end of the last thing that is surely part of the tag, rather than of the text after it. */
  readonly sureEnd: number;
}

/** `x<y` is more likely a comparison than a tag. */
function isMeantAsTag(text: string, { begin, nameEnd, sureEnd }: OpenTag): boolean {
  const name = asciiLower(text.slice(begin + 1, nameEnd));
  return name.startsWith('/') || isHtmlName(name) || /^\w+[-:]\w/.test(name) || sureEnd > nameEnd + 1;
}

/** In `<h4More</h4>` the text has run into the name. The real name is one whose tags do not add up. */
function withoutRunOnText(doc: ScannedDocument, tag: OpenTag, next: number): OpenTag {
  const isEndTag = doc.text[tag.begin + 1] === '/';
  const from = tag.begin + (isEndTag ? 2 : 1);
  const name = asciiLower(doc.text.slice(from, Math.min(tag.nameEnd, from + MAX_NAME_LENGTH)));
  const stop = isEndTag ? doc.text.slice(from, tag.nameEnd).search(/(?<=\w)(?:[.:](?!\w)|[^\w.:-])/) : -1;
  if (stop > 0) return { begin: tag.begin, nameEnd: from + stop, sureEnd: from + stop };
  for (let length = isHtmlName(name) ? 0 : name.length - 1; length > 0; length--) {
    const prefix = name.slice(0, length);
    if (!isHtmlName(prefix) || name[length] === '-') continue;
    const isClosedNext = !isEndTag && matchesAt(doc.text, `</${prefix}>`, next);
    if (isClosedNext || doc.surplusOf(knownNameId(prefix)) * (isEndTag ? 1 : -1) > 0)
      return { begin: tag.begin, nameEnd: from + length, sureEnd: from + length };
  }
  return tag;
}

/** What stands right at the end of a tag may have been typed for its `>`: a `<`, or an end tag that an editor completed. */
function wrongCloser(doc: ScannedDocument, { begin, nameEnd, sureEnd }: OpenTag): Misreading | null {
  const name = asciiLower(doc.text.slice(begin + 1, nameEnd));
  const isLone = !/^[a-z/!?%]/i.test(doc.text.slice(sureEnd + 1, sureEnd + 2));
  const endTag = `</${name}>`;
  const isSurplus = matchesAt(doc.text, endTag, sureEnd) && isEndedAgain(doc, name, sureEnd + endTag.length);
  if (!isLone && !isSurplus) return null;
  const end = sureEnd + (isLone ? 1 : endTag.length);
  const typed = doc.written.slice(sureEnd, end);
  const outcome = doc.isHtml5 ? 'a browser reads on to the next >' : 'it is rejected and read as text';
  const message = `${clip(doc.written, begin, nameEnd)} ends with ${typed} instead of >, so ${outcome}.`;
  const mended = fix(`Change the ${typed} to >`, replace(sureEnd, end, '>'));
  return repairedByFix({ code: 'unclosed-tag', begin, end, message, fix: mended }, end);
}

/** Whether the next tag of a name, not far off, is an end tag that no element around it can be waiting for. */
function isEndedAgain(doc: ScannedDocument, name: string, pos: number): boolean {
  const { tags } = doc;
  const first = doc.firstTagFrom(pos);
  const id = knownNameId(name);
  const offset = tags.name.subarray(first, Math.min(tags.count, first + MAX_LOOK_AHEAD)).indexOf(id);
  // In html5 the garbled tag is counted and the end tag in it is not. In the jericho dialect it is the other way round.
  return offset >= 0 && doc.isEndTag(first + offset) && doc.surplusOf(id) + (doc.isHtml5 ? 0 : 2) <= 0;
}

/** A tag that is still open at the `<` at `next`. */
export function unclosedTag(doc: ScannedDocument, written: OpenTag, next: number): Misreading {
  const { text, isHtml5 } = doc;
  const tag = withoutRunOnText(doc, written, next);
  const { begin, nameEnd, sureEnd } = tag;
  const opening = clip(doc.written, begin, nameEnd);
  const wrong = sureEnd === next && isMeantAsTag(text, tag) ? wrongCloser(doc, tag) : null;
  if (wrong) return wrong;
  const outcome = isHtml5 ? 'so it swallows the markup after it' : 'so it is rejected at the next < and read as text';
  const isTag = isMeantAsTag(text, tag);
  return repairedByFix(
    {
      code: 'unclosed-tag',
      begin,
      end: sureEnd,
      message: isTag
        ? `${opening} has no closing >, ${outcome}.`
        : `${opening} starts a tag that has no >, ${outcome}.`,
      related: [{ begin: next, end: next + 1, message: 'The tag is still open here.' }],
      fix: isTag ? fix('Add the >', insert(sureEnd, '>')) : escapeLessThan(begin),
    },
    next,
  );
}

export function eofInTag({ text, written, isHtml5 }: ScannedDocument, tag: OpenTag): Misreading {
  const { begin, nameEnd, sureEnd } = tag;
  const end = text.length;
  const outcome = isHtml5 ? 'so a browser drops it' : 'so it is rejected and read as text';
  const message = `The text ends inside the tag ${clip(written, begin, nameEnd)}, ${outcome}.`;
  const finding = { code: 'eof-in-tag', begin, end, message } as const;
  if (!isMeantAsTag(text, tag)) return repairedByFix({ ...finding, fix: escapeLessThan(begin) }, end);
  const isComplete = text.slice(sureEnd).trim() === '' && !text.slice(begin, sureEnd).trimEnd().endsWith('=');
  if (text[begin + 1] === '/' && isComplete) {
    return repairedByFix({ ...finding, fix: fix('Add the >', insert(sureEnd, '>')) }, end);
  }
  return { begin, end, finding, repair: [blank(begin, end)] };
}

import { knownNameId } from '../../dialects/names.ts';
import { asciiLower, matchesAt } from '../../text/chars.ts';
import type { Fix } from '../diagnostic.ts';
import {
  blank,
  escapeLessThan,
  fix,
  insert,
  repairedByFix,
  replace,
  type Finding,
  type Misreading,
} from '../finding.ts';
import { isHtmlName, type ScannedDocument } from '../document.ts';
import { clip } from '../wording.ts';

const MAX_NAME_LENGTH = 12;
const MAX_TAG_START = 64;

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

/** Whether a `<` starts markup, and is not one that was typed for a `>` before some text. */
function startsMarkup(text: string, pos: number): boolean {
  const [opener, name, after] =
    /^<(?:[/!?%]|([a-z][\w:.-]*)(\s|\/?>|))/i.exec(text.slice(pos, pos + MAX_TAG_START)) ?? [];
  return (
    !!opener &&
    (!name || after.endsWith('>') || (after !== '' && (isHtmlName(asciiLower(name)) || /[:-]\w/.test(name))))
  );
}

/** A tag that is still open at the `<` at `next`. */
export function unclosedTag(doc: ScannedDocument, written: OpenTag, next: number): Misreading {
  const { text, isHtml5 } = doc;
  const tag = withoutRunOnText(doc, written, next);
  const { begin, nameEnd, sureEnd } = tag;
  const opening = clip(doc.written, begin, nameEnd);
  const outcome = isHtml5 ? 'so it swallows the markup after it' : 'so it is rejected at the next < and read as text';
  const isTag = isMeantAsTag(text, tag);
  const lacking = {
    code: 'unclosed-tag',
    begin,
    end: sureEnd,
    message: `${opening} ${isTag ? 'has no closing >' : 'starts a tag that has no >'}, ${outcome}.`,
    related: [{ begin: next, end: next + 1, message: 'The tag is still open here.' }],
    fix: isTag ? fix('Add the >', insert(sureEnd, '>')) : escapeLessThan(begin),
  } as const;
  function typedForBracket(end: number): Finding & { fix: Fix } {
    const typed = doc.written.slice(next, end);
    const message = `${opening} ends with ${typed} instead of >, ${outcome}.`;
    return { code: 'unclosed-tag', begin, end, message, fix: fix(`Change the ${typed} to >`, replace(next, end, '>')) };
  }
  if (!isTag || !/^ ?\/?$/.test(text.slice(sureEnd, next))) return repairedByFix(lacking, next);
  if (!startsMarkup(text, next)) return repairedByFix(typedForBracket(next + 1), next + 1);

  // An editor may have completed the end tag in the place of the >. Then the element has another further on.
  const name = asciiLower(text.slice(begin + 1, nameEnd));
  if (!matchesAt(text, `</${name}>`, next)) return repairedByFix(lacking, next);
  const completed = typedForBracket(next + name.length + 3);
  // In html5 the garbled tag is counted and the end tag in it is not. In the jericho dialect it is the other way round.
  const isSurplus = doc.surplusOf(knownNameId(name)) + (isHtml5 ? 0 : 2) <= 0;
  const [first, second] = isSurplus ? [completed, lacking] : [lacking, completed];
  const alternatives = [{ ...second, certainty: 'guess' as const }];
  return repairedByFix({ ...first, certainty: 'likely', alternatives }, isSurplus ? completed.end : next);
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

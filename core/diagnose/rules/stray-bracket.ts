import { Trait } from '../../dialects/dialect.ts';
import { knownNameId } from '../../dialects/names.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { asciiLower } from '../../text/chars.ts';
import {
  fix,
  insert,
  remove,
  repairedByFix,
  type Finding,
  type Misreading,
  type ReportMisreading,
} from '../finding.ts';
import type { Fix } from '../diagnostic.ts';
import { htmlTraits, isHtmlName, type ScannedDocument } from '../document.ts';
import { clip } from '../wording.ts';

const MAX_TAG_LENGTH = 300;
/** A page that has a `>` right after a tag more often than this means it, as an arrow or to mark a quotation. */
const MAX_DOUBLED = 2;

const ATTRIBUTES = String.raw`(?:\s+[\w:-]+(?:="[^"]*"|='[^']*')?)*\s+[\w:-]+=(?:"[^"]*"|'[^']*')\s*\/?`;
const END_TAG = /\/([a-z][a-z\d]*)$/i;
const START_TAG = new RegExp(String.raw`(?<![\w-])([a-z][a-z\d]*)(${ATTRIBUTES})?$`, 'i');
const REST_OF_TAG = new RegExp(`^${ATTRIBUTES}$`);

/** A `>` in the text is legal, but may end a tag that has lost its `<`, or be one too many. */
export function strayBracket(doc: ScannedDocument, report: ReportMisreading): void {
  const { text, tags } = doc;
  const doubled: Misreading[] = [];
  let next = NONE;
  let from = 0;
  let last = NONE;
  for (let row = 0; row <= tags.count; row++) {
    if (row < tags.count && tags.flags[row] & (TagFlag.Server | TagFlag.Nested) && doc.tables.template) continue;
    const to = row < tags.count ? tags.begin[row] : text.length;
    if (from < to && next < from) next = text.indexOf('>', from) >>> 0;
    if (from < to && next < to && next - from < 20 * MAX_TAG_LENGTH && doc.isText(next)) {
      const before = text.slice(Math.max(from, next - MAX_TAG_LENGTH), next);
      const lost = /&(?:lt|#60|#x3c)|</i.test(before) ? null : lostOpener(doc, before, next);
      const surplus =
        lost || last === NONE || !(tags.flags[last] & TagFlag.Normal) ? null : doubledCloser(doc, last, next);
      if (lost) report(repairedByFix(lost, next + 1));
      if (surplus) doubled.push(repairedByFix(surplus, next + 1));
    }
    if (row < tags.count && tags.end[row] > from) [from, last] = [tags.end[row], row];
  }
  if (doubled.length <= MAX_DOUBLED) doubled.forEach(report);
}

function lostOpener(doc: ScannedDocument, before: string, closer: number): (Finding & { fix: Fix }) | null {
  const endTag = END_TAG.exec(before);
  const match = endTag ?? START_TAG.exec(before);
  const name = asciiLower(match?.[1] ?? '');
  if (!match || !isHtmlName(name)) return null;
  const id = knownNameId(name);
  const isWanted = endTag
    ? doc.surplusOf(id) > 0 && !(htmlTraits(id) & Trait.Void)
    : match[2] !== undefined || doc.surplusOf(id) < 0;
  if (!isWanted) return null;
  const begin = closer - match[0].length;
  const message = `${clip(doc.written, begin, closer + 1)} has lost its <, so it is shown as text and is no tag.`;
  return { code: 'tag-read-as-text', begin, end: closer + 1, message, fix: fix('Add the <', insert(begin, '<')) };
}

function doubledCloser(doc: ScannedDocument, row: number, closer: number): (Finding & { fix: Fix }) | null {
  const { text, tags } = doc;
  const tagEnd = tags.end[row];
  if (closer - tagEnd > MAX_TAG_LENGTH || doc.touchesCode({ begin: tagEnd, end: tagEnd + 1 })) return null;
  const between = text.slice(tagEnd, closer);
  if (!doc.isEndTag(row) && REST_OF_TAG.test(` ${between}`)) {
    const message = `This > ends the ${doc.label(row)} too early, so its last attributes are shown as text.`;
    const begin = text[tagEnd - 2] === '/' ? tagEnd - 2 : tagEnd - 1;
    const edit = { begin, end: tagEnd, text: /^\s/.test(between) ? '' : ' ' };
    return { code: 'tag-read-as-text', begin, end: closer + 1, message, fix: fix('Remove the >', edit) };
  }
  // One that is all of an element's content, or one of several, is an arrow.
  const isArrow =
    /^\s*>/.test(text.slice(closer + 1, closer + 3)) ||
    (!doc.isEndTag(row) && /^(?: |<\/|&nbsp)/.test(text.slice(closer + 1, closer + 6)));
  if (!/^(?:"| ?\/)?$/.test(between) || (between === '' && isArrow)) return null;
  return {
    code: 'doubled-bracket',
    begin: tagEnd,
    end: closer + 1,
    message: `Most likely, this ${between}> is one too many. The ${doc.label(row)} has already ended, so it is shown as text.`,
    certainty: 'likely',
    fix: fix(`Remove the ${between}>`, remove(tagEnd, closer + 1)),
  };
}

import { Trait } from '../../dialects/dialect.ts';
import { KNOWN_NAMES, knownNameId } from '../../dialects/names.ts';
import { DelimitedTags } from '../../scan/delimited-tags.ts';
import { Fault, isRejection } from '../../scan/faults.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { asciiLower, Char, isAsciiSpace, isQuote, skipWhile } from '../../text/chars.ts';
import type { ReportMisreading, Misreading } from '../finding.ts';
import { htmlTraits, type ScannedDocument } from '../document.ts';
import { faultsByTag } from '../tag-faults.ts';
import { rejectedTag, type Rejection } from './rejected-tag.ts';
import { runOnName } from './run-on-name.ts';
import { isTypographicQuote, typographicQuotes } from './typographic-quotes.ts';
import { unclosedQuote } from './unclosed-quote.ts';
import { eofInTag, unclosedTag } from './unclosed-tag.ts';

const endsName = (code: number): boolean =>
  isAsciiSpace(code) || code === Char.GreaterThan || code === Char.LessThan || code === Char.Slash;
const inName = (code: number): boolean => !endsName(code) && code !== Char.Equals;
const inUnquotedValue = (code: number): boolean => !endsName(code) || code === Char.Slash;
const BOOLEAN =
  /^(?:async|autofocus|checked|controls|defer|disabled|hidden|multiple|open|readonly|required|selected)$/i;

/** Reads again each tag that the scanner found fault with, to see whether it lost its way there, and why. */
export function brokenTags(doc: ScannedDocument, report: ReportMisreading): void {
  const delimited = new DelimitedTags(doc.text, doc.grammar);
  let readTo = 0;
  for (const [begin, rejection] of [...findSuspects(doc)].sort(([a], [b]) => a - b)) {
    if (begin < readTo) continue;
    const runOn = runOnName(doc, begin);
    if (runOn) {
      report(runOn);
      continue;
    }
    const isTag = /^<\/?[\p{L}_:]/u.test(doc.text.slice(begin, begin + 3));
    let isExplained = false;
    const explain = (misreading: Misreading): void => {
      // Nothing that another rule says about this tag can be trusted either.
      report(isExplained ? misreading : { ...misreading, begin });
      isExplained = true;
    };
    readTo = isTag ? walk(doc, delimited, begin, explain) : begin + 1;
    const rejected = rejection && !isExplained ? rejectedTag(doc, rejection, isTag ? readTo : NONE) : null;
    if (rejected) report(rejected);
  }
}

/** Whether a tag has a name or a value that the scanner accepts and no author means. */
function isOdd({ text, tables: { names, tags, attributes } }: ScannedDocument, row: number): boolean {
  if (!(tags.flags[row] & TagFlag.Normal)) return false;
  const { quote, valueBegin } = attributes;
  for (let at = tags.firstAttribute[row]; at < tags.firstAttribute[row + 1]; at++) {
    if (quote[at] === 0 && valueBegin[at] !== NONE && isTypographicQuote(text.charCodeAt(valueBegin[at]))) return true;
  }
  return tags.name[row] >= KNOWN_NAMES.length && /[<=@]/.test(names[tags.name[row]]);
}

/** By where they begin. */
function findSuspects(doc: ScannedDocument): Map<number, Rejection | null> {
  const { tags } = doc;
  const suspects = new Map<number, Rejection | null>();
  for (const row of faultsByTag(doc).keys()) suspects.set(tags.begin[row], null);
  for (const row of doc.rowsWhere(isOdd)) suspects.set(tags.begin[row], null);
  doc.forEachFault((fault, begin, end) => {
    if (fault === Fault.EofInTag) suspects.set(begin, null);
    else if (isRejection(fault) && !doc.isHtml5) suspects.set(begin, { fault, begin, end });
  });
  return suspects;
}

/** Goes through a tag up to its end or the first thing that misleads the scanner, and returns how far it got. */
function walk(doc: ScannedDocument, delimited: DelimitedTags, begin: number, report: ReportMisreading): number {
  const { text } = doc;
  const stopAt = (misreading: Misreading): number => {
    report(misreading);
    return misreading.end;
  };
  const nameEnd = skipWhile(text, begin + 2, (code) => !endsName(code));
  const traits = htmlTraits(knownNameId(asciiLower(text.slice(begin + 1, nameEnd))));
  const maySelfClose = (traits & (Trait.Html | Trait.Void)) !== Trait.Html;
  /** The end of what is surely part of the tag. */
  let sureEnd = nameEnd;
  /** After a character reference all is text, however it looks. */
  let isInText = false;
  for (let pos = nameEnd; pos < text.length;) {
    const code = text.charCodeAt(pos);
    if (code === Char.GreaterThan) return pos + 1;
    if (code === Char.LessThan) {
      const serverEnd = delimited.serverTagEnd(pos);
      if (serverEnd >= 0) pos = sureEnd = serverEnd;
      else if (/[%?]/.test(text.charAt(pos + 1))) pos++;
      else return stopAt(unclosedTag(doc, { begin, nameEnd, sureEnd }, pos));
    } else if (endsName(code)) {
      if (code === Char.Slash && pos <= sureEnd + 1 && /^ ?\/[\s<]/.test(text.slice(sureEnd, sureEnd + 3)))
        sureEnd = pos + 1;
      pos++;
    } else if (code !== Char.Equals) {
      const end = skipWhile(text, pos, inName);
      isInText ||= code === Char.Ampersand;
      if (pos <= sureEnd + 1 && BOOLEAN.test(text.slice(pos, end))) sureEnd = end;
      pos = end;
    } else {
      pos = skipWhile(text, pos + 1, isAsciiSpace);
      const first = text.charCodeAt(pos);
      if (isQuote(first)) {
        const close = delimited.closingQuote(first, pos + 1, pos);
        const misreading = unclosedQuote(doc, delimited, { open: pos, close, maySelfClose });
        if (misreading) return stopAt(misreading);
        pos = close < 0 ? text.length : close + 1;
        if (close < 0) break;
      } else {
        const misreading = isTypographicQuote(first) ? typographicQuotes(doc, pos) : null;
        pos = misreading ? stopAt(misreading) : skipWhile(text, pos, inUnquotedValue);
      }
      if (!isInText) sureEnd = pos;
    }
  }
  return stopAt(eofInTag(doc, { begin, nameEnd, sureEnd }));
}

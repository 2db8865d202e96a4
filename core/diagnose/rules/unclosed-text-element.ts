import { Trait } from '../../dialects/dialect.ts';
import { Fault } from '../../scan/faults.ts';
import { hasAttribute, textOnlyEnd } from '../../scan/parsed.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { codeFrom } from '../../scan/template/template.ts';
import { asciiLower, matchesAt } from '../../text/chars.ts';
import { firstPassing } from '../../text/range.ts';
import { MARKUP, searchBetween } from '../../text/search.ts';
import {
  blank,
  escapeLessThan,
  fix,
  insert,
  repairedByFix,
  replace,
  type ReportMisreading,
  type Misreading,
} from '../finding.ts';
import { htmlTraits, type ScannedDocument } from '../document.ts';
import { isAmongWords, isNamedAsTag } from '../prose.ts';
import { isOneSlipApart } from '../spelling.ts';
import { takesNextEndTag } from './swallowed-start-tag.ts';
import { solidusFinding } from './trailing-solidus.ts';
import { unclosedTag } from './unclosed-tag.ts';

/** In code: a tag that starts a line or follows a statement, or there a comment that ends on its line. */
const MARKUP_AFTER_CODE =
  /<(?:(?<=[\r\n][ \t]{0,200}<)\/?[a-z]|(?<=[;}][ \t]{0,200}<)\/?[a-z][\w-]{0,40}(?:>| [\w-]{1,40}=)|(?<=[\r\n;}][ \t]{0,200}<)!--[^\r\n<]{0,200}-->)/i;
const MAX_END_TAG_LENGTH = 200;

function isTextElement({ tables: { tags } }: ScannedDocument, row: number): boolean {
  return (
    !(tags.flags[row] & TagFlag.EndTag) && (htmlTraits(tags.name[row]) & (Trait.RawText | Trait.EscapableText)) !== 0
  );
}

/** A script, style, title or the like holds only text, so without its end tag it swallows the markup after it. */
export function unclosedTextElement(doc: ScannedDocument, report: ReportMisreading): void {
  const { text, tags } = doc;
  const neverClosed = new Set<string>();
  let readTo = 0;
  for (const row of doc.rowsWhere(isTextElement)) {
    if (tags.begin[row] < readTo) continue;
    if (tags.flags[row] & (TagFlag.Foreign | TagFlag.Nested | TagFlag.EmptyElement)) continue;
    const name = doc.nameOf(row);
    const from = tags.end[row];
    const isScanned = !(tags.flags[row] & TagFlag.TextOnly);
    let to = isScanned ? NONE : textOnlyEnd(doc, row);
    if (isScanned) to = neverClosed.has(name) ? text.length : findEndTag(text, name, from);
    if (to === text.length) neverClosed.add(name);

    const misreading = name === 'plaintext' ? null : check(doc, row, to);
    if (misreading) report(misreading);
    else if (isScanned && isMisread(name, text.slice(from, to))) {
      // The jericho dialect finds tags in such text, but they are no mistakes.
      report({ begin: from, end: to, finding: null, repair: [blank(from, to)] });
    }
    readTo = misreading && to === text.length ? misreading.end : to;
  }
}

function isMisread(name: string, content: string): boolean {
  if (name !== 'style') return /<[^%?]/.test(content);
  // The old habit of a comment around the rules does no harm, and is not worth another parse.
  return /<[^%?]|&/.test(content.includes('-->') ? content.replace('<!--', '') : content);
}

function findEndTag(text: string, name: string, from: number): number {
  for (let pos = text.indexOf('</', from); pos >= 0; pos = text.indexOf('</', pos + 2)) {
    if (matchesAt(text, name, pos + 2)) return pos;
  }
  return text.length;
}

function check(doc: ScannedDocument, row: number, to: number): Misreading | null {
  const { text, tags } = doc;
  const startTag = doc.rangeOf(row);
  const isEndless = to === text.length;
  if (tags.flags[row] & TagFlag.Slash) {
    const swallows = isEndless || searchBetween(text, MARKUP, startTag.end, to) < to;
    return swallows ? repairedByFix(solidusFinding(doc, row, false), startTag.end) : null;
  }
  if (!isEndless && !takesNextEndTag(doc, row, to)) return null;

  const name = doc.nameOf(row);
  const printed = printedEndOf(doc, row, to);
  if (printed) return printed;
  const trapped = isEndless && name === 'script' ? trappedByComment(doc, row) : null;
  if (trapped) return trapped;
  const holdsCode = name === 'style' || (name === 'script' && !hasAttribute(doc, row, 'src'));
  const limit = searchBetween(text, holdsCode ? MARKUP_AFTER_CODE : MARKUP, startTag.end, to);
  // Without its > an end tag is only more text.
  const stop = Math.min(to, limit + MAX_END_TAG_LENGTH);
  const cut = searchBetween(text, new RegExp(`</${name}<`, 'i'), startTag.end, stop);
  const nameEnd = cut + name.length + 2;
  const slip =
    cut < stop
      ? unclosedTag(doc, { begin: cut, nameEnd, sureEnd: nameEnd }, nameEnd)
      : misspeltEndTag(doc, row, limit, to);
  // It reaches as far as the search went, or each later element would search the same text again.
  if (slip) return { ...slip, end: Math.max(slip.end, limit) };
  const endTag = doc.endLabel(row);
  const extent = isEndless ? 'the rest of the page' : `everything up to the end of the next ${doc.label(row)}`;
  const unclosed = {
    code: name === 'script' ? 'unclosed-script' : 'missing-end-tag',
    ...startTag,
    message: `This ${doc.describe(row)} has no ${endTag}, so a browser takes ${extent} for its text.`,
    fix: fix(`Add ${endTag}`, doc.layout.closing(startTag, limit, `</${doc.writtenNameOf(row)}>`)),
  } as const;
  if (limit === text.length && doc.grammar.language?.writesMarkup) {
    const message = `This ${doc.describe(row)} has no ${endTag} in this file. That is a mistake unless another file writes the ${endTag}.`;
    return repairedByFix({ ...unclosed, severity: 'warning', certainty: 'likely', message }, limit);
  }
  if (!isAmongWords(text, startTag) || !isNamedAsTag(text, startTag)) return repairedByFix(unclosed, limit);
  const message = `Most likely, this ${doc.label(row)} is meant as text. A browser reads it as a tag, and takes ${extent} for its text.`;
  const alternatives = [{ ...unclosed, certainty: 'guess' as const }];
  return repairedByFix(
    {
      code: 'text-read-as-tag',
      ...startTag,
      message,
      certainty: 'likely',
      alternatives,
      fix: escapeLessThan(startTag.begin),
    },
    limit,
  );
}

/** `</scirpt>`, or `<title>` without its slash, up to the first markup at `limit`. */
function misspeltEndTag(doc: ScannedDocument, row: number, limit: number, to: number): Misreading | null {
  const name = doc.nameOf(row);
  const from = doc.tags.end[row];
  const content = doc.text.slice(from, Math.min(to, limit + MAX_END_TAG_LENGTH));
  for (const { 0: tag, 1: slash, 2: written, index } of content.matchAll(/<([/\\]?)([a-z]+)\/?>(?=\s*(?:<|$))/gi)) {
    const lower = asciiLower(written);
    if (from + index > limit || !(slash === '/' ? isOneSlipApart(lower, name) : lower === name)) continue;
    const [begin, end] = [from + index, from + index + tag.length];
    if (end === from + content.length && end < doc.text.length) continue;
    const meant = doc.endLabel(row);
    return repairedByFix(
      {
        code: 'misspelt-tag',
        begin,
        end,
        message: `${tag} was meant as ${meant}. A browser keeps the ${doc.label(row)} open, and takes what follows for its text.`,
        related: [{ ...doc.rangeOf(row), message: `It goes with this ${doc.label(row)}.` }],
        fix: fix(`Change it to ${meant}`, replace(begin + 1, end - 1, `/${doc.writtenNameOf(row)}`)),
      },
      end,
    );
  }
  return null;
}

/** Code that prints the end tag ends the element, and there is nothing to report. */
function printedEndOf(doc: ScannedDocument, row: number, to: number): Misreading | null {
  const { begin, end } = doc.rangeOf(row);
  const printed = doc.printedTags.get(doc.nameOf(row)) ?? [];
  const next = printed[firstPassing(printed, (tag) => tag.begin >= end)];
  const code = next?.isEnd && next.begin < to ? codeFrom(doc.tables.template!, next.begin) : undefined;
  return code ? { begin, end: code.end, finding: null, repair: [insert(code.begin, doc.endLabel(row))] } : null;
}

/** After `<!--` and `<script` in a script, a browser passes over the next `</script>`. */
function trappedByComment(doc: ScannedDocument, row: number): Misreading | null {
  const { text } = doc;
  const { count, code, begin: begins } = doc.tables.faults;
  if (count === 0 || code[count - 1] !== Fault.EofInScriptComment) return null;
  const begin = begins[count - 1];
  if (begin < doc.tags.end[row] || findEndTag(text, 'script', begin) === text.length) return null;
  const end = begin + '<!--'.length;
  const message =
    'After this <!-- and a <script, a browser passes over </script>, so the script never ends. Write the < of <script as \\x3C.';
  const finding = { code: 'eof-in-script-html-comment-like-text', begin, end, message } as const;
  return { begin, end, finding, repair: [blank(begin, findEndTag(text, 'script', begin))] };
}

import { Trait } from '../../dialects/dialect.ts';
import { Fault } from '../../scan/faults.ts';
import { attributeValue, hasAttribute, textOnlyEnd } from '../../scan/parsed.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { matchesAt } from '../../text/chars.ts';
import { blank, fix, repairedByFix, type Derail, type Derailment } from '../finding.ts';
import { htmlTraits, type Page } from '../page.ts';
import { MARKUP, searchBetween } from '../search.ts';
import { solidusFinding } from './trailing-solidus.ts';

const MARKUP_ON_NEW_LINE = /(?<=[\r\n][ \t]{0,200})<\/?[a-z]|(?<=[;}][ \t]{0,200})<\/?[a-z][\w-]*(?:>| [\w-]+=)/i;
/** Signs that a script only writes or mentions a script tag. */
const QUOTED_MARKUP = /`|<\\\/|\\x3c|<\/?\w{0,6}["']\s?\+|\\\r?\n/i;

/** A script, style, title or the like holds only text, so without its end tag it swallows the markup after it. */
export function unclosedTextElement(page: Page, derail: Derail): void {
  const { text, tags } = page;
  const neverClosed = new Set<string>();
  let readTo = 0;
  for (let row = 0; row < tags.count; row++) {
    if (!(htmlTraits(tags.name[row]) & (Trait.RawText | Trait.EscapableText)) || tags.begin[row] < readTo) continue;
    if (tags.flags[row] & (TagFlag.EndTag | TagFlag.Foreign | TagFlag.Nested | TagFlag.EmptyElement)) continue;
    const name = page.nameOf(row);
    const from = tags.end[row];
    const isScanned = !(tags.flags[row] & TagFlag.TextOnly);
    let to = isScanned ? NONE : textOnlyEnd(page, row);
    if (isScanned) to = neverClosed.has(name) ? text.length : findEndTag(text, name, from);
    if (to === text.length) neverClosed.add(name);

    const derailment = name === 'plaintext' ? null : check(page, row, to);
    if (derailment) derail(derailment);
    else if (isScanned && (name === 'style' ? /<[^%?]|&/ : /<[^%?]/).test(text.slice(from, to))) {
      // The jericho dialect finds tags in such text, but they are no mistakes.
      derail({ begin: from, end: to, finding: null, repair: [blank(from, to)] });
    }
    readTo = derailment && to === text.length ? derailment.end : to;
  }
}

function findEndTag(text: string, name: string, from: number): number {
  for (let pos = text.indexOf('</', from); pos >= 0; pos = text.indexOf('</', pos + 2)) {
    if (matchesAt(text, name, pos + 2)) return pos;
  }
  return text.length;
}

function check(page: Page, row: number, to: number): Derailment | null {
  const { text, tags } = page;
  const startTag = page.rangeOf(row);
  const isEndless = to === text.length;
  if (tags.flags[row] & TagFlag.Slash) {
    const swallows = isEndless || searchBetween(text, MARKUP, startTag.end, to) < to;
    return swallows ? repairedByFix(solidusFinding(page, row, false), startTag.end) : null;
  }
  if (!isEndless && !takesNextEndTag(page, row, to)) return null;

  const name = page.nameOf(row);
  const trapped = isEndless && name === 'script' ? trappedByComment(page, row) : null;
  if (trapped) return trapped;
  const holdsCode = name === 'style' || (name === 'script' && !hasAttribute(page, row, 'src'));
  const limit = searchBetween(text, holdsCode ? MARKUP_ON_NEW_LINE : MARKUP, startTag.end, to);
  const endTag = page.endLabel(row);
  const extent = isEndless ? 'the rest of the page' : `everything up to the end of the next ${page.label(row)}`;
  return repairedByFix(
    {
      code: name === 'script' ? 'unclosed-script' : 'missing-end-tag',
      ...startTag,
      message: `This ${page.label(row)} has no ${endTag}, so a browser takes ${extent} for its text.`,
      fix: fix(`Add ${endTag}`, page.layout.closing(startTag, limit, `</${page.writtenNameOf(row)}>`)),
    },
    limit,
  );
}

/** Whether the content holds a start tag of the same name that is laid out as markup, to which the end tag belongs. */
function takesNextEndTag(page: Page, row: number, to: number): boolean {
  const { text } = page;
  const name = page.nameOf(row);
  const from = page.tags.end[row];
  let inner = NONE;
  for (let pos = text.indexOf('<', from); pos >= 0 && pos < to; pos = text.indexOf('<', pos + 1)) {
    if (matchesAt(text, name, pos + 1) && /[\s>]/.test(text[pos + 1 + name.length])) inner = pos;
  }
  if (inner === NONE || name === 'textarea' || name === 'xmp') return false;
  const before = text.slice(from, inner);
  if (!/(?:^|[\r\n>;}])[ \t]*$/.test(before.slice(-200))) return false;
  if (name !== 'script') return before.lastIndexOf('/*') <= before.lastIndexOf('*/');
  if (hasAttribute(page, row, 'src')) return true;
  if (!/^$|script|module|json/i.test(attributeValue(page, row, 'type') ?? '')) return false;
  const startTagEnd = searchBetween(text, />/, inner, to);
  const line = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
  const isInString = /["']<|\/\//.test(line) && !/^\s*</.test(line);
  const isInComment =
    before.lastIndexOf('/*') > before.lastIndexOf('*/') || before.lastIndexOf('<!--') > before.lastIndexOf('-->');
  return (
    !isInString && !isInComment && !before.includes('`') && !QUOTED_MARKUP.test(text.slice(inner, startTagEnd + 40))
  );
}

/** After `<!--` and `<script` in a script, a browser passes over the next `</script>`. */
function trappedByComment(page: Page, row: number): Derailment | null {
  const { text } = page;
  const { count, code, begin: begins } = page.tables.faults;
  if (count === 0 || code[count - 1] !== Fault.EofInScriptComment) return null;
  const begin = begins[count - 1];
  if (begin < page.tags.end[row] || findEndTag(text, 'script', begin) === text.length) return null;
  const end = begin + '<!--'.length;
  const message = 'After this <!-- and a <script, a browser passes over </script>, so the script never ends.';
  const finding = { code: 'eof-in-script-html-comment-like-text', begin, end, message } as const;
  return { begin, end, finding, repair: [blank(begin, findEndTag(text, 'script', begin))] };
}

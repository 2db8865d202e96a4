import { knownNameId } from '../../dialects/names.ts';
import { Role } from '../../dialects/rendering.ts';
import { attributeValue, type Parsed } from '../../scan/parsed.ts';
import { NONE } from '../../scan/tables.ts';
import type { TreeNode } from '../../tree/node.ts';
import { textBetween } from '../links.ts';

/* How mail programs quote, where that is not simply a blockquote. Outlook on the web puts x_ before ids and classes. */

const [DIV, SPAN] = ['div', 'span'].map(knownNameId);

/** Outlook for Mac, and Zimbra. */
const QUOTING_ID = /^(?:x_)*(?:OLK_SRC_BODY_SECTION|mail-editor-reference-message-container)$/;
/** Yahoo and AOL. */
const QUOTING_CLASS = /yahoo_quoted\b/;
/** Outlook writes the earlier mail's headers in a box with this id or with a line above it. The mail itself follows the box. */
const HEADERS_ID = /^(?:x_)*divRplyFwdMsg$/;
const HEADERS_STYLE = /border-top: ?solid #(?:e1e1e1|b5c4df) 1(?:\.0)?pt/i;
const FIRST_HEADER = /^\p{L}[\p{L} ]{0,12} ?[:：]/u;
/** What Outlook and Word put beside the mail that a reply is written into. */
const SIDE_LINE = /border-left: ?solid blue 1\.5pt/i;
/** The button for an indent in Gmail, Apple Mail and Yahoo writes a blockquote with this. */
const INDENT_STYLE = /^(?=.*margin: ?0(?:px)? 0(?:px)? 0(?:px)? 40px).*border: ?(?:medium )?none/is;

/** The role of an element, with what it has to do with a quotation. */
export function withQuotation(parsed: Parsed, { row, name, contentEnd }: TreeNode, role: Role): Role {
  if (name !== DIV && name !== SPAN && !(role & Role.Quotation)) return role;
  const attribute = (key: string): string => attributeValue(parsed, row, key) ?? '';
  if (role & Role.Quotation) return INDENT_STYLE.test(attribute('style').slice(0, 200)) ? role & ~Role.Quotation : role;
  const id = attribute('id');
  if (id && QUOTING_ID.test(id)) return role | Role.Block | Role.Quotation;
  if (name !== DIV) return role;
  const style = attribute('style');
  if (attribute('name') === 'quote' || QUOTING_CLASS.test(attribute('class')) || (style && SIDE_LINE.test(style)))
    return role | Role.Quotation;
  if (!id && !style) return role;
  const begin = parsed.tables.tags.end[row];
  const isHeaders =
    HEADERS_ID.test(id) ||
    (HEADERS_STYLE.test(style) && FIRST_HEADER.test(textBetween(parsed, begin, Math.min(contentEnd, begin + 1000))));
  return isHeaders ? role | Role.StartsQuotation : role;
}

/** The earlier mail goes on to the end of what holds its headers. Word wraps those in a bare div of their own. */
export function quotationEndFor({ tables: { tags } }: Parsed, headers: TreeNode): number {
  const parent = headers.parent!;
  const isBare = parent.row !== NONE && tags.firstAttribute[parent.row] === tags.firstAttribute[parent.row + 1];
  const isWrapper = isBare && parent.name === DIV && headers.index === 0 && parent.lastChild === headers;
  return Math.max((isWrapper ? parent.parent! : parent).contentEnd, headers.end);
}

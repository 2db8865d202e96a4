import { COMMON_VOID, SVG_SHAPES } from '../../dialects/elements.ts';
import { TagFlag } from '../../scan/tables.ts';
import { escapeLessThan, fix, insert, replace, type Finding } from '../finding.ts';
import { isHtmlName, type Page } from '../page.ts';
import { isOneSlipApart } from '../structure/spelling.ts';
import { clip } from '../wording.ts';

/** A start tag without an end tag that most likely was never meant to have one. */
export function mistakenTag(page: Page, row: number): Finding | null {
  const { text, tags, tables } = page;
  const name = page.nameOf(row);
  if (isHtmlName(name)) return null;
  const { begin, end } = page.rangeOf(row);
  const lastAttribute = tags.firstAttribute[row + 1] - 1;
  const hasAttributes = lastAttribute >= tags.firstAttribute[row];

  if (tags.flags[row] & TagFlag.Foreign) {
    if (!SVG_SHAPES.has(name)) return null;
    const message = `This ${page.label(row)} is not closed, so the shapes after it end up inside it and are not drawn.`;
    const slash = hasAttributes && tables.attributes.quote[lastAttribute] === 0 ? ' /' : '/';
    return { code: 'missing-end-tag', begin, end, message, fix: fix('Close it with />', insert(end - 1, slash)) };
  }
  const meant = hasAttributes ? COMMON_VOID.names.find((other) => isOneSlipApart(name, other)) : undefined;
  if (meant) {
    const message = `${page.label(row)} looks like a misspelling of <${meant}>. A browser does not know it and leaves it open.`;
    const edit = replace(begin + 1, page.nameRangeOf(row).end, meant);
    return { code: 'misspelt-tag', begin, end, message, fix: fix(`Change it to <${meant}>`, edit) };
  }
  // "List<String>" and "your <name> here" stand among words.
  if (hasAttributes || /[-:]/.test(name) || !/[\p{L}\d:] ?$/u.test(text.slice(Math.max(0, begin - 2), begin)))
    return null;
  const message = `${clip(text, begin, end)} is no HTML element and is never closed. If it is meant as text, a browser does not show it.`;
  return { code: 'text-read-as-tag', begin, end, message, fix: escapeLessThan(begin) };
}

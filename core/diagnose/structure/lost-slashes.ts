import { isInlineName } from '../../dialects/dialect.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { NONE } from '../../scan/tables.ts';
import { isAsciiSpace, skipWhile } from '../../text/chars.ts';
import type { Page } from '../page.ts';
import { hasOptionalEnd } from './open-elements.ts';
import type { Outline } from './outline.ts';
import { Role } from './roles.ts';

/** `ul`, `li` and `p`, or `table`, `tbody`, `tr`, `td` and `p`, may be open between the two tags. */
const MAX_OPTIONAL_DEPTH = 4;

/**
 * In `<b>bold<b>` two elements seem to lack an end tag, but one end tag lacks its slash.
 * Lists the tags that look like that, each with the start tag that it would close.
 */
export function findLostSlashes(page: Page, { roles, parent, unclosed }: Outline): Map<number, number> {
  const { count, name, firstAttribute } = page.tags;
  const found = new Map<number, number>();
  const lacking = new Int32Array(page.tables.names.length);
  for (const row of unclosed) lacking[name[row]]++;
  for (let row = 0; unclosed.length > 0 && row < count; row++) {
    const isSuspect = roles[row] === Role.Start ? lacking[name[row]] > 1 : roles[row] === Role.Slashed;
    if (!isSuspect || firstAttribute[row + 1] > firstAttribute[row]) continue;
    let start = parent[row];
    for (let i = 0; i < MAX_OPTIONAL_DEPTH && start !== NONE && hasOptionalEnd(page, start); i++) start = parent[start];
    if (start !== NONE && name[start] === name[row] && standsAsEndTag(page, start, row)) found.set(row, start);
  }
  return found;
}

/** Pairs those of them that are still left over once the blame is settled. */
export function pairLostSlashes(outline: Outline, suspects: ReadonlyMap<number, number>): void {
  const { roles, partner, closer } = outline;
  const isFree = (row: number): boolean => partner[row] === NONE;
  for (const [row, start] of suspects) {
    if (!isFree(row) || !isFree(start) || roles[start] !== Role.Start) continue;
    [partner[start], partner[row], closer[start], closer[row]] = [row, start, NONE, NONE];
    roles[row] = Role.End;
    outline.misnamed.push(start);
  }
  outline.unclosed = outline.unclosed.filter(isFree);
}

function standsAsEndTag(page: Page, start: number, row: number): boolean {
  const { text, tags, layout } = page;
  const [begin, end] = [tags.begin[row], tags.end[row]];
  const indent = layout.indentAt(tags.begin[start]);
  const endsLine = layout.endsLine(end) || /^ ?<!--/.test(text.slice(end, end + 5));
  if (endsLine && layout.indentAfter(end) > indent) return false;
  const isEmpty = tags.end[start] === begin;
  if (isEmpty && tags.firstAttribute[start + 1] === tags.firstAttribute[start]) return false;
  // As a start tag it would open an element with nothing in it.
  const next = skipWhile(text, end, isAsciiSpace);
  const hasContent = skipWhile(text, tags.end[start], isAsciiSpace) < begin;
  if (hasContent && text.startsWith('</', next) && tags.name[row + 1] !== tags.name[row]) return true;
  if (layout.startsLine(begin)) {
    // The content is indented, or starts on the line of the start tag.
    const isSetOff = layout.indentAfter(tags.end[start]) > indent || !layout.endsLine(tags.end[start]);
    return endsLine && layout.indentAt(begin) === indent && isSetOff;
  }
  if (endsLine || text.startsWith('</', end)) return true;
  // An end tag clings to the text before it, a start tag to the text after it.
  const clingsBack = !/\s/.test(text[begin - 1]);
  if (!isInlineName(HTML5, tags.name[row])) return clingsBack && text[begin - 1] !== '>' && text[end] === '<';
  return clingsBack && /[\s.,;:!?)]/.test(text[end]);
}

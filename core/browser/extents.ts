import { SCOPE, TABLE_FRAME } from '../dialects/elements.ts';
import { contentEnd, endTagOf, firstTagFrom, isNormalStartTag, tagBeginningAt } from '../scan/lookup.ts';
import { Ending, NONE } from '../scan/tables.ts';
import { isAsciiSpace, skipWhile } from '../text/chars.ts';
import { clip } from '../diagnose/wording.ts';
import type { Entry } from './entries.ts';
import { startTagRange, tagLabel, type Comparison } from './placement.ts';

type Kind = 'closed-earlier' | 'closed-later';

/** Elements that hold more or less in a browser. An end that differs only by white space and end tags is the same. */
export function findExtentDifferences(comparison: Comparison): void {
  const { tables, entries, differences } = comparison;
  const nextContent = contentFinder(comparison);
  const kinds = new Map<Entry, Kind>();
  for (const entry of entries) {
    const kind = entry.row === NONE || entry.difference ? null : kindOf(comparison, entry, nextContent);
    if (kind) kinds.set(entry, kind);
  }

  // One end tag that a browser pairs differently shifts the end tags of all the elements around it.
  const browserOwners = new Map<number, Entry>();
  for (const entry of entries) if (entry.location?.endTag) browserOwners.set(entry.location.endTag.startOffset, entry);
  const differing = new Set([...kinds.keys()].map(({ row }) => row));
  function isShifted({ row, location }: Entry): boolean {
    const taker = browserOwners.get(tables.tags.begin[endTagOf(tables, row)]);
    const taken = location!.endTag ? tagBeginningAt(tables.tags, location!.endTag.startOffset) : NONE;
    const loser = taken === NONE ? NONE : tables.elements.partner[taken];
    return (
      (taker !== undefined && taker.row > row && differing.has(taker.row)) || (loser > row && differing.has(loser))
    );
  }

  // In `<p><object><p>` the first p goes on only because the object does, and that is reported.
  const heldOpen = new Set<Entry | null>();
  for (const [{ row, parent, location }, kind] of kinds) {
    const isHolder =
      kind === 'closed-later' && tables.elements.ending[row] === Ending.Missing && SCOPE.hasId(tables.tags.name[row]);
    if (isHolder && parent?.location?.endOffset === location!.endOffset) heldOpen.add(parent);
  }

  for (const [entry, kind] of kinds) {
    const { parent, location, row } = entry;
    const isMissing = tables.elements.ending[row] === Ending.Missing;
    const endsWithParent = parent && kinds.get(parent) === kind && parent.location!.endOffset === location!.endOffset;
    if (isShifted(entry) || ((endsWithParent || heldOpen.has(entry)) && !isMissing)) continue;
    entry.difference = kind;
    const subject = `this ${tagLabel(entry.name)}`;
    const place = placeOfEnd(comparison, entry);
    let message = `A browser ends ${subject} early, ${place}, so the rest of its content falls outside it.`;
    if (entry.name === 'form' && TABLE_FRAME.has(parent?.name ?? '')) {
      message =
        'This <form> is in a table but in no cell, so a browser leaves it empty. Its controls still belong to it.';
    } else if (kind === 'closed-later' && isMissing && location!.endTag) {
      message = `As written, an inner element takes the end tag of ${subject}. A browser ends the inner one earlier, so this one keeps its end tag.`;
    } else if (kind === 'closed-later') {
      const start = isMissing ? `With no end tag for it, a browser keeps` : 'A browser keeps';
      message = `${start} ${subject} open and ends it only ${place}, so it holds more than is written.`;
    }
    differences.push({ kind, ...startTagRange(entry), message });
  }
}

function kindOf({ tables }: Comparison, entry: Entry, nextContent: (pos: number) => number): Kind | null {
  const { row, name, location } = entry;
  // Whatever follows these goes back into them, which is reported as a move.
  if (name === 'html' || name === 'body') return null;
  if (entry.contentEnd > tables.elements.end[row]) return name === 'head' ? null : 'closed-later';
  const end = Math.max(location!.endOffset, entry.contentEnd, tables.tags.end[row]);
  const ourEnd = contentEnd(tables, row);
  return end < ourEnd && nextContent(end) < ourEnd ? 'closed-earlier' : null;
}

/** Finds the first start tag or text at or after a position. */
function contentFinder({ text, tables: { tags } }: Comparison): (pos: number) => number {
  const fromTag = new Int32Array(tags.count);
  function from(pos: number, row: number): number {
    pos = skipWhile(text, pos, isAsciiSpace);
    return row < tags.count && pos >= tags.begin[row] ? fromTag[row] : pos;
  }
  for (let row = tags.count - 1; row >= 0; row--) {
    fromTag[row] =
      isNormalStartTag(tags, row) && text[tags.begin[row]] === '<' ? tags.begin[row] : from(tags.end[row], row + 1);
  }
  return (pos) => from(pos, firstTagFrom(tags, pos));
}

function placeOfEnd({ text, tables: { tags, names } }: Comparison, { location }: Entry): string {
  const { endTag, endOffset } = location!;
  if (!endTag && endOffset >= text.length) return 'at the end of the page';
  const row = tagBeginningAt(tags, endTag?.startOffset ?? endOffset);
  if (row === NONE) return 'at content that it may not hold';
  const name = clip(names[tags.name[row]]);
  return `at ${endTag ? 'another' : 'the next'} ${isNormalStartTag(tags, row) ? `<${name}>` : `</${name}>`}`;
}

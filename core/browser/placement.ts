import { CELLS, DOCUMENT_PARTS, TABLE_FRAME, TABLE_PARTS } from '../dialects/elements.ts';
import { clip } from '../diagnose/wording.ts';
import { hasTrait, Trait } from '../dialects/dialect.ts';
import { HTML5 } from '../dialects/html5.ts';
import { knownNameId } from '../dialects/names.ts';
import { firstTagFrom, isNormalStartTag } from '../scan/lookup.ts';
import { NONE, TagFlag, type Tables } from '../scan/tables.ts';
import { isAsciiSpace, skipBackWhile, skipWhile } from '../text/chars.ts';
import { merged, type Range } from '../text/range.ts';
import type { FosteredText } from './browser-parser.ts';
import { isElement } from './browser-tree.ts';
import type { Difference } from './difference.ts';
import type { Entry } from './entries.ts';

/* Elements that a browser copies, moves or leaves out. */

export interface Comparison {
  readonly text: string;
  readonly tables: Tables;
  readonly entries: readonly Entry[];
  readonly differences: Difference[];
}

export const isImpliedPart = ({ name, location }: Entry): boolean => !location && DOCUMENT_PARTS.has(name);

export const tagLabel = (name: string): string => `<${clip(name)}>`;

export const listOf = (items: readonly string[]): string =>
  items.length === 1 ? items[0] : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;

export function startTagRange({ location }: Entry): Range {
  const { startOffset, endOffset } = location!.startTag ?? location!;
  return { begin: startOffset, end: endOffset };
}

export function findCloned({ entries, differences }: Comparison): void {
  const copies = new Map<Entry, number>();
  for (const entry of entries) {
    if (!entry.original) continue;
    entry.difference = 'cloned';
    copies.set(entry.original, (copies.get(entry.original) ?? 0) + 1);
  }
  for (const [original, count] of copies) {
    original.difference = 'cloned';
    const made = count === 1 ? 'a copy' : `${count} copies`;
    const message = `This ${tagLabel(original.name)} is not closed inside the element it starts in, or crosses another, so a browser splits it and makes ${made}.`;
    differences.push({ kind: 'cloned', ...startTagRange(original), message });
  }
}

/** The places in a table that a moved text is joined from, without the white space around each. */
export function movedTextRanges({ text }: Comparison, { node }: Entry): Range[] {
  return merged([...((node as FosteredText).fostered ?? [])])
    .map(({ begin, end }) => {
      const first = skipWhile(text, begin, isAsciiSpace, end);
      return { begin: first, end: skipBackWhile(text, end, isAsciiSpace, first) };
    })
    .filter(({ begin, end }) => begin < end);
}

export function findMoved(comparison: Comparison): void {
  const { entries, differences } = comparison;
  const refilled = new Set<Entry>();
  const emptiedTables = new Set<number>();
  for (const entry of entries) {
    const { node, parent, location } = entry;
    if (!location || entry.original) continue;
    const subject = isElement(node) ? `This ${tagLabel(entry.name)}` : `The text "${clip(node.value.trim())}"`;
    const parentEnd = parent && DOCUMENT_PARTS.has(parent.name) ? writtenEnd(comparison, parent) : Infinity;
    if (entry.table !== NONE) {
      entry.difference = 'moved';
      for (const range of isElement(node) ? [startTagRange(entry)] : movedTextRanges(comparison, entry)) {
        // What follows straight after moved content is the same mistake.
        const isFollower = emptiedTables.has(entry.table) && followsMoved(comparison, range.begin);
        emptiedTables.add(entry.table);
        const moved = isElement(node) ? subject : `The text "${clip(comparison.text, range.begin, range.end)}"`;
        const message = `${moved} is in a table but in no cell, so a browser moves it to before the table.`;
        if (!isFollower) differences.push({ kind: 'moved', ...range, message });
      }
    } else if (parent && location.startOffset >= parentEnd) {
      entry.difference = 'moved';
      if (refilled.has(parent)) continue;
      refilled.add(parent);
      const message = `${subject} comes after </${parent.name}>, so a browser moves it back inside, with whatever else follows.`;
      differences.push({ kind: 'moved', ...startTagRange(entry), message });
    }
  }
  const body = entries.find(({ name }) => name === 'body');
  if (body && !refilled.has(body) && body.contentEnd > writtenEnd(comparison, body)) {
    differences.push(lateContent(comparison, body));
  }
}

/** Content after `</body>` that is no element directly in the body: text, or what goes into an element left open. */
function lateContent(comparison: Comparison, body: Entry): Difference {
  const {
    text,
    entries,
    tables: { tags },
  } = comparison;
  const bodyEnd = writtenEnd(comparison, body);
  const late = entries.find(({ node, location }) => isElement(node) && location && location.startOffset >= bodyEnd);
  const message = `This ${late ? tagLabel(late.name) : 'text'} comes after </body>, so a browser moves it back inside.`;
  if (late) {
    late.difference ??= 'moved';
    return { kind: 'moved', ...startTagRange(late), message };
  }
  const end = body.contentEnd;
  const lastTagEnd = Math.min(tags.end[firstTagFrom(tags, end) - 1], end);
  return { kind: 'moved', begin: skipWhile(text, lastTagEnd, isAsciiSpace, end), end, message };
}

function writtenEnd({ tables: { elements } }: Comparison, { row, location }: Entry): number {
  return row !== NONE && location?.endTag ? Math.max(elements.end[row], location.endTag.endOffset) : Infinity;
}

function followsMoved({ tables: { tags } }: Comparison, pos: number): boolean {
  const before = firstTagFrom(tags, pos) - 1;
  return !TABLE_FRAME.hasId(tags.name[before]) && !CELLS.hasId(tags.name[before]);
}

export function findDropped({ text, tables: { tags, names, elements }, entries, differences }: Comparison): void {
  const isKept = new Uint8Array(tags.count);
  for (const { row } of entries) if (row !== NONE) isKept[row] = 1;
  const isDropped = new Uint8Array(tags.count);
  const startedEarly = new Set(entries.filter(isImpliedPart).map(({ name }) => name));
  for (let row = 0; row < tags.count; row++) {
    if (
      isKept[row] ||
      !isNormalStartTag(tags, row) ||
      tags.flags[row] & TagFlag.Nested ||
      text[tags.begin[row]] !== '<'
    )
      continue;
    const parent = elements.parent[row];
    const name = names[tags.name[row]];
    isDropped[row] = Number(!DOCUMENT_PARTS.has(name));
    // A part that a browser starts before its tag is reported where it starts.
    if (isDropped[parent] || startedEarly.delete(name)) continue;
    const message = `A browser makes no element of this ${tagLabel(name)}, ${whyDropped(name, names[tags.name[parent]])}.`;
    differences.push({ kind: 'dropped', begin: tags.begin[row], end: tags.end[row], message });
  }
}

function whyDropped(name: string, parentName: string | undefined): string {
  if (hasTrait(HTML5, knownNameId(parentName ?? ''), Trait.RawText | Trait.EscapableText)) {
    return `because ${tagLabel(parentName!)} holds only text`;
  }
  if (DOCUMENT_PARTS.has(name)) return 'because it has started one already';
  if (name === 'form') return 'because another form is still open';
  if (TABLE_PARTS.has(name)) return 'because it is not in a table';
  return 'because it may not stand here';
}

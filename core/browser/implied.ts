import { addTo } from '../text/groups.ts';
import { firstTagFrom, isNormalStartTag } from '../scan/lookup.ts';
import { NONE } from '../scan/tables.ts';
import type { Range } from '../text/range.ts';
import { isElement } from './browser-tree.ts';
import type { Entry } from './entries.ts';
import { isImpliedPart, listOf, startTagRange, tagLabel, type Comparison } from './placement.ts';

const MAX_LOOKAHEAD = 64;

/** Elements that a browser has and the source has not. */
export function findImplied(comparison: Comparison): void {
  const { entries, differences } = comparison;
  const parts: Entry[] = [];
  const tableParts: Entry[] = [];
  let previous = 0;
  for (const entry of entries) {
    if (!isElement(entry.node) || entry.original) continue;
    if (entry.location) previous = entry.location.startOffset;
    if (entry.row !== NONE) continue;
    entry.difference = 'implied';
    const tag = tagLabel(entry.name);
    if (entry.location) {
      const message = `A browser reads ${tag} here, where this dialect sees no tag.`;
      differences.push({ kind: 'implied', ...startTagRange(entry), message });
    } else if (isImpliedPart(entry)) {
      parts.push(entry);
    } else if (entry.contentEnd !== NONE) {
      tableParts.push(entry);
    } else {
      // Only "</p>" and "</br>" make an element out of nothing.
      const range = endTagThatMade(comparison, entry.name, Math.max(previous, entry.follows));
      previous = range.end;
      differences.push({ kind: 'implied', ...range, message: `A browser makes an empty ${tag} out of this end tag.` });
    }
  }
  reportDocumentParts(comparison, parts);
  reportTableParts(comparison, tableParts);
}

/** The tag that begins at `pos`, or else an empty range there. */
function rangeAt({ tables: { tags } }: Comparison, pos: number): Range {
  const row = firstTagFrom(tags, pos);
  return { begin: pos, end: row < tags.count && tags.begin[row] === pos ? tags.end[row] : pos };
}

function reportDocumentParts(comparison: Comparison, parts: readonly Entry[]): void {
  const { tags, names } = comparison.tables;
  const written = new Set<string>();
  for (let row = 0; parts.length > 0 && row < tags.count; row++) {
    if (isNormalStartTag(tags, row)) written.add(names[tags.name[row]]);
  }
  const absent = parts.filter(({ name }) => !written.has(name)).map(({ name }) => tagLabel(name));
  if (absent.length > 0) {
    const message = `A browser adds the ${listOf(absent)} that the page leaves out.`;
    comparison.differences.push({ kind: 'implied', begin: 0, end: 0, message });
  }
  for (const { name, contentBegin, contentEnd } of parts.filter((part) => written.has(part.name))) {
    const message = `A browser starts the ${tagLabel(name)} here, ahead of its start tag, and makes no element of that tag.`;
    const range = rangeAt(comparison, contentEnd === NONE ? 0 : contentBegin);
    comparison.differences.push({ kind: 'implied', ...range, message });
  }
}

/** Most old tables leave their tbody out, so each kind of addition is listed once. The tree marks them all. */
function reportTableParts(comparison: Comparison, parts: readonly Entry[]): void {
  const namesAt = new Map<number, string[]>();
  for (const { contentBegin, name } of parts) addTo(namesAt, contentBegin, tagLabel(name));
  const places = new Map<string, number[]>();
  for (const [pos, names] of namesAt) addTo(places, listOf(names), pos);
  for (const [added, [first, ...others]] of places) {
    const more = others.length === 0 ? '' : `, and in ${others.length} more ${others.length > 1 ? 'places' : 'place'}`;
    const message = `A browser adds the missing ${added} here${more}.`;
    comparison.differences.push({ kind: 'implied', ...rangeAt(comparison, first), message });
  }
}

/** Looks only a little way ahead, so that tags which this dialect does not see cannot make the search long. */
function endTagThatMade({ tables: { tags, names } }: Comparison, name: string, from: number): Range {
  const first = firstTagFrom(tags, from);
  for (let row = first; row < Math.min(tags.count, first + MAX_LOOKAHEAD); row++) {
    if (names[tags.name[row]] === name && !isNormalStartTag(tags, row))
      return { begin: tags.begin[row], end: tags.end[row] };
  }
  return { begin: from, end: from };
}

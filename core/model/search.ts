import { NONE } from '../scan/tables.ts';
import type { Element } from './element.ts';
import type { Query } from './query.ts';
import type { Segment } from './segment.ts';
import type { StartTag, Tag } from './tag.ts';
import type { Views } from './views.ts';

/** Asking a whole source for all of its tags or elements runs the full parse. */
function viewsFor(segment: Segment, query: Query, limit: number): Views {
  const { state } = segment.source;
  const asksForAll = segment === segment.source && query.isUnfiltered && limit === Infinity;
  return asksForAll ? state.parse() : state.viewsFor(query);
}

function collect<T extends Segment>(
  segment: Segment,
  query: Query,
  limit: number,
  pick: (views: Views, row: number) => T,
): T[] {
  const views = viewsFor(segment, query, limit);
  const found: T[] = [];
  let row = views.next(segment.begin, segment.end, query);
  for (; row !== NONE; row = views.after(row, segment.end, query)) {
    const view = pick(views, row);
    if (view.end <= segment.end && found.push(view) === limit) break;
  }
  return found;
}

export function tagsIn(segment: Segment, query: Query, limit: number): Tag[] {
  return collect(segment, query, limit, (views, row) => views.tag(row));
}

export function elementsIn(segment: Segment, query: Query, limit: number): Element[] {
  return collect(segment, query, limit, (views, row) => views.element(row));
}

/** The first match that begins at or after `pos`. */
export function nextTag(source: Segment, pos: number, query: Query): Tag | null {
  const views = viewsFor(source, query, 1);
  const row = views.next(Math.max(pos, 0), source.end, query);
  return row === NONE ? null : views.tag(row);
}

/** The last match that begins at or before `pos`. */
export function previousTag(source: Segment, pos: number, query: Query): Tag | null {
  const views = viewsFor(source, query, 1);
  const row = views.previous(pos, query);
  return row === NONE ? null : views.tag(row);
}

/** The latest-starting match whose tag, or with `toElement` whose element, holds the character at `pos`. */
export function enclosingTag(source: Segment, pos: number, query: Query, toElement: boolean): Tag | null {
  for (let tag = previousTag(source, pos, query); tag; tag = previousTag(source, tag.begin - 1, query)) {
    if ((toElement ? (tag as StartTag).element : tag).end > pos) return tag;
    // Only a server tag or a declaration stands inside another tag, so no earlier tag can reach past any other.
    if (!toElement && source.source.state.isParsed && !tag.isNested) break;
  }
  return null;
}

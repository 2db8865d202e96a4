import { matchesAt } from '../text/chars.ts';
import { countBelow } from '../text/range.ts';
import {
  Ending,
  NONE,
  OUTSIDE,
  TagFlag,
  type AttributeTable,
  type Tables,
  type TagTable,
  type TagTables,
} from './tables.ts';

/* Questions about finished tables. Nothing here reads markup, so the inspector's main thread may use it. */

/** The row of the first tag that begins at or after `pos`; `count` if there is none. */
export function firstTagFrom(tags: TagTable, pos: number): number {
  return countBelow(tags.begin, pos, tags.count);
}

/** The row of the tag that begins at `pos`, or `NONE`. */
export function tagBeginningAt(tags: TagTable, pos: number): number {
  const row = firstTagFrom(tags, pos);
  return row < tags.count && tags.begin[row] === pos ? row : NONE;
}

/** The row of the innermost tag that holds the character at `pos`, or `NONE`. */
export function tagHolding(tags: TagTable, pos: number): number {
  for (let row = firstTagFrom(tags, pos + 1) - 1; row >= 0; row--) {
    if (tags.end[row] > pos) return row;
    if (!(tags.flags[row] & TagFlag.Nested)) break;
  }
  return NONE;
}

/** The row of the innermost element of the hierarchy that holds the character at `pos`, or `NONE`. */
export function elementHolding({ tags, elements }: Pick<Tables, 'tags' | 'elements'>, pos: number): number {
  let row = firstTagFrom(tags, pos + 1) - 1;
  if (row >= 0 && pos < tags.end[row] && tags.flags[row] & TagFlag.EndTag) {
    const start = elements.partner[row];
    if (start !== NONE && elements.parent[start] !== OUTSIDE) return start;
  }
  while (row >= 0 && elements.parent[row] === OUTSIDE) row--;
  while (row >= 0 && elements.end[row] <= pos) row = elements.parent[row];
  return row;
}

/** As `elementHolding`, but a comment or declaration gives way to the element around it. */
export function normalElementHolding(tables: Pick<Tables, 'tags' | 'elements'>, pos: number): number {
  let row = elementHolding(tables, pos);
  while (row >= 0 && !(tables.tags.flags[row] & TagFlag.Normal)) row = tables.elements.parent[row];
  return row;
}

export function isStartTag(tags: TagTable, row: number): boolean {
  return !(tags.flags[row] & TagFlag.EndTag);
}

export function isNormalStartTag(tags: TagTable, row: number): boolean {
  return (tags.flags[row] & (TagFlag.Normal | TagFlag.EndTag)) === TagFlag.Normal;
}

/** The row of the element's own end tag, or `NONE`. */
export function endTagOf({ elements }: Pick<Tables, 'elements'>, row: number): number {
  return elements.ending[row] === Ending.EndTag ? elements.partner[row] : NONE;
}

export function contentEnd({ tags, elements }: Pick<Tables, 'tags' | 'elements'>, row: number): number {
  const end = elements.ending[row] === Ending.EndTag ? tags.begin[elements.partner[row]] : elements.end[row];
  return Math.max(end, tags.end[row]);
}

/** Where the name of a tag ends in the text. */
export function nameEnd({ tags, names }: Pick<TagTables, 'tags' | 'names'>, row: number): number {
  const end = tags.begin[row] + (isStartTag(tags, row) ? 1 : 2) + names[tags.name[row]].length;
  return Math.min(end, tags.end[row]);
}

export function attributeEnd(attributes: AttributeTable, row: number): number {
  if (attributes.valueBegin[row] === NONE) return attributes.nameEnd[row];
  return attributes.valueEnd[row] + (attributes.quote[row] === 0 ? 0 : 1);
}

export function attributeKeyIs(text: string, attributes: AttributeTable, row: number, key: string): boolean {
  return attributes.nameEnd[row] - attributes.begin[row] === key.length && matchesAt(text, key, attributes.begin[row]);
}

/** The row of a tag's first attribute with this lower-case name, or `NONE`. */
export function findAttribute(text: string, { tags, attributes }: TagTables, tagRow: number, key: string): number {
  for (let row = tags.firstAttribute[tagRow]; row < tags.firstAttribute[tagRow + 1]; row++) {
    if (attributeKeyIs(text, attributes, row, key)) return row;
  }
  return NONE;
}

/** The row of the attribute of this tag that holds the character at `pos`, or `NONE`. */
export function attributeHolding(
  { tags, attributes }: Pick<TagTables, 'tags' | 'attributes'>,
  tagRow: number,
  pos: number,
): number {
  const first = tags.firstAttribute[tagRow];
  const row = countBelow(attributes.begin, pos + 1, tags.firstAttribute[tagRow + 1], first) - 1;
  return row >= first && pos < attributeEnd(attributes, row) ? row : NONE;
}

/** The hierarchy seen from above. `firstChild` has one more entry, at `count`, for the top level. */
export interface Hierarchy {
  readonly depth: Int32Array;
  readonly firstChild: Int32Array;
  readonly nextSibling: Int32Array;
}

export function linkHierarchy({ tags: { count }, elements: { parent } }: Pick<Tables, 'tags' | 'elements'>): Hierarchy {
  const depth = new Int32Array(count);
  const firstChild = new Int32Array(count + 1).fill(NONE);
  const nextSibling = new Int32Array(count);
  for (let row = 0; row < count; row++) if (parent[row] >= 0) depth[row] = depth[parent[row]] + 1;
  for (let row = count - 1; row >= 0; row--) {
    if (parent[row] === OUTSIDE) continue;
    const owner = parent[row] === NONE ? count : parent[row];
    nextSibling[row] = firstChild[owner];
    firstChild[owner] = row;
  }
  return { depth, firstChild, nextSibling };
}

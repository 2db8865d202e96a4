import { HEADINGS, ITEM_HOLDERS, ITEMS, PREFORMATTED, SELECT_ITEMS, WRAPS_BLOCKS } from '../../dialects/elements.ts';
import { isInlineName, Trait } from '../../dialects/dialect.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { bitsByName, bitsOf } from '../../dialects/names.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { htmlTraits, type Page } from '../page.ts';
import { valueOf } from './misfit.ts';
import type { Outline } from './outline.ts';
import { Role } from './roles.ts';

const enum Holds {
  /** Inline by its display, but often wrapped around blocks. */
  Anything = 1,
  NoBlocks = 2,
  /** Its content keeps its white space, so indentation says nothing. */
  Preformatted = 4,
  Items = 8,
  Options = 16,
}

const CONTENT = bitsByName([
  [Holds.Anything, WRAPS_BLOCKS],
  [Holds.NoBlocks, HEADINGS],
  [Holds.Preformatted, PREFORMATTED],
  [Holds.Items, ITEM_HOLDERS],
  [Holds.Options, 'select'],
]);

const FITS = bitsByName([
  [Holds.Items, ITEMS],
  [Holds.Options, SELECT_ITEMS],
]);

/** For each start tag that lacks its end tag, last first: the tag before which it was most likely meant to end. */
export function findIntendedEnds(page: Page, outline: Outline): Map<number, number> {
  const { roles, partner, closer } = outline;
  const { count, name } = page.tags;
  const ends = new Map<number, number>();
  let nextOfName: Int32Array | undefined;
  // Inner elements go first, so that an outer one steps over them and no tag is looked at twice.
  for (const start of outline.unclosed.toSorted((a, b) => b - a)) {
    const isOutside = outsideTest(page, outline, start);
    // A link may not hold another, so it ends before any element that has one in it.
    const rival = htmlTraits(name[start]) & Trait.NoNesting ? (nextOfName ??= linkNames(page))[start] : count;
    let row = start + 1;
    while (row < closer[start]) {
      if (roles[row] === Role.End ? partner[row] !== NONE && partner[row] < start : isOutside(row)) break;
      if (partner[row] > rival) break;
      row = Math.max(row + 1, ends.get(row) ?? (closer[row] === NONE ? partner[row] + 1 : 0));
    }
    ends.set(start, Math.min(row, closer[start]));
  }
  return ends;
}

/** For each tag, the next start tag of its name, or the count of tags. */
function linkNames(page: Page): Int32Array {
  const { count, name } = page.tags;
  const next = new Int32Array(count);
  const first = new Int32Array(page.tables.names.length).fill(count);
  for (let row = count - 1; row >= 0; row--) {
    next[row] = first[name[row]];
    if (!page.isEndTag(row)) first[name[row]] = row;
  }
  return next;
}

function outsideTest(page: Page, { parent }: Outline, start: number): (row: number) => boolean {
  const { layout, tags } = page;
  const name = tags.name[start];
  const holds = bitsOf(CONTENT, name);
  const isPhrase = htmlTraits(name) & Trait.Html && isInlineName(HTML5, name) && !(holds & Holds.Anything);
  const indent = layout.indentAt(tags.begin[start]);
  const className = valueOf(page, start, 'class');
  // Where the children are not indented, only a line further left is outside.
  const next = tags.begin[start + 1];
  const isFlat =
    layout.endsLine(tags.end[start]) &&
    layout.indentAt(next) === indent &&
    page.text.slice(tags.end[start], next).trim() === '';

  return (row) => {
    if (tags.flags[row] & TagFlag.Nested) return false;
    if (tags.name[row] === name) {
      if (htmlTraits(name) & Trait.NoNesting || (className !== '' && valueOf(page, row, 'class') === className))
        return true;
    }
    if (holds & Holds.Preformatted) return false;
    // What a list or a table may not hold is outside it, unless the indentation says otherwise.
    const isChild = (holds & Holds.Options || parent[row] === start) && htmlTraits(tags.name[row]) & Trait.Html;
    const only = isChild && !page.isEndTag(row) ? holds & (Holds.Items | Holds.Options) : 0;
    if (bitsOf(FITS, tags.name[row]) & only && htmlTraits(tags.name[row]) & Trait.OptionalEnd) return false;
    const begin = tags.begin[row];
    if (layout.startsLine(begin)) {
      if (layout.indentAt(begin) > indent) return false;
      if (layout.indentAt(begin) < indent || !isFlat) return true;
    }
    if (only) return !(bitsOf(FITS, tags.name[row]) & only);
    return Boolean((isPhrase || holds & Holds.NoBlocks) && htmlTraits(tags.name[row]) & Trait.Block);
  };
}

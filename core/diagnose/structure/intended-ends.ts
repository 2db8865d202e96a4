import { isInlineName, Trait } from '../../dialects/dialect.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { bitsByName, bitsOf } from '../../dialects/names.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { htmlTraits, type Page } from '../page.ts';
import { classOf } from './misfit.ts';
import type { Outline } from './outline.ts';
import { Role } from './roles.ts';

const enum Holds {
  /** Inline by its display, but often wrapped around blocks. */
  Anything = 1,
  NoBlocks = 2,
  /** Its content keeps its white space, so indentation says nothing. */
  Preformatted = 4,
}

const CONTENT = bitsByName([
  [Holds.Anything, 'a audio button canvas del font ins map object svg video'],
  [Holds.NoBlocks, 'h1 h2 h3 h4 h5 h6'],
  [Holds.Preformatted, 'pre listing'],
]);

/** For each start tag that lacks its end tag: the row of the tag before which it was most likely meant to end. */
export function findIntendedEnds(page: Page, outline: Outline): Map<number, number> {
  const { roles, partner, closer } = outline;
  const ends = new Map<number, number>();
  // Inner elements go first, so that an outer one steps over them and no tag is looked at twice.
  for (const start of outline.unclosed.toSorted((a, b) => b - a)) {
    const isOutside = outsideTest(page, start);
    let row = start + 1;
    while (row < closer[start]) {
      if (roles[row] === Role.End ? partner[row] !== NONE && partner[row] < start : isOutside(row)) break;
      row = Math.max(row + 1, ends.get(row) ?? (closer[row] === NONE ? partner[row] + 1 : closer[row]));
    }
    ends.set(start, Math.min(row, closer[start]));
  }
  return ends;
}

function outsideTest(page: Page, start: number): (row: number) => boolean {
  const { layout, tags } = page;
  const name = tags.name[start];
  const holds = bitsOf(CONTENT, name);
  const isPhrase = htmlTraits(name) & Trait.Html && isInlineName(HTML5, name) && !(holds & Holds.Anything);
  const indent = layout.indentAt(tags.begin[start]);
  const className = classOf(page, start);
  // Where the children are not indented, only a line further left is outside.
  const next = tags.begin[start + 1];
  const isFlat =
    layout.endsLine(tags.end[start]) &&
    layout.indentAt(next) === indent &&
    page.text.slice(tags.end[start], next).trim() === '';

  return (row) => {
    if (tags.flags[row] & TagFlag.Nested) return false;
    if (tags.name[row] === name) {
      if (htmlTraits(name) & Trait.NoNesting || (className !== '' && classOf(page, row) === className)) return true;
    }
    if (holds & Holds.Preformatted) return false;
    const begin = tags.begin[row];
    if (layout.startsLine(begin)) {
      if (layout.indentAt(begin) > indent) return false;
      if (layout.indentAt(begin) < indent || !isFlat) return true;
    }
    return Boolean((isPhrase || holds & Holds.NoBlocks) && htmlTraits(tags.name[row]) & Trait.Block);
  };
}

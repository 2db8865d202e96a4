import type { ChangeDesc } from '@codemirror/state';
import type { Range } from '../../core/index.ts';
import { anchorOf, type Anchor, type Edit, type Target } from '../protocol/schema.ts';

/** What is tied to places in the text, and comes back with undo. */
export interface Anchored {
  readonly edits: Edit[];
  readonly ignored: Range[];
}

/** Text typed at either edge stays outside. */
export function mapRange({ begin, end }: Range, changes: ChangeDesc): Range {
  const newEnd = changes.mapPos(end, -1);
  return { begin: Math.min(changes.mapPos(begin, 1), newEnd), end: newEnd };
}

/** A range is lost with all of its text. A tag is lost with its `<` or `>`, as what is left is no longer that tag. */
export function mapAnchor<T extends Anchor>(anchor: T, changes: ChangeDesc, isTag: boolean = false): T {
  const { begin, end } = anchor;
  const moved = mapRange(anchor, changes);
  let isLost = anchor.isLost || (begin < end && moved.begin === moved.end);
  if (!isLost && changes.touchesRange(begin, end)) {
    changes.iterChangedRanges((from, to) => {
      const covers = (first: number, last: number): boolean => from <= first && last <= to;
      if (begin === end) isLost ||= from < begin && end < to;
      else isLost ||= isTag ? covers(begin, begin + 1) || covers(end - 1, end) : covers(begin, end);
    });
  }
  return moved.begin === begin && moved.end === end && isLost === anchor.isLost
    ? anchor
    : { ...anchor, ...moved, isLost };
}

function mapTarget(target: Target, changes: ChangeDesc): Target {
  if (target.kind === 'document') return target;
  if (target.kind !== 'search') return mapAnchor(target, changes, target.kind !== 'range');
  const { within } = target.search;
  return within ? { ...target, search: { ...target.search, within: mapAnchor(within, changes) } } : target;
}

export function mapAnchored(anchored: Anchored, changes: ChangeDesc): Anchored {
  const { edits, ignored } = anchored;
  if (changes.empty || edits.length + ignored.length === 0) return anchored;
  return {
    edits: edits.map((edit) => {
      const target = mapTarget(edit.target, changes);
      return target === edit.target ? edit : { ...edit, target };
    }),
    ignored: ignored
      .map((range) => mapAnchor({ ...range, isLost: false }, changes))
      .filter(({ isLost }) => !isLost)
      .map(({ begin, end }) => ({ begin, end })),
  };
}

/** Whether mapping back through the inverse of the changes might not bring every range back. */
export function isTouched({ edits, ignored }: Anchored, changes: ChangeDesc): boolean {
  return [...edits.map(anchorOf), ...ignored].some((range) => range && changes.touchesRange(range.begin, range.end));
}

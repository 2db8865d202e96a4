import type { Repair, RepairKind } from './repair.ts';
import { ADD_END_TAG } from './repairs/add-end-tag.ts';
import { REMOVE_START_TAG } from './repairs/remove-start-tag.ts';
import type { Structure } from './structure.ts';

/** What the search must know of a page that is put together from several files. */
export interface PageScope {
  /** A number for the file that a position is from. */
  readonly fileAt: (pos: number) => number;
  /** Whether a position is from another file than the page's own. */
  readonly isInPartial: (pos: number) => boolean;
  /** A file that other pages have shown to be right is not blamed, and takes no new tag. */
  readonly mayBlame: (pos: number) => boolean;
  readonly mayInsertAt: (pos: number) => boolean;
  /** Nothing stands before or after a `whole` page. Of an `unsure` one, not even its files are known for certain. */
  readonly extent: 'whole' | 'part' | 'unsure';
}

export function isAllowedOnPage(s: Structure, kind: RepairKind, { culprit, from, pos }: Repair): boolean {
  const { page, doc, tokens } = s;
  if (!page) return true;
  if (!page.mayBlame(tokens.begin[culprit]) || (pos !== undefined && !page.mayInsertAt(pos))) return false;
  // What a partial leaves open is meant to hold the page, so it is neither empty nor one too many, unless it is doubled.
  const textOf = (token: number): string => doc.written.slice(tokens.begin[token], tokens.end[token]);
  const isEmptied = kind === ADD_END_TAG && from === culprit + 1 && !s.hasTextBefore(from);
  const isRemoved =
    kind === REMOVE_START_TAG && ![culprit - 1, culprit + 1].some((other) => textOf(other) === textOf(culprit));
  return !(isEmptied || isRemoved) || !page.isInPartial(tokens.begin[culprit]);
}

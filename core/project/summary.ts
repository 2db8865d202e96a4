import type { Range } from '../text/range.ts';
import type { Fragment } from './fragments.ts';
import type { Link } from './links.ts';

/* What a project needs to know of a file. It is small and plain data, so it can be kept, or sent from another thread. */

/** How an element stands to the one that is open at the item before it. */
export const enum Reach {
  Child,
  /** Only inline elements are between the two, so a block still ends a paragraph. */
  Inline,
  Deep,
}

/**
 * One step of a fragment's outline. The items are the tags without a partner, the includes and slots, and the elements
 * around any of those. Of all else there are only the ids, and one `element` for each kind that could be out of place.
 */
export interface Item extends Range {
  readonly type: 'open' | 'close' | 'element' | 'id' | 'body-end' | 'include' | 'slot';
  /** That of the element or the slot, or the id. */
  readonly name: string;
  readonly reach: Reach;
  /** The tag may go without a partner, as `<li>` and `</body>` may. A `</li>` may not, but its element has an optional end. */
  readonly isOptional: boolean;
  readonly hasOptionalEnd: boolean;
  /** The tag needs a partner from another fragment. */
  readonly isLeftOver: boolean;
  /** For an include or a slot: a choice may leave it out, and a loop may also repeat it. */
  readonly under: 'choice' | 'loop' | null;
  /** It is not always written, or it is unclear what is around it. */
  readonly isUncertain: boolean;
  /** What is inside does not stand in the elements around, as with a `template`, a component or an `svg`. */
  readonly isBarrier: boolean;
  /** For an include or a slot: its index in the file's links. */
  readonly link: number;
}

export interface FragmentSummary extends Pick<Fragment, 'kind' | 'name'> {
  readonly items: Item[];
  /** Where the problems begin whose tags may have their partners in another file. */
  readonly questions: number[];
  /** Whether code that is in none of its elements could write a tag. */
  mayWrite: boolean;
  /** Whether its code prints a tag without the partner. */
  printsHalf: boolean;
}

export interface Summary {
  readonly language: string;
  readonly links: readonly Link[];
  /** The first is the file itself. */
  readonly fragments: readonly FragmentSummary[];
}

/** A fragment of a file of the project. */
export interface Part extends FragmentSummary {
  readonly file: string;
  readonly index: number;
}

/** Whether other files can change a file's problems. They cannot for a component, or a plain page that is whole. */
export function needsProject({ language, links, fragments }: Summary): boolean {
  const { items, questions } = fragments[0];
  const isPlainPage = language === 'html' && items.some(({ type, name }) => type === 'element' && name === 'html');
  return links.length + questions.length > 0 || fragments.length > 1 || (items.length > 0 && !isPlainPage);
}

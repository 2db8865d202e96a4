import type { Action, View } from '../../protocol/schema.ts';
import { crossesBranches } from '../../service/outline/branches.ts';
import type { ViewElement } from '../../service/outline/elements.ts';

/** Why an edit cannot be made in one place. A rule still goes ahead in the others. */
export class Obstacle extends Error {}

/** Whether an action depends on where an element ends, and so on all its parts. */
export const takesWhole = ({ type }: Action): boolean =>
  !['set-attribute', 'remove-attribute', 'insert-before'].includes(type);

export const takesContent = ({ type }: Action): boolean => ['remove', 'replace', 'blank'].includes(type);

const SPLIT = 'Its tags stand in different branches of the template, or code prints one.';

/** Throws if an action would take more or less than the element that the tree shows. */
export function refuseIfUnsafe(action: Action, { source, parts }: ViewElement, view: View): void {
  const isSplit = parts.at(-1)!.isShared || parts.some((part) => crossesBranches(source, part));
  if (isSplit && takesContent(action)) throw new Obstacle(`${SPLIT} Select the text that you mean, and edit that.`);
  if (isSplit && takesWhole(action) && view !== 'written')
    throw new Obstacle(`${SPLIT} In the view “As written” you can edit one pair of them.`);
  if (takesContent(action) && parts.some(({ isScattered }) => isScattered)) {
    throw new Obstacle(
      'A browser moves content into or out of it, so its source holds more or less than it. Edit it in another view.',
    );
  }
}

import type { Segment } from '../../../core/index.ts';
import { branchAt } from '../../../core/inspect.ts';
import type { Branch } from '../../../core/tables.ts';
import type { Action, View } from '../../protocol/schema.ts';
import type { ViewElement } from '../outline/elements.ts';

/** Why an edit cannot be made in one place. A rule still goes ahead in the others. */
export class Obstacle extends Error {}

export function branchOf({ source }: Segment, pos: number): Branch | null {
  const { template } = source.state.parse().tables;
  return template ? branchAt(template, pos) : null;
}

export const crossesBranches = (element: ViewElement): boolean =>
  element.length > 0 && branchOf(element, element.begin) !== branchOf(element, element.end - 1);

/** Whether an action depends on where an element ends, and so on all its parts. */
export const takesWhole = ({ type }: Action): boolean =>
  !['set-attribute', 'remove-attribute', 'insert-before'].includes(type);

/** Throws if an action would take more or less than the element that the tree shows. */
export function refuseIfUnsafe(action: Action, element: ViewElement, view: View): void {
  if (view === 'written' || !takesWhole(action)) return;
  const { parts } = element;
  if (parts.at(-1)!.node.isShared || parts.some(crossesBranches)) {
    throw new Obstacle(
      'Its tags stand in different branches of the template, or code prints one. Edit them in the view “As written”.',
    );
  }
  if (['remove', 'replace', 'blank'].includes(action.type) && parts.some(({ isScattered }) => isScattered)) {
    throw new Obstacle(
      'A browser moves content into or out of it, so its source holds more or less than it. Edit it in another view.',
    );
  }
}

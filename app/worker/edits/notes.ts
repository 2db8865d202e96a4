import { conditionalAttributes } from '../../../core/inspect.ts';
import { plural } from '../../wording.ts';
import { branchOf, crossesBranches } from '../../service/outline/branches.ts';
import type { ViewElement } from '../../service/outline/elements.ts';
import { attributeTagsOf, type MarkupAction } from './calls.ts';
import { takesWhole } from './obstacles.ts';

/** Whether its start tag is one of several that the branches of a choice have for it, and not all are being edited. */
function hasOtherStart(element: ViewElement, edited: ReadonlySet<unknown>): boolean {
  const { source, parts, written, ending, begin } = element;
  if (parts.length > 1) return parts.some((part) => part.written && !edited.has(part.written.startTag));
  const leavesBranch = crossesBranches(source, element) || (ending === 'none' && written?.ending === 'missing');
  return leavesBranch && (branchOf(source, begin)?.block.branches.length ?? 0) > 1;
}

/** What the user would not expect of an edit to an element. `edited` has the subjects of all the edit's calls. */
export function notesOn(action: MarkupAction, element: ViewElement, edited: ReadonlySet<unknown>): string[] {
  const { type } = action;
  if (takesWhole(action)) {
    if (crossesBranches(element.source, element))
      return ['Its tags stand in different branches of the template. Check the others.'];
    if (element.parts.length > 1) return ['The tree shows it in several parts, and all of them are edited.'];
    return element.ending === 'missing' && !element.tagless
      ? ['It has no end tag, so it is taken to end where the tree ends it.']
      : [];
  }
  if (!('name' in action)) return [];
  const inBranches = attributeTagsOf(element).flatMap((tag) => conditionalAttributes(tag, action.name));
  return [
    ...(hasOtherStart(element, edited)
      ? [
          'Only the start tag in this branch of the template is changed. To change all, edit the row marked “continued” in the view “As meant”.',
        ]
      : []),
    ...(type === 'set-attribute' && inBranches.length > 0
      ? [
          `The attribute is set in the ${plural(inBranches.length, 'branch', 'branches')} of the template where it stands, and in no other.`,
        ]
      : []),
  ];
}

import { Element, type Range } from '../../../core/index.ts';
import type { EditList, EditRow } from '../../protocol/edits.ts';
import { isLayout, type Search } from '../../protocol/schema.ts';
import { formatCount, plural, snippet } from '../../wording.ts';
import { ViewElement } from '../../service/outline/elements.ts';
import { excerptOf, pageOf, placeOf } from '../../service/places.ts';
import type { Outcome } from './outcome.ts';
import type { Plan } from './plan.ts';

function searchLabel({ by, text, attribute }: Search): string {
  if (by === 'value' || by === 'pattern') return snippet(`${attribute} ${by === 'value' ? '=' : '~'} ${text}`, 40);
  return ['selector', 'name', 'type', 'class'].includes(by) ? snippet(text, 40) : by.replace('-', ' ');
}

function targetLabel({ edit: { target, isOn }, found: { segments } }: Outcome): string {
  if (target.kind === 'search')
    return `Rule: ${searchLabel(target.search)}${isOn ? ` (${plural(segments.length, 'match', 'matches')})` : ''}`;
  if (target.kind === 'document') return 'The whole document';
  if (target.kind === 'field') return snippet(target.name, 40);
  const [first] = segments;
  if (!first) return '';
  if (first instanceof ViewElement) return excerptOf(first.source, first.head, 40) || first.name;
  if (first instanceof Element) return excerptOf(first.source, first.startTag, 40);
  return excerptOf(first.source, first, 40) || (first.length ? 'white space' : 'the caret');
}

function layoutFlagOf({ guesses, unreadSheets }: Outcome): EditRow['flag'] {
  const repairs = guesses === 1 ? 'a repair that is' : `${formatCount(guesses)} repairs that are`;
  const messages = [
    guesses > 0 &&
      `The indentation follows ${repairs} not sure. Once applied, it makes a guess look sure, so see Problems first.`,
    unreadSheets > 0 &&
      `${plural(unreadSheets, 'linked style sheet')} could not be read. If one sets white-space or display, the page may look different after this edit.`,
  ].filter(Boolean);
  return messages.length === 0
    ? null
    : { label: guesses > 0 ? 'not sure' : 'styles not read', message: messages.join(' ') };
}

function flagOf(outcome: Outcome): EditRow['flag'] {
  const { problem, swallowed, overlapping, overruled, obstacles, notes, found, edit } = outcome;
  if (isLayout(edit.action)) return layoutFlagOf(outcome);
  const isGone = edit.target.kind !== 'search' && found.segments.length === 0;
  if (problem !== null) return { label: isGone ? 'target gone' : 'left out', message: problem };
  const subject = (count: number): string => (found.segments.length > 1 ? `In ${plural(count, 'place')} it` : 'It');
  if (obstacles.length > 0)
    return { label: 'partly left out', message: `${subject(obstacles.length)} is left out. ${obstacles[0]}` };
  if (swallowed > 0) {
    return {
      label: 'swallowed',
      message: `${subject(swallowed)} lies inside another edit, so the output skips it there.`,
    };
  }
  if (overruled > 0)
    return { label: 'overruled', message: `${subject(overruled)} gives way to a later edit of the same attribute.` };
  if (overlapping === 0) return notes.size === 0 ? null : { label: 'see note', message: [...notes].join(' ') };
  return {
    label: 'overlaps',
    message: `${subject(overlapping)} begins inside another edit. The output writes both, one after the other.`,
  };
}

function rowOf(outcome: Outcome): EditRow {
  const [first] = outcome.found.segments;
  return {
    id: outcome.edit.id,
    target: targetLabel(outcome),
    place: first ? placeOf(first.source, first) : null,
    flag: flagOf(outcome),
  };
}

/** Where an edit's first change stands in the output. Edits without a target come last. */
function orderOf({ edit, found: { segments } }: Outcome): number {
  const [first] = segments;
  if (!first) return Number.MAX_SAFE_INTEGER;
  if (edit.action.type === 'insert-after') return first.end;
  // At one position, insertions come first and then the longer edit.
  return first.begin + (edit.action.type === 'insert-before' ? 0 : 1 / (first.length + 2));
}

export function listEdits(plan: Plan, window: Range, currentId: number | null): EditList {
  const sorted = plan.outcomes.toSorted((a, b) => orderOf(a) - orderOf(b));
  const index = sorted.findIndex(({ edit }) => edit.id === currentId);
  return {
    ...pageOf(sorted, window, rowOf),
    current: index < 0 ? null : { ...rowOf(sorted[index]), index },
  };
}

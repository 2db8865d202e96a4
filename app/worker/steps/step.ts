import { StartTag, type Range } from '../../../core/index.ts';
import { countBelow, Ending, firstTagFrom, OUTSIDE, type Tables } from '../../../core/tables.ts';
import type { StackEntry, Step } from '../../protocol/steps.ts';
import { clip } from '../../wording.ts';
import { placeOf } from '../../service/places.ts';
import type { Snapshot } from '../../service/snapshot.ts';
import { endSentence, lessThanSentence, referenceSentence, tagSentence, textSentence } from './sentences.ts';
import { stepIndexOf } from './step-index.ts';
import { partsOf } from './tag-parts.ts';

const MAX_STACK = 40;
const PARSE_TEXT_REACH = 300;

/** The rows of the elements that are open just before `pos` is read, innermost first. */
function openBefore({ tags, elements }: Tables, pos: number): number[] {
  let row = firstTagFrom(tags, pos) - 1;
  while (row >= 0 && elements.parent[row] === OUTSIDE) row--;
  const open: number[] = [];
  for (; row >= 0; row = elements.parent[row]) {
    const endedBy = elements.partner[row];
    if (elements.ending[row] === Ending.EndOfText || (endedBy >= 0 && tags.begin[endedBy] >= pos)) open.push(row);
  }
  return open;
}

export function stepNumberAt(snapshot: Snapshot, pos: number): number {
  const { begin, end } = stepIndexOf(snapshot);
  const last = countBelow(begin, pos + 1) - 1;
  // White space between steps belongs to the next.
  return Math.min(pos < end[last] ? last : last + 1, end.length - 1);
}

export function describeStep(snapshot: Snapshot, wanted: number): Step {
  const { source } = snapshot;
  const views = source.state.parse();
  const { tables } = views;
  const steps = stepIndexOf(snapshot);
  const index = Math.max(Math.min(wanted, steps.kind.length - 1), 0);
  const kind = steps.kind[index];
  const range: Range = { begin: steps.begin[index], end: steps.end[index] };
  const tag = kind === 'tag' ? source.getTagAt(range.begin)! : null;

  const before = openBefore(tables, range.begin);
  const isEnded = (row: number): boolean => kind === 'end' || tables.elements.partner[row] === tag?.row;
  const closedRows = before.filter(isEnded);
  const closed = closedRows.map((row) => views.element(row));
  const open = before.filter((row) => !isEnded(row));
  const inside = open.length > 0 ? views.element(open[0]) : undefined;
  const started = tag?.type.id === 'normal' && tables.elements.parent[tag.row] !== OUTSIDE ? tag : null;
  if (started && !['no-end-tag', 'empty-element-tag', 'missing'].includes(started.element!.ending))
    open.unshift(started.row);

  const entry = (row: number): StackEntry => ({
    ...placeOf(source, views.tag(row)),
    name: clip(views.tag(row).name, 40),
  });
  const sentences = {
    tag: () => tagSentence(tag!, closed, inside),
    text: () => textSentence(source, range.begin, inside),
    reference: () => referenceSentence(source, range.begin),
    'less-than': () => lessThanSentence(source, range.begin, tables.faults.code[steps.faultAt.get(range.begin) ?? -1]),
    end: () => endSentence(closed),
  };
  const seen = (begin: number, end: number): string => source.parseText.subSequence(Math.max(begin, 0), end);
  const shownEnd = Math.min(range.end, range.begin + 4 * PARSE_TEXT_REACH);
  return {
    ...placeOf(source, range),
    index,
    count: steps.kind.length,
    sentence: sentences[kind](),
    started: started && entry(started.row),
    stack: open.slice(0, MAX_STACK).map(entry).reverse(),
    depth: open.length,
    closed: closedRows.slice(0, MAX_STACK).map(entry),
    parts: tag instanceof StartTag && tag.attributes ? partsOf(tag) : [],
    parseText: [
      seen(range.begin - PARSE_TEXT_REACH, range.begin),
      seen(range.begin, shownEnd),
      shownEnd < range.end ? '…' : seen(range.end, range.end + PARSE_TEXT_REACH),
    ],
  };
}

import type { Element, ElementEnding, Range, Source } from '../../core/index.ts';
import { NONE } from '../../core/tables.ts';
import type { Fact, Subject } from '../protocol/details.ts';
import { badgesIn, bitOf, NodeKind, type Badge, type TreeNode } from '../protocol/outline.ts';
import type { Place } from '../protocol/places.ts';
import type { View } from '../protocol/schema.ts';
import { clip, plural } from '../wording.ts';
import { excerptOf, placeOf } from '../service/places.ts';

const ENDINGS: Readonly<Record<ElementEnding, string>> = {
  'no-end-tag': 'With its start tag: it never has content',
  'empty-element-tag': 'With the /> of its start tag',
  'end-tag': 'At its own end tag',
  implied: 'Implied: its end tag is optional',
  'end-of-text': 'At the end of the text: its end tag is optional',
  interrupted: 'Cut short: it may not hold another of its name',
  missing: 'End tag missing: it spans only its start tag',
};

/** What a badge says beyond how the node ends. */
const NOTES: Partial<Record<Badge, Fact>> = {
  continued: { label: 'Started', text: 'In the block before it' },
  'start-tag-added': { label: 'Repair', text: 'Start tag missing: it is taken to begin here' },
  'tag-removed': { label: 'Repair', text: 'This tag is surplus, and is left out' },
  'tag-mended': { label: 'Repair', text: 'One of its tags is read as it was meant' },
  'end-tag-moved': { label: 'Repair', text: 'Its end tag comes too late: it is taken to end with its parent' },
  'late-end-tag': { label: 'Repair', text: 'This end tag is taken to come earlier' },
  'partner-elsewhere': { label: 'Page', text: 'Its other tag is in another file' },
  implied: { label: 'Browser', text: 'Adds it: no tag of the source starts it' },
  moved: { label: 'Browser', text: 'Moves it from where it is written' },
  cloned: { label: 'Browser', text: 'Splits the element, and this is a part' },
  'closed-earlier': { label: 'Browser', text: 'Ends it earlier than is written' },
  'closed-later': { label: 'Browser', text: 'Ends it later than is written' },
};

/** Whether a node is only a tag that a repair takes out. */
export const isLeftOut = ({ badges }: TreeNode): boolean =>
  (badges & (bitOf('tag-removed') | bitOf('late-end-tag'))) !== 0;

export function subject(source: Source, kind: string, name: string, { begin, end }: Range, facts: Fact[]): Subject {
  const at = (pos: number): Place => placeOf(source, { begin: pos, end: pos });
  const ends = [
    { label: 'Begin', place: at(begin) },
    { label: 'End', place: at(end) },
  ];
  return { kind, name: clip(name, 60), range: { begin, end }, facts: [...ends, ...facts] };
}

function linkTo(source: Source, label: string, { begin, end }: Range): Fact[] {
  return begin < end
    ? [{ label, code: excerptOf(source, { begin, end }, 32), place: placeOf(source, { begin, end }) }]
    : [];
}

/** The library's element that starts with the same tag. In another view it may end elsewhere. */
export function elementAsWritten(source: Source, { tagBegin }: TreeNode): Element | null {
  const tag = tagBegin === NONE ? null : source.getTagAt(tagBegin);
  return tag?.type.id === 'normal' ? tag.element : null;
}

function endingOf(source: Source, view: View, node: TreeNode, written: Element | null): Fact[] {
  const ended = (text: string): Fact => ({ label: 'Ended', text });
  const badges = badgesIn(node.badges);
  const isElement = node.kind === NodeKind.Element;
  if (
    isLeftOut(node) ||
    badges.includes('implied') ||
    badges.includes('end-tag-moved') ||
    badges.includes('partner-elsewhere')
  )
    return [];
  if (badges.includes('end-tag-added'))
    return [ended(`${isElement ? 'End tag' : 'Its end is'} missing: it is taken to end here`)];
  if (node.contentEnd < node.end) {
    const link = linkTo(source, 'Ended by', { begin: node.contentEnd, end: node.end });
    return isElement ? [ended(ENDINGS['end-tag']), ...link] : link;
  }
  if (!isElement) return [];
  if (written && (view === 'written' || !['end-tag', 'missing', 'interrupted'].includes(written.ending))) {
    const views = source.state.parse();
    const endedBy = views.tables.elements.partner[written.startTag.row];
    const agrees = view !== 'browser' || written.end === node.end;
    if (agrees)
      return [
        ended(ENDINGS[written.ending]),
        ...(endedBy === NONE ? [] : linkTo(source, 'Ended by', views.tag(endedBy))),
      ];
  }
  return [ended('Without an end tag of its own here')];
}

/** An element, block or branch, as the tree's view has it. */
export function nodeSubject(source: Source, view: View, node: TreeNode): Subject {
  const { kind, name, begin, contentBegin, contentEnd, depth, badges } = node;
  const written = kind === NodeKind.Element ? elementAsWritten(source, node) : null;
  const layout = written?.isBlock ? ', block' : written?.isInline ? ', inline' : '';
  const [head, content] = [
    { begin, end: contentBegin },
    { begin: contentBegin, end: contentEnd },
  ];
  const facts = [
    ...(written ? [{ label: 'Type', text: written.startTag.type.id + layout }] : []),
    { label: 'Depth', text: String(depth) },
    ...badgesIn(badges).flatMap((badge) => NOTES[badge] ?? []),
    ...endingOf(source, view, node, written),
    ...(kind === NodeKind.Element && !isLeftOut(node) ? linkTo(source, 'Start tag', head) : []),
    ...(contentEnd > contentBegin
      ? [{ label: 'Content', code: plural(contentEnd - contentBegin, 'character'), place: placeOf(source, content) }]
      : []),
  ];
  if (kind === NodeKind.Element) return subject(source, 'Element', name, node, facts);
  return subject(source, kind === NodeKind.Block ? 'Block' : 'Branch', excerptOf(source, head, 40), node, facts);
}

import type { Segment } from './segment.ts';

function* textNodes({ source: { state } }: Segment, begin: number, end: number): Generator<Segment> {
  for (const reference of state.referencesIn(begin, end)) {
    if (begin < reference.begin) yield state.segment(begin, reference.begin);
    yield reference;
    begin = reference.end;
  }
  if (begin < end) yield state.segment(begin, end);
}

/** A tag inside another tag is part of that one's text, so it is no node of its own. */
export function* iterateNodes(segment: Segment): Generator<Segment> {
  let pos = segment.begin;
  for (const tag of segment.getAllTags()) {
    if (tag.begin < pos) continue;
    if (pos < tag.begin) yield* textNodes(segment, pos, tag.begin);
    yield tag;
    pos = tag.end;
  }
  yield* textNodes(segment, pos, segment.end);
}

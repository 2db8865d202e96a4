import { skipWhile } from '../text/chars.ts';
import type { Segment } from './segment.ts';

/** A tag or reference inside a tag is part of that one's text, so it is no node of its own. */
export function* iterateNodes(segment: Segment): Generator<Segment> {
  const { state } = segment.source;
  const tags = segment.getAllTags();
  const references = segment.getAllCharacterReferences();
  let pos = segment.begin;
  for (let tag = 0, reference = 0; tag < tags.length || reference < references.length;) {
    const tagComesFirst = tag < tags.length && tags[tag].begin < (references[reference]?.end ?? Infinity);
    const node = tagComesFirst ? tags[tag++] : references[reference++];
    if (node.begin < pos) continue;
    if (pos < node.begin) yield state.segment(pos, node.begin);
    yield node;
    pos = node.end;
  }
  if (pos < segment.end) yield state.segment(pos, segment.end);
}

export function wordsOf({ source: { state }, begin, end }: Segment): Segment[] {
  const { isSpace } = state.grammar.dialect;
  const words: Segment[] = [];
  for (let pos = skipWhile(state.text, begin, isSpace, end); pos < end;) {
    const wordEnd = skipWhile(state.text, pos, (code) => !isSpace(code), end);
    words.push(state.segment(pos, wordEnd));
    pos = skipWhile(state.text, wordEnd, isSpace, end);
  }
  return words;
}

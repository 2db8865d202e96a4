import { Element, Tag, type Range, type Segment, type TextEdit } from '../../../core/index.ts';
import type { ResultRow, Results } from '../../protocol/find.ts';
import type { Search, View } from '../../protocol/schema.ts';
import { messageOf } from '../../wording.ts';
import { elementsOf, ViewElement } from '../../service/outline/elements.ts';
import { excerptOf, pageOf, placeOf, rangeTable } from '../../service/places.ts';
import type { Snapshot } from '../../service/snapshot.ts';
import { loadSelectors, needsTree, runSearch, type Found } from './search.ts';

function rowOf(segment: Segment): ResultRow {
  const { source } = segment;
  const row = { ...placeOf(source, segment), excerpt: excerptOf(source, segment, 120) };
  if (segment instanceof ViewElement) {
    const { tagless } = segment;
    return { ...row, holder: tagless ? segment.name : null, tagless };
  }
  const isWhole = segment instanceof Element || segment instanceof Tag;
  return { ...row, holder: isWhole ? null : (source.getEnclosingTag(segment.begin)?.name ?? null) };
}

function callByPosition({ segments }: Found): string | null {
  if (segments.length === 0) return null;
  const intro = '// The library has no such search, so this lists where the matches';
  if (segments.every((segment) => segment instanceof ViewElement && segment.isAsWritten))
    return `${intro} begin.\n[${segments.map(({ begin }) => begin).join(', ')}].map((pos) => source.getTagAt(pos).element)`;
  const ranges = segments.map(({ begin, end }) => `[${begin}, ${end}]`).join(', ');
  return `${intro} are.\n[${ranges}].map(([begin, end]) => new Segment(source, begin, end))`;
}

const markOf = (segment: Segment): Range =>
  segment instanceof ViewElement ? segment.head : segment instanceof Element ? segment.startTag : segment;

export async function findResults(
  snapshot: Snapshot,
  search: Search,
  window: Range,
  view: View,
  assumed: readonly TextEdit[],
): Promise<Results> {
  const tree = needsTree(search) ? await elementsOf(snapshot, view, assumed) : null;
  const selectors = await loadSelectors(tree !== null && search.by === 'selector');
  const { segments, ...summary } = snapshot.memoise('results', JSON.stringify([search, view, assumed]), () => {
    let found: Found = { segments: [], call: null };
    let problem: string | null = null;
    try {
      found = runSearch(snapshot.source, search, tree, selectors);
    } catch (error) {
      problem = messageOf(error);
    }
    return {
      segments: found.segments,
      problem,
      call: found.call ?? callByPosition(found),
      marks: {
        ...rangeTable(found.segments.map(markOf)),
        tagless: found.segments.map((segment) => (segment instanceof ViewElement && segment.tagless) || null),
      },
      areElements: found.segments[0] instanceof ViewElement,
    };
  });
  return { ...pageOf(segments, window, rowOf), ...summary };
}

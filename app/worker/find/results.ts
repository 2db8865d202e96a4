import { Element, Tag, type Range, type Segment } from '../../../core/index.ts';
import type { ResultRow, Results } from '../../protocol/find.ts';
import type { Search } from '../../protocol/schema.ts';
import { messageOf } from '../../wording.ts';
import { excerptOf, pageOf, placeOf, rangeTable } from '../places.ts';
import type { Snapshot } from '../snapshot.ts';
import { loadSelectors, runSearch, type Found } from './search.ts';

function rowOf(segment: Segment): ResultRow {
  const { source } = segment;
  const isWhole = segment instanceof Element || segment instanceof Tag;
  const holder = isWhole ? null : (source.getEnclosingTag(segment.begin)?.name ?? null);
  return { ...placeOf(source, segment), excerpt: excerptOf(source, segment, 120), holder };
}

function callByPosition({ segments }: Found): string | null {
  if (segments.length === 0) return null;
  const positions = segments.map(({ begin }) => begin).join(', ');
  return `// The library has no selectors, so this lists where the matches begin.\n[${positions}].map((pos) => source.getTagAt(pos).element)`;
}

export async function findResults(snapshot: Snapshot, search: Search, window: Range): Promise<Results> {
  const selectors = await loadSelectors(search.by === 'selector' && search.text.trim() !== '');
  const { segments, ...summary } = snapshot.memoise('results', JSON.stringify(search), () => {
    let found: Found = { segments: [], call: null };
    let problem: string | null = null;
    try {
      found = runSearch(snapshot.source, search, selectors);
    } catch (error) {
      problem = messageOf(error);
    }
    return {
      segments: found.segments,
      problem,
      call: found.call ?? callByPosition(found),
      marks: rangeTable(found.segments.map((segment) => (segment instanceof Element ? segment.startTag : segment))),
      areElements: found.segments[0] instanceof Element,
    };
  });
  return { ...pageOf(segments, window, rowOf), ...summary };
}

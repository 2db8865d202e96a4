import type { Source } from '../../../core/index.ts';
import type { ProbeResult, ProbeRow } from '../../protocol/steps.ts';
import { excerptOf, placeOf } from '../../service/places.ts';
import type { Snapshot } from '../../service/snapshot.ts';

const SEARCHES = ['getNextTag', 'getPreviousTag', 'getEnclosingTag'] as const;

export function probe(snapshot: Snapshot, pos: number): ProbeRow[] {
  // The html5 dialect answers every search from the full parse, so a second source would only repeat that work.
  const unparsed = snapshot.options.dialect === 'html5' ? snapshot.source : snapshot.newSource();
  return SEARCHES.map((search) => {
    const searchIn = (source: Source): ProbeResult => {
      const tag = source[search](pos);
      return tag && { ...placeOf(snapshot.source, tag), excerpt: excerptOf(source, tag, 24) };
    };
    return { call: search, onDemand: searchIn(unparsed), afterFullParse: searchIn(snapshot.source) };
  });
}

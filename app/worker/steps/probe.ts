import type { Source } from '../../../core/index.ts';
import { excerptOf, placeOf, type Place } from '../places.ts';
import type { Snapshot } from '../snapshot.ts';

export type ProbeAnswer = (Place & { readonly excerpt: string }) | null;

export interface ProbeRow {
  readonly call: string;
  readonly onDemand: ProbeAnswer;
  readonly afterFullParse: ProbeAnswer;
}

const SEARCHES = ['getNextTag', 'getPreviousTag', 'getEnclosingTag'] as const;

export function probe(snapshot: Snapshot, pos: number): ProbeRow[] {
  // The html5 dialect answers every search from the full parse, so a second source would only repeat that work.
  const unparsed = snapshot.reading.dialect === 'html5' ? snapshot.source : snapshot.newSource();
  return SEARCHES.map((search) => {
    const ask = (source: Source): ProbeAnswer => {
      const tag = source[search](pos);
      return tag && { ...placeOf(snapshot.source, tag), excerpt: excerptOf(source, tag, 24) };
    };
    return { call: search, onDemand: ask(unparsed), afterFullParse: ask(snapshot.source) };
  });
}

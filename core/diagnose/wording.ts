import type { Certainty } from './diagnostic.ts';

const MAX_QUOTED = 40;

/** A stretch of the user's text on one line, cut to a length that fits in a sentence. */
export function clip(text: string, begin: number = 0, end: number = text.length): string {
  const isLong = end - begin > MAX_QUOTED;
  const part = text.slice(begin, isLong ? begin + MAX_QUOTED : end).replace(/\s+/g, ' ');
  // The cut must not leave half of a surrogate pair.
  return isLong ? `${part.replace(/[\ud800-\udbff]$/, '')}…` : part;
}

const HEDGES = { sure: '', likely: 'Most likely, ', guess: 'One possible cause is that ' };

/** A claim as the start of a sentence that says how sure it is. */
export function hedged(claim: string, certainty: Certainty): string {
  const sentence = HEDGES[certainty] + claim;
  return sentence[0].toUpperCase() + sentence.slice(1);
}

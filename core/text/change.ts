import type { Range } from './range.ts';

/** A range of one text, outside which the next is the same. What follows it has moved by `shift`. */
export interface Change extends Range {
  readonly shift: number;
}

/** Engines compare slices far faster than a loop compares characters. */
const FIRST_STEP = 1 << 15;

/** How many characters match, up to `limit`, given a test of whether a stretch of them does. */
function countMatching(limit: number, matches: (from: number, to: number) => boolean): number {
  let count = 0;
  for (let step = FIRST_STEP; step > 0; step >>= 1) {
    while (count + step <= limit && matches(count, count + step)) count += step;
  }
  return count;
}

/** The shortest range of `before` that must be replaced to give `after`. */
export function changeBetween(before: string, after: string): Change {
  const shorter = Math.min(before.length, after.length);
  const begin = countMatching(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const fromEnd = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from);
  const kept = countMatching(shorter - begin, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
  return { begin, end: before.length - kept, shift: after.length - before.length };
}

/** The first match of a pattern between two positions, or `to`. */
export function searchBetween(text: string, pattern: RegExp, from: number, to: number): number {
  const offset = text.slice(from, to).search(pattern);
  return offset < 0 ? to : from + offset;
}

/** Where a tag or a comment starts. */
export const MARKUP = /<(?:\/?[a-z]|!)/i;

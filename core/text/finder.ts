/**
 * Finds one string again and again. It remembers its last search, failed or not,
 * so that many openers looking for the same closer cost one pass over the text.
 */
export class Finder {
  private searchedFrom = Number.MAX_SAFE_INTEGER;
  private found = -1;

  constructor(
    private readonly text: string,
    private readonly needle: string,
  ) {}

  /** The first occurrence at or after `from`, or -1. */
  next(from: number): number {
    if (from < this.searchedFrom) {
      // A step back searches only the stretch that is new.
      const stretch = this.text.slice(from, Math.min(this.searchedFrom + this.needle.length, this.text.length));
      const index = stretch.indexOf(this.needle);
      if (index >= 0) this.found = from + index;
    } else if (this.found >= 0 && from > this.found) {
      this.found = this.text.indexOf(this.needle, from);
    } else {
      return this.found;
    }
    this.searchedFrom = from;
    return this.found;
  }
}

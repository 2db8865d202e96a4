/** What the reading of a stretch rested on, beside the stretch itself. */
export interface Dependence {
  /** How far ahead it searched, as for a closer that it did not find. */
  reach: number;
  /** Whether it asked which earlier elements are still open. */
  looksBack: boolean;
}

/** Adds the tags of one text to its tables, in order, a stretch at a time. */
export interface Scanner {
  /** Gathers until its owner resets it. */
  readonly dependence: Dependence;

  /**
   * Reads from a place where nothing is open up to the next such `<` at or after `limit`, and returns where that is,
   * or the length of the text. Nothing is open outside tags, scripts and the like, svg and math.
   */
  scan(from: number, limit: number): number;
}

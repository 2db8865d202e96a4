import type { Grammar } from '../dialects/grammar.ts';
import { scanTags } from '../scan/parse.ts';
import type { Scan } from '../scan/sift.ts';
import { Rescanner } from '../scan/rescanner.ts';
import { Arena, FRESH, type Memory } from '../text/memory.ts';

/** What a diagnosis works with: room for its columns, and a scanner for the repaired copies of the text. */
export interface Means {
  readonly memory: Memory;
  scan(text: string, grammar: Grammar): Scan;
}

export const FRESH_MEANS: Means = {
  memory: FRESH,
  scan: (text, grammar) => ({ text, grammar, tables: scanTags(text, grammar) }),
};

/** For diagnosing one version after another: each repaired copy is much like the one that was made last time. */
export class ReusedMeans implements Means {
  readonly memory = new Arena();
  private readonly rescanners: Rescanner[] = [];
  private scanCount = 0;

  /** Call before each diagnosis. */
  reset(): this {
    this.memory.reset();
    // One to spare, as half-typed markup needs a copy that comes and goes.
    this.rescanners.splice(this.scanCount + 1);
    this.scanCount = 0;
    return this;
  }

  scan(text: string, grammar: Grammar): Scan {
    return (this.rescanners[this.scanCount++] ??= new Rescanner()).scan(text, grammar);
  }
}

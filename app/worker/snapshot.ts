import { diagnoseScan } from '../../core/diagnose/diagnose.ts';
import type { Diagnostic } from '../../core/diagnose/diagnostic.ts';
import { ReusedMeans } from '../../core/diagnose/means.ts';
import { Source } from '../../core/model/source.ts';
import { pairElements } from '../../core/scan/pairing.ts';
import type { Parsed } from '../../core/scan/parsed.ts';
import { Rescanner } from '../../core/scan/rescanner.ts';
import type { Scan } from '../../core/scan/sift.ts';
import { Arena } from '../../core/text/memory.ts';
import type { Range } from '../../core/text/range.ts';
import type { Reading } from '../workspace/schema.ts';

/** What each version of a document hands on, so that the next reads only what has changed. */
export class Carryover {
  readonly rescanner = new Rescanner();
  readonly means = new ReusedMeans();
  /** For what is sent to the page. */
  readonly outgoing = new Arena();
}

/** One version of the document. What is worked out from it is remembered, and goes when the version does. */
export class Snapshot {
  private readonly memory = new Map<string, { key: unknown; value: unknown }>();

  constructor(
    readonly text: string,
    readonly reading: Reading,
    readonly ignored: readonly Range[],
    readonly carryover: Carryover,
  ) {}

  /** The shared source, fully parsed, so that no answer depends on what was asked before. */
  get source(): Source {
    return this.read().source;
  }

  /** Its text has the ignored ranges blank. */
  get scan(): Scan {
    return this.read().scan;
  }

  get diagnostics(): Diagnostic[] {
    return this.remember('diagnostics', null, () => diagnoseScan(this.scan, this.carryover.means.reset()));
  }

  get parsed(): Parsed {
    return this.source.state.parse();
  }

  /** A source that is not parsed yet, for work that changes its state. */
  newSource(reading: Reading = this.reading): Source {
    const source = new Source(this.text, reading);
    for (const { begin, end } of this.ignored) source.ignoreWhenParsing(begin, end);
    return source;
  }

  /** Keeps one value for each slot, and makes it anew when the key differs. */
  remember<T>(slot: string, key: unknown, make: () => T): T {
    const known = this.memory.get(slot);
    if (known && known.key === key) return known.value as T;
    const value = make();
    this.memory.set(slot, { key, value });
    return value;
  }

  private read(): { source: Source; scan: Scan } {
    return this.remember('source', null, () => {
      const { rescanner } = this.carryover;
      const source = this.newSource();
      const { parseText, grammar } = source.state;
      const scan = rescanner.scan(parseText, grammar);
      source.state.adopt(pairElements(scan.tables, grammar, parseText.length, rescanner.memory), scan.lines);
      return { source, scan };
    });
  }
}

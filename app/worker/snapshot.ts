import { Source } from '../../core/model/source.ts';
import type { Parsed } from '../../core/scan/parsed.ts';
import type { Range } from '../../core/text/range.ts';
import type { Reading } from '../workspace/schema.ts';

/** One version of the document. What is worked out from it is remembered, and goes when the version does. */
export class Snapshot {
  private readonly memory = new Map<string, { key: unknown; value: unknown }>();

  constructor(
    readonly text: string,
    readonly reading: Reading,
    readonly ignored: readonly Range[] = [],
  ) {}

  /** The shared source, fully parsed, so that no answer depends on what was asked before. */
  get source(): Source {
    return this.remember('source', null, () => {
      const source = this.newSource();
      source.state.parse();
      return source;
    });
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
}

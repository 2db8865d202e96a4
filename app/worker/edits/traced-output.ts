import { OutputDocument, type OutputSegment, type Range } from '../../../core/index.ts';
import type { Outcome } from './outcome.ts';

/** What one edit does to one of its targets. It may take several segments, as renaming changes two tags. */
export interface Change {
  readonly outcome: Outcome;
}

/** Notes which change registers each segment, so that an overlap can be laid at its door. */
export class TracedOutput extends OutputDocument {
  private readonly owners = new Map<OutputSegment, Change>();
  private current: Change | undefined;

  /** Whatever `work` registers belongs to the change. */
  make(change: Change, work: () => void): void {
    this.current = change;
    work();
  }

  override register(segment: OutputSegment): void {
    super.register(segment);
    this.owners.set(segment, this.current!);
  }

  /** Tells each outcome what became of its changes, and returns the first range of each change that shows. */
  settle(text: string): Range[] {
    const kept = new Set(this.getRegisteredOutputSegments());
    const fates = { swallowed: new Set<Change>(), overlapping: new Set<Change>(), overruled: new Set<Change>() };
    for (const [segment, change] of this.owners) if (!kept.has(segment)) fates.overruled.add(change);
    for (const { segment, isSkipped } of this.getOverlaps()) {
      fates[isSkipped ? 'swallowed' : 'overlapping'].add(this.owners.get(segment)!);
      if (isSkipped) kept.delete(segment);
    }
    for (const fate of ['swallowed', 'overlapping', 'overruled'] as const)
      for (const { outcome } of fates[fate]) outcome[fate]++;

    const shown = new Map<Change, Range>();
    for (const segment of kept) {
      const { begin, end } = segment;
      const change = this.owners.get(segment)!;
      if (!shown.has(change) && segment.toString() !== text.slice(begin, end)) shown.set(change, { begin, end });
    }
    return [...shown.values()];
  }
}

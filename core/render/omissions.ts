import type { Range } from '../text/range.ts';

/** The attribute or the property that hides text, or that it is in a closed dialog. */
export type HidingCause =
  'hidden' | 'display' | 'visibility' | 'opacity' | 'height' | 'width' | 'position' | 'font-size' | 'color' | 'closed';
/** Why a link's address is not written. */
export type LinkCause = 'no-address' | 'fragment' | 'script' | 'relative' | 'ill-formed' | 'no-content';
export type OmissionCause = HidingCause | LinkCause | 'no-alt';

/** An element of which the text leaves something out: hidden words, a link's address, or an image without `alt`. */
export interface Omission extends Range {
  readonly cause: OmissionCause;
}

/** Lists each element once. */
export class Omissions {
  private readonly byBegin = new Map<number, Omission>();

  constructor(readonly isWanted: boolean) {}

  add(cause: OmissionCause, begin: number, end: number): void {
    if (this.isWanted && !this.byBegin.has(begin)) this.byBegin.set(begin, { cause, begin, end });
  }

  inSourceOrder(): Omission[] {
    return [...this.byBegin.values()].sort((a, b) => a.begin - b.begin);
  }
}
